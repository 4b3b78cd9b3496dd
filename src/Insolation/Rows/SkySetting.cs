using Insolation.Radiation;

namespace Insolation;

/// <summary>What a clear-sky row was computed for. A chart tells rows apart by it.</summary>
/// <param name="Model">The model's name.</param>
/// <param name="Pressure">In hPa, as given or from the altitude.</param>
/// <param name="Tilt">Null but for a fixed plane.</param>
/// <param name="SurfaceAzimuth">Null where it was not given.</param>
internal sealed record SkySetting(string Model, double Pressure, double? Tilt, double? SurfaceAzimuth)
{
    internal SkySetting(string model, double pressure, Mount? mount)
        : this(model, pressure, (mount as FixedMount)?.Tilt, (mount as FixedMount)?.Azimuth) => Mount = mount;

    /// <summary>Null where there is no surface.</summary>
    internal Mount? Mount { get; }
}
