using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>The hourly results of PVWatts. They have no year and no zone, and each hour starts at its stamp, in standard time.</summary>
internal static class PVWatts
{
    /// <summary>The year of rows that have none. It has no 29 February, as they do not.</summary>
    internal const string Year = "2021";

    /// <summary>Ticks at the start of that year.</summary>
    internal static long YearStart => CellText.Date(Year, "1");

    internal static WeatherTable? Read(FileHead head)
    {
        if (head.IndexOf(row => CellText.Starts(row[0], "PVWatts") && CellText.Has(row[0], "Hourly PV Performance Data")) < 0)
            return null;
        if (head.Rows.Find(row => row[0] == "Month" && row[1] == "Day" && row[2] == "Hour") is not { } header)
            return head.ValueOf("Lat") is { Length: > 0 } ? throw FileHead.CutShort("PVWatts", "table") : null;

        string name = head.ValueOf("Requested Location") ?? "";
        WeatherSite site = WeatherSite.Read(name, Coordinate("Lat", 'S'), Coordinate("Long", 'W'), head.ValueOf("Elev") ?? "", null);
        TableRows rows = head.RowsBelow(header, isNote: row => CellText.Starts(row[0], "Total"));
        return new(site, [.. WeatherColumn.Of(header, FieldOf, 0, 1, 2)], rows, TimeOf)
        {
            LastDay = (12, 31),
            IsTypicalYear = true,
        };

        // Older files count in the direction that the label names, as in "Long (deg W): 105.18".
        string Coordinate(string label, char backward)
        {
            CsvRow row = head.Rows.Find(row => CellText.Starts(row[0], label)) ?? head[-1];
            return !CellText.Has(row[0], $"deg {backward})") ? row[1] : CellText.Starts(row[1], "-") ? row[1].Substring(1) : "-" + row[1];
        }

        static RowTime TimeOf(RowScanner row) =>
            new(CellText.Date(Year, row[0], row[1]) + CellText.Whole(row, 2, "Hour", 0, 23) * TicksPerHour, new(Stamp.Start, TicksPerHour));
    }

    private static Field? FieldOf(string name) =>
        CellText.Starts(name, "Beam Irradiance") ? Fields.DNI : WeatherColumn.UsualField(name);
}
