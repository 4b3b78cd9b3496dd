using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>Any table that has a time. Its columns mean what they do in a piped record.</summary>
internal sealed class PlainTable
{
    private const string Delimiters = "\t;,| ";

    private const string Lack = "The file is in no weather format that is known, and no header has a time. "
        + "Name its column, as in -Column @{ Time = 'logged' }.";

    private static readonly Field[] OfSiteAndTime =
        [Fields.Name, Fields.Altitude, Fields.TimeZone, Fields.IntervalStart, Fields.IntervalEnd];

    private readonly CsvTable table;
    private readonly ColumnMap map;
    private readonly TextRules rules;
    private readonly WeatherSite stated;

    private PlainTable(CsvTable table, ColumnChoices choices, int? year)
    {
        (this.table, rules, map) = (table, table.Rules, table.MapColumns(choices));
        map.Time.AssumedYear = year;
        map.Check([Fields.Latitude, Fields.Longitude, Fields.Time, Fields.Date, .. OfSiteAndTime, .. WeatherProperties.Measures]);
        CheckTime();
        ColumnConventions.Learn(table, map);

        Preamble above = table.Preamble;
        stated = new(above.Name, above.Latitude(rules), above.Longitude(rules), above.Altitude(rules), map.Time.Zone ?? above.Zone);
        rules.Note(map.Describe());
        var unused = new UnusedColumns(map);
        foreach (Field field in new Field[] { Fields.TimeZone, Fields.GHI, Fields.DNI, Fields.DHI })
            unused.Warn(field, rules);
        if (!map.Time.HasClock && table.FirstRows.FirstOrDefault() is { } first)
            unused.WarnOfClock(first.Cells, rules);
    }

    /// <param name="file">An inspected file.</param>
    /// <param name="logger">Its header, if it is a Campbell logger's.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="request">What was typed.</param>
    /// <param name="rules">Has the culture, and takes the warnings.</param>
    internal static WeatherTable Read(TextFile file, Toa5? logger, char? delimiter, WeatherRequest request, TextRules rules)
    {
        ColumnChoices choices = logger?.WithUsualColumns(request.Columns) ?? request.Columns;
        var table = new CsvTable(file, logger?.Delimiter ?? delimiter, Delimiters, Find, Lack, Warn, rules.Note);
        table.Rules.ChosenCulture = rules.ChosenCulture;

        var plain = new PlainTable(table, choices, request.Year);
        return logger is null ? plain.Describe(table.Names) : plain.Describe(logger);

        TableStart? Find(List<CsvRow> rows) => logger?.Start ?? new HeaderSearch(rows, choices).OfTimes();

        void Warn(string message) => rules.WarnOnce(message, message);
    }

    private WeatherTable Describe(string[] names) => new(WeatherFormat.Table, stated, [.. Columns(names)], table.Rows(), TimeOf)
    {
        Header = new(table.Start.HeaderLine, string.Join(table.Delimiter.ToString(), table.Names), table.Names),
        Width = table.Names.Length,
        Delimiter = table.Delimiter,
        SiteOf = SiteOf,
        Intervals = map.Time.HasClock || map[Fields.IntervalStart] is not null ? null : new(Duration.OneDay, Stamp.Start),
    };

    private WeatherTable Describe(Toa5 logger)
    {
        Interval? interval = logger.IntervalOf(map.IndexOf(Fields.GHI), [.. table.FirstRows], row => TimeOf(row).Label);
        string? station = logger.Station[1].Length > 0 ? logger.Station[1] : null;
        return Describe(logger.Names.Cells) with
        {
            Format = WeatherFormat.TOA5,
            SiteOf = row => SiteOf(row) with { Name = station },
            TimeOf = row => TimeOf(row) with { Interval = interval },
        };
    }

