namespace Insolation;

/// <summary>What a clear-sky row was computed for, which it does not show but a chart of it does.</summary>
/// <param name="Model">The model's name.</param>
/// <param name="Pressure">In hPa, as given or from the altitude.</param>
/// <param name="Tilt">Null where there is no surface.</param>
/// <param name="SurfaceAzimuth">Null where it was not given.</param>
internal sealed record SkySetting(string Model, double Pressure, double? Tilt, double? SurfaceAzimuth);
