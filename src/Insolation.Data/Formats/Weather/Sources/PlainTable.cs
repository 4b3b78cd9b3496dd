using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>Any table that has a time. Its columns mean what they do in a piped record.</summary>
internal static class PlainTable
{
    private const string Delimiters = "\t;,| ";

    private const string Lack = "The file is in no weather format that is known, and no header has a time. "
        + "Name its column, as in -Column @{ Time = 'logged' }, and give -DateFormat if it is written in an unusual way.";

    private static readonly Field[] OfSiteAndTime =
        [Fields.Name, Fields.Altitude, Fields.TimeZone, Fields.IntervalStart, Fields.IntervalEnd];

    /// <param name="file">An inspected file.</param>
    /// <param name="request">What was typed.</param>
    /// <param name="rules">Has the culture, and takes the warnings.</param>
    internal static WeatherTable Read(TextFile file, WeatherRequest request, TextRules rules)
    {
        CsvTable table = new(file, Delimiters, Find, Lack, rules);

        // A table of a single column shows no delimiter, and gets a comma if it can.
        table = table.Start.Header.Length == 1 ? new(file, "," + table.Delimiter, Find, Lack, rules) : table;
        return request.Format == WeatherTable.Plain ? Read(table, request) : Publishers.Read(table, request);

        TableStart? Find(List<CsvRow> rows) =>
            new HeaderSearch(rows, request.Columns with { NeedsTime = true }).OfTimes() ?? LoneHeader(rows, request);
    }

    /// <summary>The weather in a table that has been found.</summary>
    /// <param name="table">The table.</param>
    /// <param name="request">What was typed.</param>
    /// <param name="names">The columns' names as the rows are to have them, where those lack the units.</param>
    /// <param name="derived">Fields that are worked out from its columns.</param>
    internal static WeatherTable Read(CsvTable table, WeatherRequest request, string[]? names = null, WeatherColumn[]? derived = null)
    {
        (ColumnMap map, TextRules rules) = (table.MapColumns(request.Columns with { NeedsTime = true }), table.Rules);
        map.Time.AssumedYear = request.Year;
        Field[] read = [Fields.Latitude, Fields.Longitude, .. OfSiteAndTime, .. Plausibility.Measures];
        map.Check([Fields.Time, Fields.Date, .. read.Where(request.Wants)]);
        CheckTime(table, map, request);
        var conventions = ColumnConventions.Learn(table, map);

        TableSites sites = new(table, map, request);
        rules.Note(map.Describe(request.Wanted));
        if (derived is not { Length: > 0 })
            WarnOfUnused(table, map, request, sites.Stated);

        char mark = (rules.DecimalMark ?? rules.Culture.NumberFormat.NumberDecimalSeparator)[0];
        TableRows body = table.Body with { Dialect = new(table.Delimiter, mark) };
        WeatherColumn[] columns = [.. Columns(map, names ?? table.Names, rules), .. derived ?? []];
        return new(sites.Stated, columns, body, new TableTimes(map, body, rules).Read)
        {
            Map = map,
            Width = table.Names.Length,
            WrittenMark = conventions.WrittenMark,
            SiteOf = sites.Vary ? sites.Read : null,
            Intervals = map.Time.HasClock || map[Fields.IntervalStart] is not null ? null : new(Duration.OneDay, Time.Stamp.Start),
        };
    }

    /// <summary>A log that has no rows yet can gain the names of new columns, but there is nothing in it to import.</summary>
    private static TableStart? LoneHeader(List<CsvRow> rows, WeatherRequest request)
    {
        string[] names = rows.Count == 1 ? rows[0].Cells : [];
        if (!request.Columns.Suit(names) || !new ColumnMap(names, [], request.Columns).Time.Exists)
            return null;
        return request.IsAsRecords
            ? new(names.Length, names, int.MaxValue) { HeaderLine = rows[0].Line }
            : throw new InsolationException(DataErrorIds.InvalidHeader, "The table has a header and no rows.");
    }

