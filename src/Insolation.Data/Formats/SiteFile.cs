using Insolation.Data.Columns;
using Insolation.Data.Formats.Points;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats;

/// <summary>Reads a table of places, or of places and times, into rows that every cmdlet takes.</summary>
internal sealed class SiteFile
{
    internal const string TypeName = "Insolation.SolarSite";

    private const string Lack = "No header has a Latitude column. Name the coordinates' columns, as in -Column @{ Latitude = 'Y'; " +
        "Longitude = 'X' }, and give -Delimiter if it is not a comma, a semicolon or a tab. " +
        "For a log of one site that has no coordinates, use Import-SolarWeather with -Latitude and -Longitude. " +
        "For a list of towns, pipe Import-Csv straight into the cmdlet.";

    private readonly TextRules rules;
    private readonly ColumnMap map;
    private readonly TimeColumns times;
    private readonly OtherColumns others;
    private readonly SiteRows sites;
    private readonly WeatherSite stated;
    private readonly int[] undatedTimes;
    private readonly bool[] hasContent;
    private readonly string[] names;

    /// <summary>Whether the table starts with the columns that this class gives.</summary>
    private readonly bool isCopy;

    /// <summary>Finds the columns, and goes through the rows once to learn how they are written.</summary>
    private SiteFile(CsvTable table, WeatherRequest request)
    {
        (rules, map) = (table.Rules, table.MapColumns(request.Columns));
        (times, sites) = (map.Time, new(request, rules));
        map.Check(Fields.Latitude, Fields.Longitude, Fields.Altitude, Fields.TimeZone, Fields.Time, Fields.Date);
        isCopy = table.Names.Take(SiteRows.Names.Length).SequenceEqual(SiteRows.Names);
        undatedTimes = [.. Fields.Times.Skip(2).Select(map.IndexOf).Where(column => column >= 0)];
        hasContent = new bool[table.Names.Length];
        Learn(table);

        stated = map.Latitude is null && !map.IsOwn ? SiteAbove(table.Preamble) : WeatherSite.Unknown;
        others = new(map, rules, OtherIndexes(), SiteRows.Names);
        names = [.. SiteRows.Names, .. others.Names];
        rules.Note(map.Describe());
        WarnOfUnused(table);
    }

    /// <summary>Gives a record for each row. A bad one is reported with its line, and the others go on.</summary>
    internal static void Read(
        TextFile file, WeatherRequest request, TextRules rules, Action<TableRecord> write, Action<InsolationException, object> report)
    {
        CsvTable table = new(file, "\t;,|", rows => new HeaderSearch(rows, request.Columns).OfSites(), Lack, rules);
        SiteFile reader = new(table, request);
        table.Read(row => write(reader.Read(row)), report);
    }

    private TableRecord Read(CsvRow row)
    {
        WeatherSite site = new(
            row[map.IndexOf(Fields.Name)] is { Length: > 0 } name ? name : stated.Name,
            ReadLatitude(row),
            ReadLongitude(row),
            map.Number(Fields.Altitude, row.Cells, rules) ?? stated.Altitude,
            map.ZoneOf(row.Cells) ?? stated.Zone);
        WrittenTime? time = ReadTime(row);

        // An empty zone stays empty text, which the cmdlets refuse to take for the machine's zone.
        object?[] leading = sites.ValuesOf(site, time, times.Zone, noZone: IsAbsent(map.IndexOf(Fields.TimeZone)) || map.IsOwn ? null : "");
        return new(names, [.. leading, .. others.Read(row, hasOtherWhen: time is not null || HasUndatedTime(row))]);
    }

    /// <summary>The one site that the lines above a table give for all its rows.</summary>
    private WeatherSite SiteAbove(Preamble above) =>
        new(above.Name, above.Latitude(rules), above.Longitude(rules), above.Altitude(rules), above.ZoneOf(map));

    private void Learn(CsvTable table)
    {
        ColumnConventions.Learn(table, map);
        foreach (CsvRow row in table.Rows().Where(table.Fits))
        {
            times.See(row.Cells);
            for (int column = 0; column < hasContent.Length; column++)
                hasContent[column] |= row[column].Length > 0;
        }
    }

    /// <summary>The columns that follow the six. One that gives a name or a time under another name is among them too.</summary>
    private IEnumerable<int> OtherIndexes()
    {
        FieldColumn?[] named = [map[Fields.Name], map[Fields.Time], times.DateIsTime ? map[Fields.Date] : null];
        HashSet<int> read =
        [
            .. named.Where(column => column is { IsGuess: false }).Select(column => column!.Index),
            .. map.Latitude?.Columns ?? [], .. map.Longitude?.Columns ?? [], map.IndexOf(Fields.Altitude), map.IndexOf(Fields.TimeZone),
        ];
        return Enumerable.Range(0, hasContent.Length)
            .Where(column => !read.Contains(column) && (map.Headers[column].Text.Length > 0 || hasContent[column]));
    }

    /// <summary>The rows will have all of the six, so no later cmdlet can tell that a column was meant for one of them.</summary>
    private void WarnOfUnused(CsvTable table)
    {
        var unused = new UnusedColumns(map);
        foreach (Field field in new Field[] { Fields.Longitude, Fields.Altitude, Fields.TimeZone })
            unused.Warn(field, rules);
        if (times.Exists || undatedTimes.Length > 0)
            unused.WarnOfHour(rules);
        else
            _ = table.FirstRows.Take(100).Any(row => unused.WarnOfTime(row.Cells, rules));
    }

    private double? ReadLatitude(CsvRow row) => map.Latitude is not { } column ? stated.Latitude
        : map.IsOwn && !hasContent[column.Column.Index] ? null
        : column.Read(row.Cells, rules);

    private double? ReadLongitude(CsvRow row) => map.Longitude is not { } column ? stated.Longitude
        : IsAbsent(column.Column.Index) || (map.IsOwn && row[column.Column.Index].Length == 0) ? null
        : column.Read(row.Cells, rules);

    /// <summary>Whether a column is not there, or is all that a saved copy of these rows has left of one that was not.</summary>
    private bool IsAbsent(int column) => column < 0 || (isCopy && !hasContent[column]);

    private WrittenTime? ReadTime(CsvRow row)
    {
        bool hasOtherWhen = HasUndatedTime(row) || (row[times.Date].Length > 0 && !times.IsSplit);
        bool isLeftOut = hasOtherWhen && row[times.Time >= 0 ? times.Time : times.Date].Length == 0 && !times.HasDateInParts;
        return !times.HasClock || (times.Time >= 0 && IsAbsent(times.Time)) || isLeftOut ? null : times.Read(row.Cells, rules);
    }

    private bool HasUndatedTime(CsvRow row) => Array.Exists(undatedTimes, column => !Cells.IsMissing(row[column]));
}
