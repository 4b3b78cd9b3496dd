using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;
using Insolation.Geometry;

namespace Insolation.Charts.Plans;

/// <summary>Lays the skyline and the obstacles over a figure of the sky.</summary>
internal static class SkyShade
{
    /// <summary>In a town, the names of all the buildings in sight would hide the sky.</summary>
    private const int MostNames = 24, MostFootprintNames = 8;

    internal static SkyFigure Over(SkyFigure figure, ChartShade shade) => figure with
    {
        Skyline = shade.Skyline is { Highest: > 0 } skyline ? Outline(skyline) : null,
        Obstacles = Silhouettes(shade.TraceObstacles()),
        Subtitle = ChartText.Caption(
            figure.Subtitle,
            shade.SkylinesDiffer ? "The sites' skylines differ, and none is drawn" : "",
            shade.ObstaclesDiffer ? "The rows see different obstacles, and none is drawn" : ""),
    };

    /// <summary>Each degree, so that it bends with the rim, and each of its own points, so that no peak is cut.</summary>
    private static Curve Outline(Skyline skyline)
    {
        IEnumerable<double> degrees = Enumerable.Range(0, 361).Select(degree => (double)degree);
        double[] azimuths = [.. degrees.Union(skyline.Azimuths).OrderBy(azimuth => azimuth)];
        return new("Skyline", azimuths, Array.ConvertAll(azimuths, skyline.ElevationAt), 0, Stroke.Reference);
    }

    /// <summary>The largest first. An obstacle that is seen in several parts is named once.</summary>
    private static Silhouette[] Silhouettes(IEnumerable<ObstacleOutline> outlines)
    {
        ObstacleOutline[] bySize = [.. outlines.OrderByDescending(outline => outline.High.Sum() - outline.Low.Sum())];
        ILookup<bool, ObstacleOutline> byKind = bySize
            .GroupBy(outline => outline.Obstacle, (_, parts) => parts.First())
            .ToLookup(outline => outline.Obstacle.Kind == ObstacleKind.Footprint);
        HashSet<ObstacleOutline> named = [.. byKind[false].Take(MostNames), .. byKind[true].Take(MostFootprintNames)];
        return Array.ConvertAll(bySize, outline => SilhouetteOf(outline, named.Contains(outline) ? outline.Obstacle.Name : ""));
    }

    private static Silhouette SilhouetteOf(ObstacleOutline outline, string name) =>
        new(ChartText.Clean(name), [.. outline.Azimuth], [.. outline.Low], [.. outline.High], outline.Obstacle.Kind == ObstacleKind.Tree);
}