    private static void CheckTime(CsvTable table, ColumnMap map, WeatherRequest request)
    {
        if (map.Time.Exists)
            return;

        var unused = new UnusedColumns(map);
        int dated = table.FirstRows.Select(row => unused.WithTime(row.Cells)).DefaultIfEmpty(-1).First();
        bool lacksYear = map[TimeParts.Year] is null && (map[TimeParts.Day] ?? map[Fields.DayOfYear]) is not null;
        string fix = dated >= 0 ? unused.Fix(Fields.Time, dated)
            : lacksYear && !request.IsAsRecords ? "It has days without a year. Give one, as in -Year 2024."
            : "A time in parts needs a year, a month and a day. Name their columns, as in -Column @{ Year = 'yr'; Month = 'mo' }.";
        throw new InsolationException(
            request.IsAsRecords ? ErrorIds.MissingValue : DataErrorIds.InvalidHeader, "No column of the table is read as its time. " + fix);
    }

    private static void WarnOfUnused(CsvTable table, ColumnMap map, WeatherRequest request, WeatherSite stated)
    {
        var unused = new UnusedColumns(map);
        foreach (Field field in request.Wanted ?? [Fields.TimeZone, Fields.GHI, Fields.DNI, Fields.DHI])
        {
            bool isStated = field == Fields.Altitude ? stated.Altitude is not null
                : (field == Fields.Latitude || field == Fields.Longitude) && stated.Latitude is not null;
            if (!isStated && request.Wants(field))
                unused.Warn(field, table.Rules);
        }

        if (!request.IsAsRecords)
            WarnOfSetAside(map, table.Rules);
        unused.WarnOfOtherTime(table.Rules);
        if (!map.Time.HasClock && table.FirstRows.FirstOrDefault() is { } first)
        {
            unused.WarnOfClock(first.Cells, table.Rules);
            unused.WarnOfRepeatedDates(table.Rules);
        }
    }

    /// <summary>In a record these change the light. In weather they may mean something else, as a forecast's horizon does.</summary>
    private static void WarnOfSetAside(ColumnMap map, TextRules rules)
    {
        foreach (Field field in new Field[] { SkylineFields.Horizon, ShadeFields.Obstacle, Fields.Tracker })
        {
            if (map[field] is not { } column || map.Evidence.Values(column.Index).Count == 0)
                continue;
            ColumnHeader kept = new(ColumnHeader.Unmistakable(column.Header.Text));
            rules.WarnOnce($"set aside {field.Name}",
                $"The column {Printable.Quote(column.Header.Text)} is not read as the {field.Name}. If it is that, give the next command " +
                $"{FieldColumn.Choice(field, kept)}; if not, -Column @{{ {field.Name} = $null }} stops this warning.");
        }
    }

    private static IEnumerable<WeatherColumn> Columns(ColumnMap map, string[] names, TextRules rules)
    {
        HashSet<int> used =
            [.. map.Time.Columns, .. map.Latitude?.Columns ?? [], .. map.Longitude?.Columns ?? [], .. OfSiteAndTime.Select(map.IndexOf)];
        foreach (int index in Enumerable.Range(0, map.Headers.Length).Where(index => !used.Contains(index)))
        {
            string name = ColumnNames.OrNumber(names[index], index);
            FieldColumn? read = map.Columns.FirstOrDefault(column => column.Index == index && column.IsMeasure);
            yield return read is not { IsUnderstood: true } ? new(name, index) { IsDoubtful = cell => IsDoubtful(cell, rules) }
                : Plausibility.Measures.Contains(read.Field) ? new(name, index, read.Field) { Named = (read, rules) }
                : new(name, index, read.Field) { Compute = row => read.Number(row[index], rules) };
        }
    }

    /// <summary>Whether a cell may be a code, as 007 is, or has a mark that may group thousands, as 1,234 has.</summary>
    private static bool IsDoubtful(string cell, TextRules rules)
    {
        if (cell.Length < 2 || (cell[0] == '0' && char.IsDigit(cell[1])) || (cell.Length > 15 && cell.All(char.IsDigit)))
            return cell.Length >= 2;

        string mark = rules.DecimalMark ?? rules.ChosenCulture?.NumberFormat.NumberDecimalSeparator ?? ".";
        bool hasGroupMark = cell.Length > 4 && cell[cell.Length - 4] == (mark == "," ? '.' : ',');
        return hasGroupMark && NumberText.DecimalMarkOf(cell, mayBeGrouped: true) is null;
    }
}