    private void CheckTime()
    {
        if (map.Time.Exists)
            return;

        var unused = new UnusedColumns(map);
        int dated = table.FirstRows.Select(row => unused.WithTime(row.Cells)).DefaultIfEmpty(-1).First();
        string fix = dated >= 0 ? unused.Fix(Fields.Time, dated)
            : map[TimeParts.Year] is null && map[TimeParts.Day] is not null ? "It has days without a year: give -Year."
            : "A time in parts needs a year, a month and a day.";
        throw new InsolationException(DataErrorIds.InvalidHeader, "No column of the table is read as its time. " + fix);
    }

    private IEnumerable<WeatherColumn> Columns(string[] names)
    {
        HashSet<int> used =
            [.. map.Time.Columns, .. map.Latitude?.Columns ?? [], .. map.Longitude?.Columns ?? [], .. OfSiteAndTime.Select(map.IndexOf)];
        foreach (int index in Enumerable.Range(0, table.Names.Length).Where(index => !used.Contains(index)))
        {
            string name = ColumnNames.OrNumber(names[index], index);
            FieldColumn? read = map.Columns.FirstOrDefault(column => column.Index == index && column.IsMeasure);
            yield return read is { IsUnderstood: true }
                ? new(name, index, read.Field, read.Unit.IsEnergy ? "Wh/m2" : "") { Compute = row => read.Number(row.Cells, rules) }
                : new(name, index) { IsDoubtful = IsDoubtful };
        }
    }

    /// <summary>Whether a cell may be a code, as 007 is, or has a mark that may group thousands, as 1,234 has.</summary>
    private bool IsDoubtful(string cell)
    {
        if (cell.Length < 2 || (cell[0] == '0' && char.IsDigit(cell[1])) || (cell.Length > 15 && cell.All(char.IsDigit)))
            return cell.Length >= 2;

        string mark = rules.DecimalMark ?? rules.ChosenCulture?.NumberFormat.NumberDecimalSeparator ?? ".";
        bool hasGroupMark = cell.Length > 4 && cell[cell.Length - 4] == (mark == "," ? '.' : ',');
        return hasGroupMark && NumberText.DecimalMarkOf(cell, mayBeGrouped: true) is null;
    }

    private WeatherSite SiteOf(CsvRow row) => new(
        Has(row, Fields.Name) ? row[map.IndexOf(Fields.Name)] : stated.Name,
        Has(row, Fields.Latitude) ? map.Latitude!.Read(row.Cells, rules) : stated.Latitude,
        Has(row, Fields.Longitude) ? map.Longitude!.Read(row.Cells, rules) : stated.Longitude,
        map.Number(Fields.Altitude, row.Cells, rules) ?? stated.Altitude,
        Has(row, Fields.TimeZone) ? ZoneText.Read(map.ZoneCell(row.Cells)!) : stated.Zone);

    private bool Has(CsvRow row, Field field) => row[map.IndexOf(field)].Length > 0;

    private RowTime TimeOf(CsvRow row)
    {
        WrittenTime time = map.Time.Read(row.Cells, rules);
        long label = WallOf(time);

        // The header's zone is that of the clock, and a column's is then only the one to show.
        if (time.Offset is null && map.Time.Zone is { } clock && Has(row, Fields.TimeZone))
            time = time with { Offset = label - time.CheckedInstantIn(clock, "Time", rules) };
        if (!Has(row, Fields.IntervalStart) && !Has(row, Fields.IntervalEnd))
            return new(label, null, time.Offset);

        long start = After(Fields.IntervalStart), end = After(Fields.IntervalEnd);
        return end > start
            ? new(label, new(-start, end - start), time.Offset)
            : throw new InsolationException(ErrorIds.InvalidRange, "IntervalEnd is not after IntervalStart. Mend the row.");

        // The ticks from the label to one end of its interval.
        long After(Field field)
        {
            WrittenTime other = TimeText.Read(row[map.IndexOf(field)], field.Name, rules);
            return WallOf(other with { Date = other.Date ?? time.Date }) - label - (other.Offset - time.Offset ?? 0);
        }
    }

    private static long WallOf(WrittenTime time) => time.Date!.Value.Ticks + (time.Clock ?? 0);
}
