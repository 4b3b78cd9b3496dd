using Insolation.Data.Columns;
using Insolation.Data.Formats;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Export;

/// <summary>Any table that has times, as the first lines of its file show it.</summary>
/// <remarks>Where those leave the order of day and month or the decimal mark open, it reads ahead until a row settles them.</remarks>
internal sealed class LogTable
{
    private const int RowsSampled = 100, DateLength = 10;
    private const string Lack = "No table with a column of times was found. Give the column's name, as in -Column @{ Time = 'logged' }.";

    private readonly Toa5? logger;
    private readonly ColumnConventions conventions;
    private readonly DecimalMarks marks;
    private readonly int[] numberColumns;

    /// <param name="head">The first lines.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="choices">What -Column says.</param>
    /// <param name="given">Has the culture, and takes the warnings and the notes.</param>
    internal LogTable(TextFile head, char? delimiter, ColumnChoices choices, TextRules given)
    {
        if (head.Lines().Take(RowsSampled).Any(line => line.Text.Contains("TOA5")))
            logger = FileHead.Of(head, delimiter, given).Select(Toa5.Read).FirstOrDefault(header => header is not null);
        choices = logger?.WithUsualColumns(choices) ?? choices;
        Table = Find(head, logger?.Delimiter ?? delimiter, choices, given);
        Rules.ChosenCulture = given.ChosenCulture;
        Map = Table.MapColumns(choices);
        (conventions, marks) = (new(Map), new(Table.Delimiter));
        int[] ofTime = [.. Map.Time.Columns];
        numberColumns = [.. Enumerable.Range(0, Map.Headers.Length).Except(ofTime)];
        CheckTime();
    }

    internal CsvTable Table { get; }

    internal ColumnMap Map { get; }

    internal TextRules Rules => Table.Rules;

    /// <summary>Whether the columns or the lines above them say where.</summary>
    internal bool HasSite => Map.Latitude is not null || Map[Fields.Place] is not null || Table.Preamble.HasSite;

    /// <summary>The file's own, or else that of a culture that was asked for, or else a point.</summary>
    internal char DecimalMark =>
        marks.Mark ?? (Table.Delimiter != ',' && Rules.ChosenCulture?.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.');

    /// <summary>The span of each row, where the file's format says that its values are means.</summary>
    internal Interval? StatedSpan() => logger?.IntervalOf(Map.IndexOf(Fields.GHI), [.. Table.FirstRows], row =>
    {
        WrittenTime time = Map.Time.Read(row.Cells, Rules);
        return time.Date!.Value.Ticks + (time.Clock ?? 0);
    });

    /// <summary>Settles the <see cref="Rules"/> and the <see cref="DecimalMark"/>.</summary>
    /// <param name="file">The table's.</param>
    /// <param name="pulse">Is called often, and may throw to stop the work.</param>
    internal void Survey(SourceFile file, Action pulse)
    {
        int dateColumn = -1;
        int[] mayHoldDate = [Map.IndexOf(Fields.IntervalStart), Map.Time.Time, Map.Time.Date];
        foreach (CsvRow row in Table.FirstRows.Take(RowsSampled))
        {
            See(row);
            foreach (int column in mayHoldDate)
                dateColumn = StartsWithDayOrMonth(row[column]) ? column : dateColumn;
        }

        conventions.Settle(Rules);
        if (IsOpen(dateColumn))
            ReadAhead(new(file.FromStart(Table.Delimiter), Table.Delimiter), dateColumn, pulse);
        Rules.DecimalMark ??= marks.IsSure ? marks.Mark.ToString() : null;
    }

    private static bool StartsWithDayOrMonth(string cell) => cell.IndexOfAny(['/', '.', '-']) is 1 or 2 && char.IsDigit(cell[0]);

    /// <summary>A log that has no rows yet gains its names.</summary>
    private static TableStart? LoneHeader(List<CsvRow> rows, ColumnChoices choices) =>
        rows.Count == 1 && rows[0] is var header && choices.Suit(header.Cells) && new ColumnMap(header.Cells, [], choices).Time.Exists
            ? new(header.Cells.Length, header.Cells, int.MaxValue) { HeaderLine = header.Line }
            : null;

    /// <summary>A table of a single column shows no delimiter, and gets a comma if it can.</summary>
    private CsvTable Find(TextFile head, char? delimiter, ColumnChoices choices, TextRules given)
    {
        CsvTable table = Among(SiteFile.Delimiters + " ");
        return table.Start.Header.Length == 1 ? Among("," + table.Delimiter) : table;

        CsvTable Among(string candidates) =>
            new(head, delimiter, candidates, StartIn, Lack, message => given.WarnOnce(message, message), given.Note);

        TableStart? StartIn(List<CsvRow> rows) => logger?.Start ?? new HeaderSearch(rows, choices).OfTimes() ?? LoneHeader(rows, choices);
    }

    private bool IsOpen(int dateColumn) => (dateColumn >= 0 && Rules.SettledDayFirst is null) || IsMarkOpen;

    private bool IsMarkOpen => marks.Mark is null && Table.Delimiter != ',';

    private void CheckTime()
    {
        Map.Time.Check();
        if (Map.Time.Exists || Map[Fields.IntervalStart] is not null)
            return;

        var unused = new UnusedColumns(Map);
        int likely = Table.FirstRows.Take(RowsSampled).Select(row => unused.WithTime(row.Cells)).Append(-1).Max();
        throw new InsolationException(ErrorIds.MissingValue, "No column is read as the time. " + (likely >= 0
            ? unused.Fix(Fields.Time, likely)
            : "It takes a Time, or a Date, or all of Year, Month and Day. Name the columns, as in -Column @{ Time = 'logged' }."));
    }

    private void See(CsvRow row)
    {
        conventions.See(row);
        foreach (int column in numberColumns)
            marks.See(row[column]);
    }

    /// <summary>Only a row with a new date, or with a number that has decimals, is made text.</summary>
    private void ReadAhead(RowScanner row, int dateColumn, Action pulse)
    {
        byte[] buffer = new byte[RowScanner.BufferLength];
        var date = new CellMemory(dateColumn < 0 ? [] : [dateColumn], DateLength);
        for (; IsOpen(dateColumn) && row.Refill(buffer); pulse())
        {
            while (IsOpen(dateColumn) && row.MoveNext(Table.Start.FirstLine))
            {
                bool isNews = (Rules.SettledDayFirst is null && date.Changes(row)) || (IsMarkOpen && HasDecimals(row));
                if (isNews && row.Line >= Table.Start.FirstLine && row.ToRow() is var text && Table.Fits(text) && text.Text.Length > 0
                    && !Table.IsSkipped(text))
                {
                    See(text);
                    conventions.Settle(Rules);
                }
            }
        }
    }

    private bool HasDecimals(RowScanner row)
    {
        foreach (int column in numberColumns)
        {
            (int start, int end) = (row.StartOf(column), row.EndOf(column));
            if (QuickNumber.TryRead(row.Bytes, start, end, '.', out _) != QuickNumber.TryRead(row.Bytes, start, end, ',', out _))
                return true;
        }

        return false;
    }
}
