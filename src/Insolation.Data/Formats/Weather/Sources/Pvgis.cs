using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>PVGIS: a typical year as CSV, JSON or EPW, or an hourly series as CSV or JSON. All are in UTC.</summary>
/// <remarks>
/// A satellite's values are instants, some minutes past the hour. ERA5's are hourly means, centred on the half hour. A series stamps
/// that time. A typical year stamps the full hour, and states the difference as its "irradiance time offset". The terrain shades the
/// light unless PVGIS was told otherwise, which only its JSON says.
/// </remarks>
internal static class Pvgis
{
    private const string OffsetLabel = "Irradiance Time Offset";

    internal static WeatherTable? Read(FileHead head)
    {
        if (Epw.LocationOf(head) is { } location)
            return ReadEpw(head, location);

        CsvRow? header = head.Rows.Find(row => row[0] is "time" or "time(UTC)" && row.Cells.Length > 1);
        if (header is null || head.ValueOf("Latitude (decimal degrees)") is not { } latitude)
            return null;

        WeatherSite site = WeatherSite.Read("", latitude, head.ValueOf("Longitude") ?? "", head.ValueOf("Elevation") ?? "", Zone.Utc);
        TableRows rows = head.RowsBelow(header, isNote: row => CellText.Starts(row[0], "PVGIS") || row[0].Contains(": "));
        Plane plane = new(Degrees("Slope"), Degrees("Azimuth"));
        return Table(site, header, rows, head.ValueOf(OffsetLabel) ?? "", plane, head.Rules);

        string Degrees(string label) => (head.ValueOf(label) ?? "").Split(' ')[0];
    }

    internal static WeatherTable? Read(JsonValue json, TextRules rules)
    {
        JsonValue location = json["inputs"]["location"], outputs = json["outputs"], mount = json["inputs"]["mounting_system"]["fixed"];
        JsonValue[] hours = (outputs["tmy_hourly"].Exists ? outputs["tmy_hourly"] : outputs["hourly"]).Children;
        if (!location["latitude"].Exists || hours.Length == 0)
            return null;

        string[] names = [.. hours[0].Children.Select(member => member.Name).OrderBy(name => !CellText.Starts(name, "time"))];
        TableRows rows = JsonRows.Of(JsonRows.Header(names), hours.Select(hour => Array.ConvertAll(names, name => hour[name].Text)));
        (string latitude, string longitude) = (location["latitude"].Text, location["longitude"].Text);
        WeatherSite site = WeatherSite.Read("", latitude, longitude, location["elevation"].Text, Zone.Utc);
        Plane plane = new(mount["slope"]["value"].Text, mount["azimuth"]["value"].Text);
        WeatherTable table = Table(site, rows.Header, rows, location["irradiance_time_offset"].Text, plane, rules);
        bool isOpen = json["inputs"]["meteo_data"]["use_horizon"].Text.ToUpperInvariant() is "FALSE" or "0";
        return table with { IsShadedByTerrain = !isOpen };
    }

    /// <summary>Its hours are in UTC, whatever zone its header gives. Hour 1 is the CSV's 00:00, so the offset is an hour less.</summary>
    private static WeatherTable? ReadEpw(FileHead head, CsvRow location)
    {
        CsvRow? comment = head.Rows.Find(row => CellText.Starts(row[0], "COMMENTS") && CellText.Starts(row[1], OffsetLabel));
        string? stated = comment?[1].Split(':').Last();
        if ((stated is null && (location[1], location[4]) != ("unknown", "ECMWF/ERA")) || Epw.Read(head) is not { } epw)
            return null;

        WeatherTable table = epw with { IsTypicalYear = true, IsShadedByTerrain = true, Site = epw.Site with { Zone = Zone.Utc } };
        long offset = stated is null ? PvgisOffset.Of(Shifted(table, -TicksPerHour), head.Rules) - TicksPerHour : OffsetOf(stated.Trim());
        return Shifted(table, offset);
    }

    /// <summary>Only JSON says whether the terrain shades the light, as it does unless PVGIS is told otherwise.</summary>
    private static WeatherTable Table(WeatherSite site, CsvRow header, TableRows rows, string statedOffset, Plane plane, TextRules rules)
    {
        IEnumerable<WeatherColumn> own = WeatherColumn.Of(header, FieldOf, 0)
            .Select(column => column with { Unit = column.Name == "SP" ? "Pa" : "" });
        bool isTypicalYear = header[0] == "time(UTC)";
        WeatherTable table = new(site, [.. own, .. plane.Columns(header)], rows, row => new(LabelOf(row[0])))
        {
            LastDay = isTypicalYear ? (12, 31) : null,
            IsTypicalYear = isTypicalYear,
            IsShadedByTerrain = true,
        };
        return Shifted(table, statedOffset.Length > 0 ? OffsetOf(statedOffset) : isTypicalYear ? PvgisOffset.Of(table, rules) : 0);
    }

    private static WeatherTable Shifted(WeatherTable table, long offset) =>
        table with { TimeOf = row => TimeAt(table.TimeOf(row).Label + offset) };

    private static long OffsetOf(string hours) =>
        (long)Math.Round(new Bounds(OffsetLabel, -1, 1, "hours").Check(CellText.Number(hours, OffsetLabel)) * 3600) * TicksPerSecond;

    private static RowTime TimeAt(long label) =>
        new(label, label % TicksPerHour == TicksPerHour / 2 ? new(Stamp.Middle, TicksPerHour) : null);

    private static long LabelOf(string cell) => cell.Length == 13 && cell[8] == ':'
        ? CellText.Date(cell) + CellText.Clock(cell.Substring(9, 2), cell.Substring(11))
        : CellText.YearFirst(cell);

    private static Field<double>? FieldOf(string name) => name switch
    {
        "G(h)" => Fields.GHI,
        "Gb(n)" => Fields.DNI,
        "Gd(h)" => Fields.DHI,
        "T2m" => Fields.Temperature,
        "SP" => Fields.Pressure,
        _ => null,
    };

    /// <summary>The plane on which a series has its light, as its header writes it. A tracker's lacks one angle or both.</summary>
    private sealed record Plane(string Slope, string AzimuthFromSouth)
    {
        /// <summary>A fixed plane's angles. Only if it is level is its light the GHI.</summary>
        internal IEnumerable<WeatherColumn> Columns(CsvRow header)
        {
            if (Cells.Number(Slope) is not { } tilt || Cells.Number(AzimuthFromSouth) is not { } azimuth)
                yield break;

            yield return WeatherColumn.Derived(Fields.Tilt, _ => tilt);
            yield return WeatherColumn.Derived(Fields.SurfaceAzimuth, _ => (azimuth + 540) % 360);
            if (tilt != 0)
                yield break;

            int global = CellText.IndexOf(header, "G(i)");
            int direct = CellText.IndexOf(header, "Gb(i)"), diffuse = CellText.IndexOf(header, "Gd(i)");
            yield return WeatherColumn.Derived(Fields.GHI, row => global >= 0 ? Flux(row, global) : Flux(row, direct) + Flux(row, diffuse));
            yield return WeatherColumn.Derived(Fields.DHI, row => Flux(row, diffuse));

            double? Flux(RowScanner row, int column) => CellText.Measurement(row[column], header[column]);
        }
    }
}
