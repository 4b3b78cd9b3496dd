using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>NREL's Measurement and Instrumentation Data Center. The time's column is named for its zone, and no site is given.</summary>
/// <remarks>Each mean ends at its stamp. A station has several instruments, of which the first that suits a field is taken.</remarks>
internal static class Midc
{
    private const string Hourly = "HOUR-";

    /// <summary>Words that mark a column as other than the broadband flux on a level surface, or the air's own temperature.</summary>
    private static readonly string[] Unsuitable =
    [
        "stdev", "accumulated", "extraterrestrial", "tilt", "uv", "par", "photometric", "quantum", "-south", "-north", "-east", "-west",
        "axis", "poa", "clear", "sea-level", "wet bulb", "dew point", "chill",
    ];

    internal static WeatherTable? Read(FileHead head)
    {
        if (head.Rows.Find(row => ClockColumn(row) >= 0) is not { } named)
            return null;

        int clock = ClockColumn(named);
        bool isRaw = named[clock - 1] == "DOY", isHourly = CellText.Starts(named[clock], Hourly);
        TableRows rows = head.RowsBelow(named);

        // Raw files can have more cells than names, and start with the number of the logger's table.
        int width = Math.Max(named.Width, isRaw ? head[head.Rows.IndexOf(named) + 1].Width : 0);
        string[] names = [.. Enumerable.Range(0, width).Select(i => i <= clock ? "" : ColumnNames.OrNumber(named[i], i))];
        CsvRow header = named with { Cells = names };
        WeatherColumn[] columns = [.. WeatherColumn.Of(header, name => FieldOf(name, header))];
        Interval interval = new(Stamp.End, isHourly ? TicksPerHour : CellText.StepOf(rows, LabelOf) ?? TicksPerMinute);
        WeatherSite site = WeatherSite.Unknown with { Zone = CellText.ZoneOf(HoursOf(named[clock])!.Value) };
        return new(site, columns, rows, row => new(LabelOf(row), interval)) { Width = width };

        long LabelOf(RowScanner row)
        {
            if (!isRaw)
                return CellText.Slashed(row[clock - 1]) + (isHourly ? CellText.Clock(row[clock], "0") : CellText.Clock(row[clock]));

            string hhmm = row[clock].PadLeft(4, '0');
            return CellText.Date(row[clock - 2], row[clock - 1]) + CellText.Clock(hhmm.Substring(0, 2), hhmm.Substring(2));
        }
    }

    /// <summary>The column that is named for a zone and follows the date, or the year and its day; or −1.</summary>
    private static int ClockColumn(CsvRow row)
    {
        int column = Array.FindIndex(row.Cells, cell => HoursOf(cell) is not null);
        bool followsDate = CellText.Starts(row[column - 1], "DATE (MM/DD/YYYY)") || (row[column - 2], row[column - 1]) is ("Year", "DOY");
        return column > 0 && followsDate ? column : -1;
    }

    private static int? HoursOf(string name) => name.Length > 9 ? null : name.Replace(Hourly, "").ToLowerInvariant() switch
    {
        "ast" => -4,
        "cst" => -6,
        var zone => HeaderWords.StandardHours(zone),
    };

    private static Field<double>? FieldOf(string fullName, CsvRow header)
    {
        string name = fullName.Replace("Avg ", "");
        if (Array.Exists(Unsuitable, word => CellText.Has(name, word)))
            return null;

        if (CellText.Has(name, "[W/m^2]"))
        {
            // A pyranometer that rides on a tracker is the second choice, and "Global Normal" faces the Sun.
            bool givesWay = CellText.Has(name, "(tracker)") && Array.Exists(header.Cells, other => CellText.Has(other, "(platform) [W"));
            return CellText.Starts(name, "Global") ? (givesWay || CellText.Has(name, "Normal") ? null : Fields.GHI)
                : CellText.Starts(name, "Direct") ? Fields.DNI
                : CellText.Starts(name, "Diffuse") ? Fields.DHI
                : null;
        }

        bool isAir = CellText.Starts(name, "Air Temp") || CellText.Has(name, "Dry Bulb") || CellText.Starts(name, "Temperature @");
        return isAir ? Fields.Temperature
            : CellText.Starts(name, "Station Pressure") ? Fields.Pressure
            : CellText.Starts(name, "Albedo") ? Fields.Albedo
            : null;
    }
}
