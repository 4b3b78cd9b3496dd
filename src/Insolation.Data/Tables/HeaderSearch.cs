using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>Finds a table's header among the first rows of a file, below any titles, comments and metadata.</summary>
internal sealed class HeaderSearch(List<CsvRow> rows, ColumnChoices? chosen)
{
    private const int MostTried = 60, RowsSampled = 8, MostRowsOfUnits = 3;

    private readonly ColumnChoices choices = chosen ?? ColumnChoices.None;

    /// <summary>How surely a table has times. Each step is worth more than any count of rows or columns.</summary>
    private enum Timing
    {
        None,
        InUnreadColumn = 100_000,
        Read = 200_000,
    }

    /// <summary>A table with a column of latitudes, or a table of times whose one site stands above it.</summary>
    internal TableStart? OfSites()
    {
        TableStart? timed = OfTimes(), sites = BelowLatitude(timed);
        if (timed is null || sites?.HeaderLine == timed.HeaderLine)
            return sites ?? Misnamed();

        bool hasOneSite = new Preamble([.. rows.TakeWhile(row => row.Line < timed.HeaderLine)]).HasSite;
        return hasOneSite || (sites is null && NamesLatitude(timed.Header)) ? timed : sites ?? Misnamed();
    }

    /// <summary>The header with the most rows of times below it.</summary>
    internal TableStart? OfTimes()
    {
        TableStart? best = null;
        int[] headers = [.. Enumerable.Range(0, rows.Count).Where(i => MayBeHeader(rows[i]) && FirstDataBelow(i) > 0)];
        int[] lengths = [.. headers.Select(i => rows.Skip(FirstDataBelow(i)).TakeWhile(row => !IsOtherHeader(row, rows[i])).Count())];
        foreach (int k in Enumerable.Range(0, headers.Length).OrderByDescending(k => lengths[k]).Take(MostTried))
        {
            if (best?.Score > (int)Timing.Read + lengths[k] + 110)
                break;
            if (TimedTable(headers[k], lengths[k]) is { } found && !(best?.Score >= found.Score))
                best = found;
        }

        return best;
    }

    /// <summary>The table to which -Header gives its names. It starts at the first row of data that has as many cells.</summary>
    internal static TableStart? Under(string[] names, List<CsvRow> rows)
    {
        // A line of names or of units may hold a digit too, but the rows from there on all have as many numbers.
        List<CsvRow> fitting = rows.FindAll(row => IsData(row) && row.Width <= names.Length && row.Cells.Length >= names.Length);
        if (fitting.Count == 0)
            return null;

        int usual = fitting.GroupBy(CountValues).OrderByDescending(alike => alike.Count()).ThenByDescending(alike => alike.Key).First().Key;
        int first = rows.IndexOf(fitting.Find(row => 2 * CountValues(row) >= usual || row.Cells.Any(Cells.LooksDated))!);
        bool hasOwn = first > 0 && rows[first - 1].Cells.Length == rows[first].Cells.Length && !IsData(rows[first - 1]);
        return new(fitting.Count, names, rows[first].Line) { HeaderLine = hasOwn ? rows[first - 1].Line : 0 };

        static int CountValues(CsvRow row) => row.Cells.Count(StartsAsNumber);
    }

    /// <summary>The names in a header's cells. A comment may hold them, after its mark.</summary>
    internal static string[] NamesIn(string[] cells)
    {
        int width = Array.FindLastIndex(cells, name => name.Length > 0) + 1;
        return [.. cells.Take(width > 0 ? width : cells.Length).Select(name => name.TrimStart('#', ' '))];
    }

    private static bool StartsAsNumber(string cell) =>
        cell.Length > 0 && (char.IsDigit(cell[0]) || (cell.Length > 1 && cell[0] is '-' or '+' or '−' or '.' && char.IsDigit(cell[1])));

    internal static bool IsData(CsvRow row) =>
        !Cells.IsComment(row.Text) && Array.Exists(row.Cells, cell => StartsAsNumber(cell) || Cells.LooksDated(cell));

