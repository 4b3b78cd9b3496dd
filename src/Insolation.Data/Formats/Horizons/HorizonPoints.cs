using Insolation.Geometry;

namespace Insolation.Data.Formats.Horizons;

/// <summary>The direction that a file calls azimuth 0.</summary>
internal enum AzimuthOrigin
{
    North,
    South,

    /// <summary>South at a northern site and north at a southern one, with east at −90, as in PVsyst.</summary>
    Equator,
}

/// <summary>A file's points as it gives them, with what it shows of its azimuths.</summary>
/// <param name="format">The name of the file's form.</param>
internal sealed class HorizonPoints(string format)
{
    private static readonly Bounds AzimuthBounds = new("The azimuth", -180, 360, "degrees");

    internal string Format { get; } = format;

    internal List<double> Azimuths { get; } = [];

    internal List<double> Elevations { get; } = [];

    /// <summary>What the form or the file's own words say. It beats the user's choice.</summary>
    internal AzimuthOrigin? Stated { get; init; }

    /// <summary>What the file implies. The user's choice beats it.</summary>
    internal AzimuthOrigin? Implied { get; set; }

    /// <summary>PVsyst counts from the equator and has east at −90, so from north it runs counter-clockwise.</summary>
    internal bool EastIsNegative { get; init; }

    internal static InsolationException Invalid(FormattableString message) => InsolationException.Of(ErrorIds.InvalidHorizon, message);

    /// <summary>Reads a cell of a line as degrees.</summary>
    private static double Degrees(string cell, Bounds bounds, int line) =>
        Try.At($"Line {line}", () => bounds.Check(NumberText.Read(cell, bounds.Name, bounds.Unit)));

    internal void Add(string azimuth, string elevation, int line)
    {
        Azimuths.Add(Degrees(azimuth, AzimuthBounds, line));
        Elevations.Add(Degrees(elevation, Skyline.ElevationBounds, line));
    }

    /// <summary>Adds elevations that stand at equal steps round the sky.</summary>
    internal HorizonPoints Spread(List<(string Cell, int Line)> cells)
    {
        Azimuths.AddRange(cells.Select((_, i) => 360.0 * i / cells.Count));
        Elevations.AddRange(cells.Select(each => Degrees(each.Cell, Skyline.ElevationBounds, each.Line)));
        return this;
    }

    internal Skyline ToSkyline(AzimuthOrigin origin)
    {
        if (origin == AzimuthOrigin.Equator)
            return ToSkyline(AzimuthOrigin.South).FacingEquator();
        if (origin == AzimuthOrigin.South)
            return Skyline.FromPoints(Azimuths.ConvertAll(azimuth => azimuth - 180), Elevations);
        return EastIsNegative
            ? Skyline.FromPoints([.. Azimuths.Select(azimuth => -azimuth).Reverse()], [.. Enumerable.Reverse(Elevations)])
            : Skyline.FromPoints(Azimuths, Elevations);
    }
}
