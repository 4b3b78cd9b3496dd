using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Open-Meteo, as CSV, a workbook or JSON. A flux is the mean of the step before its stamp, unless named "_instant".</summary>
/// <remarks>One offset holds for a whole file, also where the zone that it names changes its clocks in that time.</remarks>
internal static class OpenMeteo
{
    private const string Offset = "utc_offset_seconds", LocationId = "location_id";
    private const int MostLocations = 10_000;

    private static readonly string[] JsonSections = ["minutely_15", "hourly", "daily", "current"];

    internal static WeatherTable? Read(FileHead head)
    {
        int index = head.IndexOf(row => CellText.IndexOf(row, Offset) >= 0 && CellText.IndexOf(row, "latitude") >= 0);
        if (index < 0)
            return null;

        CsvRow labels = head[index];
        List<CsvRow> locations = [.. head.RowsBelow(labels).AsText().TakeWhile(row => !IsHeader(row)).Take(MostLocations)];
        List<CsvRow> headers =
            [.. head.RowsBelow(labels).Each().Where(row => !row.StartsWithDigit).Select(row => row.ToRow()).Where(IsHeader)];
        if (headers.Count == 0 || locations.Count == 0)
            return null;

        Dictionary<string, WeatherSite> sites = [];
        int id = CellText.IndexOf(labels, LocationId);
        foreach (CsvRow row in locations)
            sites[row[id]] = SiteOf(name => row[CellText.IndexOf(labels, name)], row[id]);

        CsvRow header = Choose(headers, head.Rules);
        CsvRow? next = headers.Find(other => other.Line > header.Line && other.Text != header.Text);
        return Table(header, head.RowsBelow(header) with { EndLine = next?.Line ?? int.MaxValue }, sites, head.Request.Columns, head.Rules);
    }

    internal static WeatherTable? Read(JsonValue json, TextRules rules)
    {
        JsonValue[] locations = json.Items;
        JsonValue first = locations[0];
        string[] sections = Array.FindAll(JsonSections, name => first[name]["time"].Exists);
        if (!first[Offset].Exists || sections.Length == 0)
            return null;

        List<CsvRow> headers = [.. sections.Select(HeaderOf)];
        CsvRow header = Choose(headers, rules);
        string section = sections[headers.IndexOf(header)];
        Dictionary<string, WeatherSite> sites = Enumerable.Range(0, locations.Length)
            .ToDictionary(IdOf, i => SiteOf(name => locations[i][name].Text, IdOf(i)));
        TableRows rows = JsonRows.Of(header, locations.SelectMany((location, i) => RowsOf(location[section], IdOf(i))));
        return Table(header, rows, sites, ColumnChoices.None, rules);

        string IdOf(int index) => locations.Length == 1 ? "" : FormattableString.Invariant($"{index}");

        CsvRow HeaderOf(string name) => JsonRows.Header([LocationId, .. first[name].Children.Select(series => WithUnit(series, name))]);

        string WithUnit(JsonValue series, string name) =>
            series.Name == "time" ? series.Name : $"{series.Name} ({first[name + "_units"][series.Name].Text})";

        IEnumerable<string[]> RowsOf(JsonValue table, string id)
        {
            JsonValue[][] columns = [.. first[section].Children.Select(series => table[series.Name].Items)];
            string[] CellsAt(int row) => [id, .. columns.Select(items => row < items.Length ? items[row].Text : "")];
            return table["time"].Items.Select((_, row) => CellsAt(row));
        }
    }

    private static bool IsHeader(CsvRow row) => CellText.IndexOf(row, "time") >= 0;

    private static WeatherSite SiteOf(Func<string, string> value, string id)
    {
        double hours = new Bounds(Offset, -14 * 3600, 14 * 3600, "seconds").Check(CellText.Number(value(Offset), Offset)) / 3600;
        return WeatherSite.Read(id, value("latitude"), value("longitude"), value("elevation"), CellText.ZoneOf(hours));
    }

    /// <summary>A file can hold tables of several steps. The one with the most sunlight is read, hourly before daily.</summary>
    private static CsvRow Choose(List<CsvRow> headers, TextRules rules)
    {
        CsvRow chosen = headers
            .OrderByDescending(header => header.Cells.Count(name => CellText.Has(name, "W/m")))
            .ThenByDescending(header => header.Cells.Count(name => CellText.Has(name, "MJ/m")))
            .ThenByDescending(header => header.Cells.Length)
            .First();
        if (headers.Count > 1)
            rules.WarnOnce("other tables", $"The file has {headers.Count} tables. Only that of {Printable.Quote(chosen.Text)} is read.");
        return chosen;
    }

    private static WeatherTable Table(
        CsvRow header, TableRows rows, Dictionary<string, WeatherSite> sites, ColumnChoices choices, TextRules rules)
    {
        int id = CellText.IndexOf(header, LocationId), time = CellText.IndexOf(header, "time");
        OpenMeteoColumns meteo = new(header.Cells, isOwnFile: true);
        meteo.WarnOfOtherModels(choices, rules);
        WeatherColumn[] columns = [.. WeatherColumn.Of(header, meteo.FieldOf, id, time), .. meteo.Derived(choices)];
        bool hasMeans = meteo.HasMeans || header.Cells.Any(name => CellText.Has(name, "W/m") && !CellText.Has(name, "instant"));
        bool isDaily = header.Cells.Any(name => WeatherColumn.StemOf(name).Split('_')
            .Any(word => word is "sum" or "mean" or "max" or "min"));
        long step = CellText.StepOf(rows, LabelOf) ?? (isDaily ? TicksPerDay : TicksPerHour);
        Interval? interval = step >= TicksPerDay ? new(Stamp.Start, TicksPerDay) : hasMeans ? new(Stamp.End, step) : null;
        return new(sites.Values.First(), columns, rows, row => new(LabelOf(row), interval))
        {
            SiteOf = sites.Count > 1 ? SiteOfRow : null,
        };

        WeatherSite SiteOfRow(RowScanner row) => sites.TryGetValue(row[id], out WeatherSite? site) ? site
            : throw new InsolationException(DataErrorIds.InvalidRow, $"Location {Printable.Quote(row[id])} is not in the header.");

        // Unix times are in UTC, whatever the file's offset. A smaller number is a spreadsheet's count of days.
        long LabelOf(RowScanner row) =>
            Cells.Number(row[time]) is { } seconds && Math.Abs(seconds) is 0 or (>= 86_400 and < 1e10)
            ? new DateTime(1970, 1, 1).Ticks + (long)seconds * TicksPerSecond + SiteOfRow(row).Zone!.OffsetAt(0)
            : CellText.YearFirst(row[time]);
    }
}