    private static bool MayBeHeader(CsvRow row) => Array.Find(row.Cells, cell => cell.Length > 0) is { } first && !StartsAsNumber(first)
        && !Array.Exists(row.Cells, Cells.LooksDated) && row.Cells.Length <= ColumnMap.MostColumns;

    private static bool IsOtherHeader(CsvRow row, CsvRow header) =>
        row.Cells.Length > 1 && row.Text[0] != '#' && !IsData(row) && row.Text != header.Text && !row.Cells.All(Cells.IsMissing);

    /// <summary>The header with the units that loggers put in a row of their own, or null if the row below is not that.</summary>
    private static string[]? WithUnits(string[] header, CsvRow below)
    {
        if (Array.Exists(below.Cells, cell => Cells.Number(cell) is not null || Cells.LooksDated(cell)))
            return null;

        string[] joined = [.. header];
        bool isUnderstood = false;
        for (int column = 0; column < header.Length; column++)
        {
            Field? field = Cells.IsMissing(below[column]) ? null : new ColumnHeader(header[column]).Field;
            if (field is null || field == Fields.Name || field == Fields.TimeZone || TimeParts.Contains(field) || below[column] == "TS")
                continue;
            if (below[column].Any(char.IsDigit) && (field == Fields.Latitude || field == Fields.Longitude))
                return null;

            var withUnit = new ColumnHeader(joined[column] = $"{header[column]} ({below[column].Trim('(', ')', '[', ']')})");
            isUnderstood |= withUnit.Field is not null && HeaderWords.UnitOf(withUnit) is not null;
        }

        return isUnderstood || (below.Cells.Contains("-") && below.Cells.All(Cells.IsMissing)) ? joined : null;
    }

    /// <summary>The widest header, if it lacks a column that -Column names. Mapping its columns gives the error that says so.</summary>
    private TableStart? Misnamed()
    {
        CsvRow? widest = rows.Where(MayBeHeader).OrderByDescending(row => row.Cells.Length).FirstOrDefault();
        bool lacksColumn = widest is { Cells.Length: > 1 } && !choices.Suit(NamesIn(widest.Cells));
        return lacksColumn ? new(-1, widest!.Cells, widest.Line + 1) { HeaderLine = widest.Line } : null;
    }

    /// <summary>The index of the first row of data close below a row, or −1.</summary>
    private int FirstDataBelow(int header)
    {
        for (int i = header + 1, passed = 0; i < rows.Count && passed <= MostRowsOfUnits; i++)
        {
            if (IsData(rows[i]))
                return i;
            passed += rows[i].Text[0] == '#' && rows[header].Text[0] != '#' ? 0 : 1;
        }

        return -1;
    }

    private TableStart? TimedTable(int index, int length)
    {
        CsvRow header = rows[index];
        int first = FirstDataBelow(index);
        string[] cells = (first > index + 1 ? WithUnits(header.Cells, rows[index + 1]) : null) ?? header.Cells, names = NamesIn(cells);
        string[][] samples = [.. rows.Skip(first).Take(Math.Min(length, RowsSampled)).Select(row => row.Cells)];
        bool isCommentAboveNames = header.Text[0] == '#' && cells == header.Cells && first > index + 1
            && rows[first - 1].Text[0] != '#' && rows[first - 1].Width >= names.Length;
        if (isCommentAboveNames || !Array.Exists(samples, row => row.Length >= names.Length && NamesIn(row).Length <= cells.Length))
            return null;

        var map = new ColumnMap(names, samples, choices.Suit(names) ? choices : choices.Unnamed());
        Timing timing = TimingOf(map, samples);

        // Under the wrong delimiter, whole lines that start with a date look like one column of dates.
        bool isUnparted = names.Length == 1 && map.Headers[0].Field is null && names[0].IndexOfAny([',', ';', '|', '\t']) >= 0;
        if (timing == Timing.None || isUnparted)
            return null;

        // Of a header and the rows of units below it, the one that names most wins.
        int fields = map.Columns.Count(column => column.IsChosen || column.Header.Field is not null);
        int named = 2 * Math.Min(fields, 20) + Math.Min(names.Length, 40);

        // The lines above a table may look like a small one, but only the table runs on to the end.
        named += first + length == rows.Count ? 10 : 0;
        return new((int)timing + length + named, cells, rows[first].Line) { HeaderLine = header.Line };
    }

