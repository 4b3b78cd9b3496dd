using Insolation.Orbits;

namespace Insolation;

/// <summary>The steps from weather to an answer: the light on a surface, its totals, and the best tilt.</summary>
public static class SeriesSunlight
{
    private static readonly Bounds MonthBounds = new("Month", 1, 12, "");

    /// <summary>The light on a surface, row by row, with the columns of Get-SurfaceInsolation.</summary>
    /// <param name="weather">Has a site and a zone, and GHI, or DNI with DHI.</param>
    /// <param name="surface">The plane or tracker, with its shade.</param>
    /// <exception cref="InsolationException">The weather lacks one of those.</exception>
    public static SolarSeries OnSurface(this SolarSeries weather, Surface surface) => LightOf(weather).On(surface);

    /// <summary>The same for each of many surfaces, which is faster, since the light is decomposed only once.</summary>
    /// <exception cref="InsolationException">As for <see cref="OnSurface"/>.</exception>
    public static IEnumerable<SolarSeries> OnSurfaces(this SolarSeries weather, IEnumerable<Surface> surfaces) =>
        surfaces.Select(LightOf(weather).On);

    /// <summary>The energy in each period, as Measure-Insolation gives it. The rows may be in any order.</summary>
    /// <param name="series">Of weather, or of the light on a surface.</param>
    /// <param name="by">The periods.</param>
    /// <param name="properties">The columns of W/m² to sum. Unless given, they are Tilted and GHI, or all that was measured.</param>
    /// <param name="warn">Hears of what may make a total other than expected, such as rows that overlap.</param>
    /// <exception cref="InsolationException">The series has no such column.</exception>
    public static IReadOnlyList<PeriodTotal> Totals(
        this SolarSeries series, PeriodKind by = PeriodKind.All, IEnumerable<string>? properties = null, Action<string>? warn = null)
    {
        if (series.Count == 0)
            return [];
        PeriodTotals totals = new(TotalsLabel.Of(series, properties?.ToArray()), by);
        totals.Add(series);
        foreach (string message in totals.Faults.Messages())
            warn?.Invoke(message);
        return totals.Finish();
    }

    /// <summary>The fixed plane that gets the most of some weather's light, as Get-OptimalTilt finds it.</summary>
    /// <param name="weather">As for <see cref="OnSurface"/>, of a site that does not move.</param>
    /// <param name="like">Gives the sky model, the ground and the shade. Its own tilt and azimuth play no part.</param>
    /// <param name="surfaceAzimuth">The way that the plane must face, in degrees clockwise from north. Any, unless given.</param>
    /// <param name="months">Those from 1 to 12 that count. All, unless given.</param>
    public static BestPlane BestTilt(
        this SolarSeries weather, Surface? like = null, double? surfaceAzimuth = null, IEnumerable<int>? months = null)
    {
        int[]? chosen = months?.Select(month => (int)MonthBounds.Check(month)).ToArray();
        return new SeriesYield(LightOf(weather), like ?? new(0), chosen).Best(new FixedMount(0, surfaceAzimuth).Azimuth);
    }

    private static SeriesLight LightOf(SolarSeries weather) => new(new(weather, new SunModel(weather.Orbit)));
}
