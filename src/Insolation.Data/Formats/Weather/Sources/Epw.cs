using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>EnergyPlus weather. Hour 1 is 00:00 to 01:00 in the header's standard time.</summary>
/// <remarks>The fields and their codes for missing values are those of the data dictionary in EnergyPlus's Auxiliary Programs.</remarks>
internal static class Epw
{
    /// <summary>Older files lack the albedo and the two columns of rain.</summary>
    private const int LeastWidth = 32, FullWidth = 35;

    private const int Water = 28;

    private static readonly WeatherColumn[] Columns =
    [
        new("SourceFlags", 5) { IsText = true },
        new("DryBulb", 6, Fields.Temperature) { MissingFrom = 99.9 },
        new("DewPoint", 7) { MissingFrom = 99.9 },
        new("RelativeHumidity", 8) { MissingFrom = 999 },
        new("StationPressure", 9, Fields.Pressure, "Pa") { MissingFrom = 999_999 },
        new("ETR", 10) { MissingFrom = 9999 },
        new("ETRN", 11) { MissingFrom = 9999 },
        new("HorizontalInfrared", 12) { MissingFrom = 9999 },
        new("GHI", 13, Fields.GHI) { MissingFrom = 9999 },
        new("DNI", 14, Fields.DNI) { MissingFrom = 9999 },
        new("DHI", 15, Fields.DHI) { MissingFrom = 9999 },
        new("GlobalIlluminance", 16) { MissingFrom = 999_900 },
        new("DirectIlluminance", 17) { MissingFrom = 999_900 },
        new("DiffuseIlluminance", 18) { MissingFrom = 999_900 },
        new("ZenithLuminance", 19) { MissingFrom = 9999 },
        new("WindDirection", 20) { MissingFrom = 999 },
        new("WindSpeed", 21) { MissingFrom = 999 },
        new("TotalSkyCover", 22) { MissingFrom = 99 },
        new("OpaqueSkyCover", 23) { MissingFrom = 99 },
        new("Visibility", 24) { MissingFrom = 9999 },
        new("CeilingHeight", 25) { MissingFrom = 99_999 },
        new("WeatherObservation", 26),
        new("WeatherCodes", 27) { IsText = true },
        new("PrecipitableWater", Water, Fields.PrecipitableWater, "mm") { MissingFrom = 999 },
        new("Aod", 29, Fields.Aod) { MissingFrom = 0.999 },
        new("SnowDepth", 30) { MissingFrom = 999 },
        new("DaysSinceSnow", 31) { MissingFrom = 99 },
        new("Albedo", 32, Fields.Albedo) { MissingFrom = 999 },
        new("RainDepth", 33) { MissingFrom = 999 },
        new("RainHours", 34) { MissingFrom = 99 },
    ];

    internal static WeatherTable? Read(FileHead head)
    {
        if (LocationOf(head) is not { } location)
            return null;

        CsvRow periods = head.Rows.Find(row => CellText.Starts(row[0], "DATA PERIODS"))
            ?? throw FileHead.CutShort("EPW", "line DATA PERIODS");
        CsvRow[] rows = [.. head.Rows.Skip(head.Rows.IndexOf(periods) + 1)];
        CsvRow first = rows.FirstOrDefault() ?? head[-1];
        long step = TicksPerHour / CellText.Whole(periods[2], "The count of records in an hour", 1, 60);

        // The minute ends a record, as 15, 30, 45 and 60, or with 0 for that 60. Some programs write its start: 0, 15, 30 and 45.
        int zero = Array.FindIndex(rows, row => Cells.Number(row[4]) == 0);
        bool zeroEndsHour = zero > 0 && rows[zero][3] == rows[zero - 1][3], minuteStarts = zero == 0;
        WeatherSite site = WeatherSite.Read(location[1], location[6], location[7], location[9], CellText.ZoneOf(location[8]));
        return new(site, HasWaterInTenths(location, rows) ? [.. Columns.Select(InTenths)] : Columns, head.RowsBelow(periods), TimeOf)
        {
            Width = Math.Min(Math.Max(first.Cells.Length, LeastWidth), FullWidth),
            HasNames = false,
            LastDay = LastDayOf(periods),
            IsTypicalYear = Array.Exists(["TMY", "IWEC", "CWEC", "TRY"], kind => CellText.Has(location[4], kind)),
        };

        RowTime TimeOf(RowScanner row)
        {
            long hour = CellText.Date(row, 0, 1, 2) + (CellText.Whole(row, 3, "Hour", 1, 24) - 1) * TicksPerHour;
            long end = step == TicksPerHour ? step : CellText.Whole(row, 4, "Minute", 0, 60) * TicksPerMinute + (minuteStarts ? step : 0);
            return new(hour + (end == 0 && zeroEndsHour ? TicksPerHour : end), new(Stamp.End, step));
        }

        static WeatherColumn InTenths(WeatherColumn column) => column.Index != Water ? column
            : column with { Compute = row => column.NumberIn(row) / 10 };
    }

    /// <summary>The line LOCATION, or null. A table of sites can have a column of that name too, but no number beside it.</summary>
    internal static CsvRow? LocationOf(FileHead head)
    {
        int index = head.IndexOf(row => row[0].Equals("LOCATION", StringComparison.OrdinalIgnoreCase) && row.Cells.Length >= 10);
        bool hasNumbers = Cells.Number(head[index][6]) is not null && Cells.Number(head[index][7]) is not null;
        return index >= 0 && (hasNumbers || CellText.Starts(head[index + 1][0], "DESIGN CONDITIONS")) ? head[index] : null;
    }

    /// <summary>Whether the precipitable water is TMY3's tenths of a centimetre times 100, where millimetres would be times 10.</summary>
    private static bool HasWaterInTenths(CsvRow location, CsvRow[] rows) =>
        CellText.Has(location[4].Replace("-", ""), "TMY3")
        && Array.TrueForAll(rows, row => Cells.Number(row[Water]) is not { } water || water % 10 == 0 || water > 100);

    private static (int, int)? LastDayOf(CsvRow periods)
    {
        string[] parts = periods[periods.Width - 1].Split('/');
        return parts.Length > 1 && int.TryParse(parts[0], out int month) && int.TryParse(parts[1], out int day)
            && DateText.Exists(2000, month, day)
            ? (month, day)
            : null;
    }
}