    private Timing TimingOf(ColumnMap map, string[][] samples)
    {
        bool hasDates = map.Time.Columns.Any(column => Array.Exists(samples, row => map.Evidence.LooksDated(Cells.At(row, column))));
        bool hasNumbers = map.Time.Columns.Any(column => Array.Exists(samples, row => Cells.Number(Cells.At(row, column)) is not null));
        if (map.Time.Exists && (hasDates || hasNumbers || (ReferenceEquals(map.Choices, choices) && choices.Names.Any())))
            return Timing.Read;

        var unused = new UnusedColumns(map);
        bool isUnread = map.Time.Exists || map.Time.UnreadPart >= 0 || Array.Exists(samples, row => unused.WithTime(row) >= 0);
        return isUnread ? Timing.InUnreadColumn : Timing.None;
    }

    /// <summary>The header is the last row to name a latitude before a row that holds one, since a title may have the word too.</summary>
    /// <param name="timed">A table of times, which ends the sites if it starts below them.</param>
    private TableStart? BelowLatitude(TableStart? timed)
    {
        TableStart? found = null;
        for (int i = 0, column = -1; i < rows.Count && !(found is not null && StartsAsNumber(rows[i][column])); i++)
        {
            CsvRow row = rows[i];
            if (!MayNameLatitude(row.Cells) || Preamble.IsEntry(row))
                continue;

            ColumnMap.CheckCount(row.Cells.Length);
            ColumnHeader[] headers = Array.ConvertAll(row.Cells, cell => new ColumnHeader(cell));
            int named = LatitudeIn(headers), score = headers.Count(header => header.Field is not null);
            if ((named < 0 && !ColumnEvidence.IsOwnHeader(headers)) || score < found?.Score)
                continue;

            string[] header = row.Cells;
            if (i + 1 < rows.Count && WithUnits(header, rows[i + 1]) is { } withUnits)
                (header, i) = (withUnits, i + 1);
            int nextLine = rows[i].Line + rows[i].Text.Count(c => c == '\n') + 1;
            (found, column) = (new(score, header, nextLine) { HeaderLine = row.Line }, named);
        }

        bool isAboveTimes = timed is { Score: >= (int)Timing.Read } && timed.HeaderLine > found?.FirstLine;
        return isAboveTimes && !NamesLatitude(timed!.Header) ? found! with { EndLine = timed.HeaderLine } : found;
    }

    /// <summary>A quick test, which most rows of data fail.</summary>
    private bool MayNameLatitude(string[] cells) => choices.NameOf(Fields.Latitude) is { } name
        ? ColumnChoices.IndexOf(name, cells) >= 0
        : Array.Exists(cells, cell => cell == "Kyear" || Has(cell, "lat") || Has(cell, "bre"));

    private static bool Has(string cell, string letters) => cell.IndexOf(letters, StringComparison.OrdinalIgnoreCase) >= 0;

    private bool NamesLatitude(string[] cells) => LatitudeIn(Array.ConvertAll(cells, cell => new ColumnHeader(cell))) >= 0;

    private int LatitudeIn(ColumnHeader[] headers)
    {
        if (choices.NameOf(Fields.Latitude) is { } name)
            return ColumnChoices.IndexOf(name, Array.ConvertAll(headers, header => header.Text));

        bool hasLongitude = Array.Exists(headers, header => header.Field == Fields.Longitude);
        return Array.FindIndex(headers, header => header.Field == Fields.Latitude && (hasLongitude || !header.IsGuess));
    }
}
