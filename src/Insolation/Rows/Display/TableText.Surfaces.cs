namespace Insolation;

// A row's surface.
public static partial class TableText
{
    /// <summary>A cell of this width or more has room for the ground coverage ratio.</summary>
    private const int WidthWithSpacing = 15;

    private static readonly string[] OfSurface = ["Tilt", "SurfaceAzimuth", "Tracker", "GroundCoverageRatio"];

    /// <summary>Such as "35 SW", "35 S GCR 0.4", or "SingleAxis" for a tracker that has no one tilt.</summary>
    public static string Surface(PSObject row, int width)
    {
        if (width < WidthWithSpacing || Get(row, "GroundCoverageRatio") is not { } ratio)
            return Mount(row, width);
        string spacing = " GCR " + Trimmed(ratio, 3, 5);
        return Mount(row, width - spacing.Length) + spacing;
    }

    /// <summary>Where a series came from, and the surface that it is for, as in "site.epw on 35 SW".</summary>
    public static string Source(PSObject series, int width)
    {
        PSObject row = new();
        IEnumerable<SeriesColumn> columns = (series.BaseObject as SolarSeries)?.Columns ?? [];
        foreach (SeriesColumn column in columns.Where(column => column.IsConstant && OfSurface.Contains(column.Name)))
            row.Properties.Add(new PSNoteProperty(column.Name, column[0]));
        return Beside(Text(Get(series, "Source")), Surface(row, WidthWithSpacing) is { Length: > 0 } surface ? "on " + surface : "", width);
    }

    internal static string Mount(PSObject row, int width)
    {
        object? tilt = Get(row, "Tilt");
        if (tilt is null && Get(row, "Tracker") is string tracker)
            return FirstToFit(width, tracker, tracker.Replace("Axis", ""));
        if (tilt is not (double and not 0.0) || Get(row, "SurfaceAzimuth") is not double azimuth)
            return Trimmed(tilt, 4, width);

        // A wide cell gives the azimuth itself where no point of the compass does, since neighbours in a sweep would look alike.
        string point = AzimuthText.NearestPoint(azimuth);
        string exact = $"{Trimmed(tilt, 1, 5)} {Trimmed(azimuth, 1, 5)}{Degrees}";
        bool isExact = azimuth % 22.5 != 0 && Get(row, "Tracker") is null && exact.Length <= width;
        return isExact ? exact : Trimmed(tilt, 1, width - point.Length - 1) + " " + point;
    }
}
