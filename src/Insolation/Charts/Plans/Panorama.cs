using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Unrolls the sky into elevation against azimuth, which a terminal can draw.</summary>
internal static class Panorama
{
    private const int MostNamedObstacles = 4;

    internal static LineFigure Of(SkyFigure sky)
    {
        // The side that the Sun visits most goes in the middle.
        double start = sky.IsSunInNorth ? 180 : 0;
        List<Curve> curves = [.. sky.Paths.Select(path => UnrollPath(path, start))];
        if (sky.Skyline is { } skyline)
            curves.Add(UnrollSkyline(skyline, start));
        curves.AddRange(UnrollObstacles(sky, start));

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

    /// <summary>The largest few have a line and a name each, and the others share one.</summary>
    private static IEnumerable<Curve> UnrollObstacles(SkyFigure sky, double start)
    {
        Silhouette[] named = [.. sky.Obstacles.Where(obstacle => obstacle.Name.Length > 0).Take(MostNamedObstacles)];
        return sky.Obstacles
            .GroupBy(obstacle => named.Contains(obstacle) ? obstacle.Name : named.Length > 0 ? "Other obstacles" : "Obstacles")
            .Select((group, i) => UnrollPath(RingsOf(group.Key, group, sky.Paths.Length + i), start));
    }

    private static Curve RingsOf(string name, IEnumerable<Silhouette> obstacles, int style) => new(
        name,
        [.. obstacles.SelectMany(each => (double[])[.. each.Azimuths, .. Enumerable.Reverse(each.Azimuths), each.Azimuths[0], 0])],
        [.. obstacles.SelectMany(each => (double[])[.. each.High, .. Enumerable.Reverse(each.Low), each.High[0], double.NaN])],
        style);

    private static Curve UnrollSkyline(Curve skyline, double start)
    {
        double[] places = Array.ConvertAll(skyline.X, azimuth => Place(azimuth, start)), elevations = [.. skyline.Y];
        Array.Sort(places, elevations);
        return skyline with { X = places, Y = elevations };
    }
}
