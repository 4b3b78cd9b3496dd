using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>The table in a text file: its delimiter, its columns, and the rows below them.</summary>
internal sealed class CsvTable
{
    private const int LinesSampled = 1000, TextSampled = 256 * 1024;

    private readonly TextFile file;
    private readonly List<CsvRow> firstRows;
    private Preamble? preamble;
    private int line;

    /// <param name="file">An inspected file.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="candidates">The delimiters to try. The earlier wins a tie.</param>
    /// <param name="find">Looks for the table in the first rows.</param>
    /// <param name="lack">Says what is missing where no table is found, and the fix.</param>
    /// <param name="warn">Takes the warnings.</param>
    /// <param name="verbose">Takes the list of the columns that are read.</param>
    internal CsvTable(TextFile file, char? delimiter, string candidates, Func<List<CsvRow>, TableStart?> find, string lack,
        Action<string> warn, Action<string>? verbose = null)
    {
        this.file = file;
        Rules = new(message => warn(line > 0 ? $"Line {line}: {message}" : message), verbose);

        List<(int Number, string Text)> sample = FirstLines(file);
        TableStart? best = null;
        firstRows = [];
        foreach (char each in delimiter?.ToString() ?? DeclaredDelimiter(sample[0].Text) + candidates)
        {
            List<CsvRow> rows = [.. new CsvRows(each).Read(sample)];
            ColumnMap.CheckCount(rows.Count == 0 || each == ' ' ? 0 : rows.Max(row => row.Cells.Length));
            if (find(rows) is { } found && !(best?.Score >= found.Score))
                (best, Delimiter, firstRows) = (found, each, rows);
        }

        Start = best ?? throw new InsolationException(
            DataErrorIds.InvalidHeader, $"{lack} The file starts with {Printable.Quote(sample[0].Text)}.");
        Names = HeaderSearch.NamesIn(Start.Header);
    }

    internal char Delimiter { get; }

    internal TableStart Start { get; }

    /// <summary>The columns' names, with the units of any row of them. Empty columns at the right are left out.</summary>
    internal string[] Names { get; }

    /// <summary>How this file's text is read. Its warnings name the line.</summary>
    internal TextRules Rules { get; }

    /// <summary>What stands above the header.</summary>
    internal Preamble Preamble => preamble ??= new([.. firstRows.TakeWhile(row => row.Line < Start.HeaderLine)]);

    /// <summary>The first rows that fit the table, which are in memory.</summary>
    internal IEnumerable<CsvRow> FirstRows => OfTable(firstRows).Where(Fits);

    /// <summary>Finds out which column is which field.</summary>
    internal ColumnMap MapColumns(ColumnChoices? choices) => new(Names, [.. FirstRows.Select(row => row.Cells)], choices);

    /// <summary>The rows, less comments and the repeats of the header that joined files have.</summary>
    internal IEnumerable<CsvRow> Rows() =>
        OfTable(new CsvRows(Delimiter).Read(file.Lines().SkipWhile(each => each.Number < Start.FirstLine)));

    /// <summary>Reads each row. A bad one is reported with its line and its cells, and the others go on.</summary>
    internal void Read(Action<CsvRow> read, Action<InsolationException, object> report)
    {
        var flood = new ErrorFlood();
        foreach (CsvRow row in Rows())
        {
            line = row.Line;
            try
            {
                CheckWidth(row);
                read(row);
                if (row.Cells.Length < Names.Length)
                    WarnOfShortRow(row);
            }
            catch (InsolationException error)
            {
                if (flood.Admits(error))
                    report(InsolationException.Of(error.ErrorId, $"Line {line}: {error.Message}", error), AsRecord(row));
            }
        }

        if (line == 0)
            Rules.WarnOnce("no rows", "The table has a header and no rows.");
        line = 0;
        foreach (InsolationException summary in flood.Summaries())
            report(summary, string.Join(Delimiter.ToString(), Start.Header));
    }

    /// <summary>Whether a row has cells, and no more than there are columns.</summary>
    internal bool Fits(CsvRow row) => row.Cells.Length > 0 && (row.Cells.Length <= Names.Length || HasOnlyEmptyExtras(row));

