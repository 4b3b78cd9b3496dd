using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>NASA POWER's hourly and daily means, as CSV or JSON. Each starts at its stamp.</summary>
/// <remarks>Its "LST" is neither true solar time nor the legal zone, but the whole hour of the 15° band that the site lies in.</remarks>
internal static class NasaPower
{
    internal static WeatherTable? Read(FileHead head)
    {
        if (head.IndexOf(row => CellText.Starts(row[0], "-BEGIN HEADER")) < 0)
            return null;

        int end = head.IndexOf(row => CellText.Starts(row[0], "-END HEADER"));
        if (end < 0 || end + 1 == head.Rows.Count)
            throw FileHead.CutShort("NASA POWER", "table");

        CsvRow header = head[end + 1];
        if (header.Cells.Length < 2)
            return null;

        int year = Column("YEAR"), month = Column("MO"), day = Column("DY"), dayOfYear = Column("DOY"), hour = Column("HR");
        int latitude = Column("LAT"), longitude = Column("LON"), date = CellText.IndexOf(header, "DATE", "YYYYMMDD");
        if (day < 0 && dayOfYear < 0 && date < 0)
            throw NotASeries();

        bool isUtc = head.Rows.Take(end).Any(row => row.Text.Contains(" UTC"));
        WeatherSite site = latitude >= 0
            ? WeatherSite.Unknown
            : SiteAt(After("Location", "latitude"), After("Location", "longitude"), After("Elevation", "="), isUtc);
        IEnumerable<WeatherColumn> own = WeatherColumn.Of(header, FieldOf, year, month, day, dayOfYear, hour, latitude, longitude, date);
        return new(site, Described(own, UnitOf), head.RowsBelow(header), TimeOf)
        {
            SiteOf = latitude < 0 ? null : row => SiteAt(row[latitude], row[longitude], "", isUtc),
        };

        int Column(string name) => CellText.IndexOf(header, name);

        string Line(string start) => head.Rows.Take(end).Select(head.TextOf).FirstOrDefault(text => CellText.Starts(text, start)) ?? "";

        string After(string start, string word) => Line(start).Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries)
            .SkipWhile(each => !each.Equals(word, StringComparison.OrdinalIgnoreCase)).ElementAtOrDefault(1) ?? "";

        // The header describes each parameter, as in "T2M    MERRA-2 Temperature at 2 Meters (C)".
        string UnitOf(string name) => Line(name + " ").Split('(').Skip(1).LastOrDefault() ?? "";

        RowTime TimeOf(RowScanner row) => Span(DateOf(row), hour < 0 ? null : row[hour]);

        long DateOf(RowScanner row) => day >= 0 ? CellText.Date(row[year], row[month], row[day])
            : dayOfYear >= 0 ? CellText.Date(row[year], row[dayOfYear])
            : row[date].Length == 8 && row[date].All(char.IsDigit) ? CellText.Date(row[date])
            : CellText.YearFirst(row[date]);
    }

    internal static WeatherTable? Read(JsonValue json)
    {
        JsonValue[] series = json["properties"]["parameter"].Children;
        JsonValue point = json["geometry"]["coordinates"];
        if (series.Length == 0 || !json["header"].Exists)
            return null;
        if (series[0][0].Exists && series[0][0].Name.Length is not (8 or 10))
            throw NotASeries();

        CsvRow header = JsonRows.Header(["time", .. series.Select(each => each.Name)]);
        TableRows rows = JsonRows.Of(header, series[0].Children.Select(CellsAt));
        WeatherSite site = SiteAt(point[1].Text, point[0].Text, point[2].Text, CellText.Has(json["header"]["time_standard"].Text, "UTC"));
        WeatherColumn[] columns = Described(WeatherColumn.Of(header, FieldOf, 0), name => json["parameters"][name]["units"].Text);
        return new(site, columns, rows, TimeOf);

        string[] CellsAt(JsonValue time, int row) =>
            [time.Name, .. series.Select(each => (each[row].Name == time.Name ? each[row] : JsonValue.Absent).Text)];

        static RowTime TimeOf(RowScanner row) =>
            Span(CellText.Date(row[0].PadRight(8)), row[0].Length > 8 ? row[0].Substring(8) : null);
    }

    private static RowTime Span(long date, string? hour) => hour is null
        ? new(date, new(Stamp.Start, TicksPerDay))
        : new(date + CellText.Whole(hour, "Hour", 0, 23) * TicksPerHour, new(Stamp.Start, TicksPerHour));

    private static WeatherSite SiteAt(string latitude, string longitude, string altitude, bool isUtc)
    {
        WeatherSite site = WeatherSite.Read("", latitude, longitude, altitude, Zone.Utc);
        double band = Math.Round(Math.IEEERemainder(site.Longitude!.Value, 360) / 15);
        return isUtc ? site : site with { Zone = CellText.ZoneOf(band) };
    }

    /// <summary>The columns with their units, which differ between POWER's communities.</summary>
    private static WeatherColumn[] Described(IEnumerable<WeatherColumn> columns, Func<string, string> unitOf)
    {
        WeatherColumn[] all = [.. columns.Select(column => column with { Unit = Respelt(unitOf(column.Name), column.Name) })];
        return Array.Find(all, column => column.Name == "AOD_55") is { } depth
            ? [.. all, .. WeatherColumn.Aerosols(row => CellText.Measurement(row[depth.Index], depth.Name), _ => null)]
            : all;
    }

    /// <summary>Energy for each day or hour is that of the row. A flux without a unit could have any of several.</summary>
    private static string Respelt(string unit, string name) => unit.TrimEnd(' ', ')') switch
    {
        "" => name == "PS" ? "kPa" : name.Contains("_SW_") ? "no stated unit" : "",
        "Dobsons" => "DU",
        var stated => stated.Replace("kW-hr", "kWh").Replace("/day", "").Replace("/hr", ""),
    };

    private static InsolationException NotASeries() => new(DataErrorIds.InvalidHeader,
        "The file holds NASA POWER's monthly or long-term means, which are not read. Download its hourly or daily data.");

    private static Field<double>? FieldOf(string name) => name.ToUpperInvariant() switch
    {
        "ALLSKY_SFC_SW_DWN" => Fields.GHI,
        "ALLSKY_SFC_SW_DNI" => Fields.DNI,
        "ALLSKY_SFC_SW_DIFF" => Fields.DHI,
        "T2M" => Fields.Temperature,
        "PS" => Fields.Pressure,
        "ALLSKY_SRF_ALB" => Fields.Albedo,
        "TQV" or "PW" => Fields.PrecipitableWater,
        "TO3" => Fields.Ozone,
        _ => null,
    };
}
