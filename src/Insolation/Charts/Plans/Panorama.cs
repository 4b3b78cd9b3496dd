using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Unrolls the sky into elevation against azimuth, which a terminal can draw.</summary>
internal static class Panorama
{
    internal static LineFigure Of(SkyFigure sky)
    {
        // The side that the Sun visits most goes in the middle.
        double start = sky.IsSunInNorth ? 180 : 0;
        List<Curve> curves = [.. sky.Paths.Select(path => UnrollPath(path, start))];
        if (sky.Skyline is { } skyline)
            curves.Add(UnrollSkyline(skyline, start));

        double highest = curves.SelectMany(curve => curve.Y).Where(elevation => elevation > 0).DefaultIfEmpty(1).Max();
        var panel = new Panel(Scales.Degrees("Elevation (°)", 0, Math.Min(90, 1.05 * highest)), [.. curves]);
        return new(Scales.Compass("Azimuth", start, start + 360), [panel]) { Title = sky.Title, Subtitle = sky.Subtitle };
    }

    private static double Place(double azimuth, double start) => start + Angle.Wrap360(azimuth - start);

    private static Curve UnrollPath(Curve path, double start)
    {
        double[] places = Array.ConvertAll(path.X, azimuth => Place(azimuth, start));
        double[] elevations = [.. path.Y.Select((elevation, i) => elevation < 0 || Wraps(i) ? double.NaN : elevation)];
        return new(path.Name.Length > 0 ? path.Name : "The Sun", places, elevations, path.Style);

        bool Wraps(int i) => i > 0 && Math.Abs(places[i] - places[i - 1]) > 180;
    }

    private static Curve UnrollSkyline(Curve skyline, double start)
    {
        double[] places = Array.ConvertAll(skyline.X, azimuth => Place(azimuth, start)), elevations = [.. skyline.Y];
        Array.Sort(places, elevations);
        return new(skyline.Name, places, elevations, skyline.Style, skyline.Stroke);
    }
}
