using System.Text.RegularExpressions;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Horizons;

/// <summary>The horizon profile that PVGIS gives: as CSV, as the same six columns without a header, or as JSON.</summary>
/// <remarks>Its azimuth A is 0 in the south and 90 in the west, in both hemispheres. The other columns are the Sun's paths.</remarks>
internal static class PvgisDownload
{
    private const string Format = "PVGIS";
    private const int Columns = 6;

    private static readonly Regex
        Profile = new(@"""horizon_profile""\s*:\s*\[(?:\s*(?<point>\{[^{}]*\})\s*,?)*(?<end>\s*\])?"),
        Azimuth = new(@"""A(?:_hor)?""\s*:\s*([^,}\s]*)"),
        Elevation = new(@"""H_hor""\s*:\s*([^,}\s]*)");

    internal static HorizonPoints? FromJson(List<(int Number, string Text)> lines)
    {
        if (Profile.Match(string.Join("\n", lines.Select(line => line.Text))) is not { Success: true } profile)
            return null;
        if (!profile.Groups["end"].Success)
            throw HorizonPoints.Invalid($"The horizon_profile breaks off. Download the file again.");

        var points = new HorizonPoints(Format) { Stated = AzimuthOrigin.South };
        int line = lines.Find(each => each.Text.Contains("horizon_profile")).Number;
        foreach (Capture point in profile.Groups["point"].Captures)
            points.Add(Azimuth.Match(point.Value).Groups[1].Value, Elevation.Match(point.Value).Groups[1].Value, line);
        return points;
    }

    internal static HorizonPoints? FromTable(HorizonTable table)
    {
        string[] header = table.Header?.Cells ?? [];
        int azimuth = Array.FindIndex(header, cell => cell is "A" or "A_hor"), elevation = Array.IndexOf(header, "H_hor");
        bool startsInNorth = table.Rows[0][0].StartsWith("-180", StringComparison.Ordinal);
        if (table.Header is null && startsInNorth && table.Rows.TrueForAll(row => row.Cells.Length == Columns))
            (azimuth, elevation) = (0, 1);
        if (azimuth < 0 || elevation < 0)
            return null;

        var points = new HorizonPoints(Format) { Stated = AzimuthOrigin.South };
        foreach (CsvRow row in table.Rows)
            points.Add(row[azimuth], row[elevation], row.Line);
        return points;
    }
}