    /// <summary>Whether a row is a comment or repeats the header.</summary>
    internal bool IsSkipped(CsvRow row) => IsComment(row) || (row[0] == Start.Header[0] && row.Cells.SequenceEqual(Start.Header));

    /// <summary>Refuses a row that does not fit.</summary>
    internal void CheckWidth(CsvRow row)
    {
        if (row.Cells.Length == 0)
        {
            throw new InsolationException(DataErrorIds.InvalidRow,
                $"The quotes in {Printable.Quote(row.Text)} do not pair up. Close the quoted cell, and double any quote within it.");
        }

        if (!Fits(row))
        {
            string fix = HasSplitNumber(row)
                ? "A number with a decimal comma needs quotes in a file with commas."
                : "Put quotes around a cell that holds the delimiter.";
            throw InsolationException.Of(DataErrorIds.InvalidRow,
                $"{Printable.Quote(row.Text)} has {row.Cells.Length} cells, and the table has {Names.Length} columns. {fix}");
        }
    }

    /// <summary>The columns' names, each made different from those taken, which it joins.</summary>
    internal static string[] Distinct(IEnumerable<string> names, params string[] taken)
    {
        string[] reserved = ["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames", "PSStandardMembers"];
        HashSet<string> used = new([.. taken, .. reserved], StringComparer.OrdinalIgnoreCase);
        Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);
        return [.. names.Select((name, i) =>
        {
            string stem = ColumnNames.OrNumber(name, i), free = stem;
            while (!used.Add(free))
            {
                copies[stem] = copies.TryGetValue(stem, out int copy) ? copy + 1 : 2;
                free = stem + "_" + copies[stem].ToString(CultureInfo.InvariantCulture);
            }

            return free;
        })];
    }

    private static List<(int Number, string Text)> FirstLines(TextFile file)
    {
        int length = 0;
        List<(int Number, string Text)> sample =
        [
            .. file.Lines().SkipWhile(each => each.Text.Trim().Length == 0).Take(LinesSampled)
                .TakeWhile(each => (length += each.Text.Length) < TextSampled),
        ];
        return sample.Count > 0 ? sample : throw new InsolationException(DataErrorIds.InvalidHeader, "The file is empty.");
    }

    /// <summary>The delimiter in a spreadsheet's line "sep=;", or empty text.</summary>
    private static string DeclaredDelimiter(string firstLine)
    {
        string text = firstLine.TrimStart('"');
        bool declares = text.Length > 4 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        return declares && CsvRows.CanDelimit(text[4]) ? text.Substring(4, 1) : "";
    }

    private IEnumerable<CsvRow> OfTable(IEnumerable<CsvRow> rows) =>
        rows.TakeWhile(row => row.Line < Start.EndLine).Where(row => row.Line >= Start.FirstLine && !IsSkipped(row));

    /// <summary>A row that starts with # may be data, since a site can be named #1. Tables copied from Markdown end in a fence.</summary>
    private bool IsComment(CsvRow row) => row.Text[0] switch
    {
        '#' => row.Cells.Length < 2 || !row.Text.Any(char.IsDigit)
            || (row.Text[1] is ' ' or '#' && row.Cells.Length != Start.Header.Length),
        ';' => Delimiter != ';',
        _ => row[0] == "```",
    };

    private bool HasOnlyEmptyExtras(CsvRow row) =>
        (row.Cells.Length <= Start.Header.Length || !HasSplitNumber(row)) && row.Cells.Skip(Names.Length).All(cell => cell.Length == 0);

    /// <summary>Whether two neighbouring cells could be one number that was split at its decimal comma.</summary>
    private bool HasSplitNumber(CsvRow row) => Delimiter == ',' && Regex.IsMatch(row.Text, "(?:^|,) *[-−]?[0-9]+,[0-9]+ *(?:,|$)");

    private void WarnOfShortRow(CsvRow row) => Rules.WarnOnce("short row",
        $"The row has {row.Cells.Length} of the {Names.Length} cells. " +
        "Those missing, here and in later rows, are taken to be the last ones.");

    private object AsRecord(CsvRow row) =>
        Fits(row) ? new TableRecord(Distinct(Names), [.. Names.Select((_, column) => row[column])]) : row.Text;
}
