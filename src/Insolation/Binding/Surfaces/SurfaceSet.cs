using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>The surfaces of one request: a tracker, or every combination of some tilts and azimuths, the tilt varying slower.</summary>
/// <param name="Surfaces">Empty where none was asked for.</param>
/// <param name="Axes">Tilt and SurfaceAzimuth, each where there are several.</param>
internal sealed record SurfaceSet(Surface[] Surfaces, GridAxis[] Axes)
{
    internal static SurfaceSet None { get; } = new([], []);

    internal bool IsEmpty => Surfaces.Length == 0;

    /// <summary>Tells -PassThru what sets the rows of one record apart.</summary>
    internal void Label(Output output)
    {
        foreach (GridAxis axis in Axes)
            output.VariesBy(axis.Name);
    }
}
