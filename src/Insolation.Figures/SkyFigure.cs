namespace Insolation.Figures;

/// <summary>The Sun's paths across the sky, with azimuth as X and elevation as Y.</summary>
/// <param name="Hours">A dot at each whole hour, of which some have a text.</param>
internal sealed record SkyFigure(Curve[] Paths, Curve[] Analemmas, Mark[] Hours) : Figure
{
    /// <summary>The top of what hides the sky, from azimuth 0 to 360, or null.</summary>
    internal Curve? Skyline { get; init; }

    internal Silhouette[] Obstacles { get; init; } = [];

    internal override Curve[] Legend => Paths.Length > 1 ? Paths : [];

    /// <summary>Whether the Sun is more to the north than to the south.</summary>
    internal bool IsSunInNorth => Paths.Concat(Analemmas).Sum(Northness) > 0;

    private static double Northness(Curve path) =>
        path.X.Zip(path.Y, (azimuth, elevation) => Math.Max(elevation, 0) * Math.Cos(azimuth * Math.PI / 180)).Sum();
}

/// <summary>The part of the sky that an obstacle covers: between two elevations, at each of some rising azimuths.</summary>
/// <param name="Name">Empty for one that goes without a label.</param>
internal sealed record Silhouette(string Name, double[] Azimuths, double[] Low, double[] High, bool IsTree);
