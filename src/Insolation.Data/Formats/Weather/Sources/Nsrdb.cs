using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>SAM's CSV, which the NSRDB delivers: a row of labels and a row of values for the site, and then the table.</summary>
/// <remarks>
/// As in SAM, a row with a minute or a fraction of an hour is an instant, and one without stands for the hour that starts at it.
/// </remarks>
internal static class Nsrdb
{
    internal static WeatherTable? Read(FileHead head)
    {
        int index = head.IndexOf(row => CellText.IndexOf(row, "month", "mo") >= 0 && CellText.IndexOf(row, "hour", "hr") >= 0);
        int above = index < 2 ? -1 : head.Rows.FindLastIndex(index - 2, row => LatitudeIn(row) >= 0 && ZoneIn(row) >= 0);
        if (above < 0)
            return null;

        CsvRow labels = head[above], values = head[above + 1], header = head[index];

        string city = Value("city"), name = city is "" or "-" ? Value("location id", "location", "station", "id", "site") : city;
        string longitude = Value("longitude", "lon", "long", "lng");
        string altitude = Value("elevation", "elev", "el", "site elevation", "altitude");
        WeatherSite site = WeatherSite.Read(name, values[LatitudeIn(labels)], longitude, altitude, CellText.ZoneOf(values[ZoneIn(labels)]));
        int year = CellText.IndexOf(header, "year", "yr"), month = CellText.IndexOf(header, "month", "mo");
        int day = CellText.IndexOf(header, "day");
        int hour = CellText.IndexOf(header, "hour", "hr"), minute = CellText.IndexOf(header, "minute", "min");
        bool hasFractionalHours = head.Rows.Skip(index + 1).Any(row => Cells.Number(row[hour]) % 1 is not (null or 0));
        string onlyYear = Value("year") is { Length: > 0 } stated ? stated : PVWatts.Year;

        CsvRow? units = Value("hasunits", "units").ToUpperInvariant() is "YES" or "1" ? head[index + 1] : null;
        IEnumerable<WeatherColumn> own = WeatherColumn.Of(header, FieldOf, year, month, day, hour, minute)
            .Select(column => column with { Unit = UnitOf(column) });
        WeatherColumn[] columns = Value("source") == "NSRDB" ? WithAerosols(own, header) : [.. own];
        return new(site, columns, head.RowsBelow(header) with { FirstLine = (units ?? header).Line + 1 }, TimeOf);

        string Value(params string[] names) => values[CellText.IndexOf(labels, names)];

        string UnitOf(WeatherColumn column) =>
            (units?[column.Index] ?? Value(column.Name + " Units").Replace("N/A", "")) is { Length: > 0 } stated ? stated
            : column.Name.Last() is ')' or ']' ? column.Unit
            : "";

        RowTime TimeOf(RowScanner row)
        {
            long date = CellText.Date(year < 0 ? onlyYear : row[year], row[month], row[day]);
            if (minute < 0 && !hasFractionalHours)
                return new(date + CellText.Whole(row, hour, "Hour", 0, 23) * TicksPerHour, new(Stamp.Start, TicksPerHour));
            if (minute < 0)
                return new(date + Fractional(row, hour, "Hour", 24, TicksPerHour));
            long minutes = Fractional(row, minute, "Minute", 60, TicksPerMinute);
            return new(date + CellText.Whole(row, hour, "Hour", 0, minutes == 0 ? 24 : 23) * TicksPerHour + minutes);
        }
    }

    private static int LatitudeIn(CsvRow labels) => CellText.IndexOf(labels, "latitude", "lat");

    /// <summary>The NSRDB's "Time Zone" is that of its rows, which may be UTC. "Local Time Zone" is the site's.</summary>
    private static int ZoneIn(CsvRow labels) =>
        CellText.IndexOf(labels, "time zone", "timezone", "tz") is >= 0 and int zone ? zone : CellText.IndexOf(labels, "local time zone");

    /// <summary>
    /// The ticks, to a second, in a count of hours or minutes that may have a fraction, as the middle of a quarter hour has.
    /// </summary>
    private static long Fractional(RowScanner row, int column, string name, int limit, long unit) =>
        (row.TryNumber(column, out double plain) ? plain : Cells.Number(row[column])) is >= 0 and double count && count < limit
            ? (long)Math.Round(count * unit / TicksPerSecond) * TicksPerSecond
            : throw InsolationException.Of(DataErrorIds.InvalidTime,
                $"{name} {Printable.Quote(row[column])} is not a number from 0 to under {limit}.");

    /// <summary>The NSRDB's depth is at 550 nm, where SAM's own is broadband.</summary>
    private static WeatherColumn[] WithAerosols(IEnumerable<WeatherColumn> columns, CsvRow header)
    {
        int depth = CellText.IndexOf(header, "AOD"), exponent = CellText.IndexOf(header, "Alpha");
        return depth < 0 ? [.. columns] :
        [
            .. columns.Select(column => column.Index == depth ? new("AOD550", depth) : column),
            .. WeatherColumn.Aerosols(row => CellText.Measurement(row[depth], "AOD"), row => CellText.Measurement(row[exponent], "Alpha")),
        ];
    }

    /// <summary>SAM has some short names of its own.</summary>
    private static Field? FieldOf(string name) => name.ToLowerInvariant() switch
    {
        "gh" => Fields.GHI,
        "dn" or "beam" or "direct (beam) normal irradiance" => Fields.DNI,
        "df" => Fields.DHI,
        "tdry" or "ambient" or "dry bulb temp" => Fields.Temperature,
        "aerosol" => Fields.Aod,
        _ => WeatherColumn.UsualField(name),
    };
}
