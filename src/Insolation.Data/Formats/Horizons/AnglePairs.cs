using System.Text.RegularExpressions;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Horizons;

/// <summary>An azimuth and an elevation on each line: the .hor files that PV*SOL and PVsyst take, and any plain table.</summary>
/// <remarks>Those programs count from south, −180 to 180, and a compass from north, 0 to 360. 0 to 180 may be either.</remarks>
internal static class AnglePairs
{
    internal static HorizonPoints FromTable(HorizonTable table)
    {
        (int azimuth, int elevation) = Columns(table);
        string heading = table.Header?[azimuth] ?? "";
        AzimuthOrigin? stated = heading == "horizon_azimuth" ? AzimuthOrigin.North // As pvlib saves a profile.
            : HorizonColumns.OriginIn(heading) ?? HorizonColumns.OriginIn(table.Notes);

        var points = new HorizonPoints("Pairs") { Stated = stated };
        foreach (CsvRow row in table.Rows)
            points.Add(row.Cells.Length == 0 ? row.Text : row[azimuth], row[elevation], row.Line);
        points.Implied = (points.Azimuths.Min() < 0, points.Azimuths.Max() > 180) switch
        {
            (true, false) => AzimuthOrigin.South,
            (false, true) => AzimuthOrigin.North,
            _ => null,
        };
        return stated is null && points.Implied == AzimuthOrigin.South && NamesPvsyst(table) ? AsPvsyst(points, table) : points;
    }

    private static (int Azimuth, int Elevation) Columns(HorizonTable table)
    {
        int width = table.Rows.Max(row => row.Cells.Length);
        if (table.Header is { } header && HorizonColumns.Find(header.Cells) is var (azimuth, elevation))
        {
            // Spaces part a header's words as well as its columns, and then only their order can be told.
            if (table.Delimiter != ' ' ? width <= header.Cells.Length : width == header.Cells.Length)
                return (azimuth, elevation);
            if (width == 2)
                return azimuth < elevation ? (0, 1) : (1, 0);
        }

        return table.Rows.Find(row => row.Cells.Skip(2).Any(SkylineText.IsAngle)) is { } wide
            ? throw HorizonPoints.Invalid(
                $"Line {wide.Line} has more than two numbers. Name two columns Azimuth and Elevation in a header, and check the delimiter.")
            : (0, 1);
    }

    private static bool NamesPvsyst(HorizonTable table) => Regex.IsMatch(table.Notes, "PVsyst", RegexOptions.IgnoreCase);

    private static HorizonPoints AsPvsyst(HorizonPoints read, HorizonTable table)
    {
        HorizonPoints points = PvsystHorizon.Empty(table.Notes);
        points.Azimuths.AddRange(read.Azimuths);
        points.Elevations.AddRange(read.Elevations);
        return points;
    }
}
