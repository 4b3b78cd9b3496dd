using System.Globalization;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>The table in a text file: its delimiter, its columns, and the rows below them.</summary>
internal sealed class CsvTable
{
    private const int RowsSampled = 1000, TextSampled = 256 * 1024;

    private readonly List<CsvRow> firstRows;
    private Preamble? preamble;

    /// <param name="file">An inspected file.</param>
    /// <param name="candidates">The delimiters to try. The earlier wins a tie.</param>
    /// <param name="find">Looks for the table in the first rows.</param>
    /// <param name="lack">Says what is missing where no table is found, and the fix.</param>
    /// <param name="rules">Is to learn how this file's text is read, and takes the warnings.</param>
    /// <param name="advisesHeader">False for a cmdlet that has no -Header.</param>
    internal CsvTable(
        TextFile file, string candidates, Func<List<CsvRow>, TableStart?> find, string lack, TextRules rules, bool advisesHeader = true)
    {
        string firstLine = file.Lines().Select(line => line.Text).FirstOrDefault(text => text.Trim().Length > 0)
            ?? throw new InsolationException(DataErrorIds.InvalidHeader,
                file.Options.Skip > 0 ? "Nothing follows the lines that -Skip passes over. Give a smaller number." : "The file is empty.");
        TableStart? best = null;
        (Rules, firstRows) = (rules, []);
        List<CsvRow>? unsplit = null;
        foreach (char each in file.Options.Delimiter?.ToString() ?? DeclaredDelimiter(firstLine) + candidates)
        {
            // All the marks that the rows lack give the same single column, and the first of them wins that tie.
            if (unsplit is not null && Lack(unsplit, each))
                continue;
            List<CsvRow> rows = Sample(file, each);
            unsplit ??= Lack(rows, each) ? rows : null;
            ColumnMap.CheckCount(rows.Count == 0 || each == ' ' ? 0 : rows.Max(row => row.Cells.Length));
            TableStart? found = file.Options.Header is { } names ? HeaderSearch.Under(names, rows) : find(rows);

            // Cells may be padded with spaces, so those part a table only where no other mark does as well.
            int lead = each == ' ' && best?.Header.Length > 1 ? TableStart.ClearLead : 0;
            if (found is not null && !(best?.Score + lead >= found.Score))
                (best, Delimiter, firstRows) = (found, each, rows);
        }

        Start = best ?? throw new InsolationException(DataErrorIds.InvalidHeader,
            $"{(advisesHeader ? HeaderAdvice.For(file, each => Sample(file, each)) : null) ?? lack} " +
            $"The file starts with {Printable.Quote(firstLine)}.");
        Names = HeaderSearch.NamesIn(Start.Header);
        CsvRow header = firstRows.Find(row => row.Line == Start.HeaderLine) ?? new(0, "", Start.Header);
        Body = new(file, new(Delimiter), header, Start.FirstLine) { EndLine = Start.EndLine };
    }

    internal char Delimiter { get; }

    internal TableStart Start { get; }

    internal TableRows Body { get; }

    /// <summary>The columns' names, with the units of any row of them. Empty columns at the right are left out.</summary>
    internal string[] Names { get; }

    /// <summary>How this file's text is read.</summary>
    internal TextRules Rules { get; }

    /// <summary>What stands above the header.</summary>
    internal Preamble Preamble =>
        preamble ??= new([.. firstRows.TakeWhile(row => row.Line < (Start.HeaderLine > 0 ? Start.HeaderLine : Start.FirstLine))]);

    /// <summary>The first rows that fit the table, which are in memory.</summary>
    internal IEnumerable<CsvRow> FirstRows => firstRows.Where(row => Body.KindOf(row) == LineKind.Row && Fits(row));

    /// <summary>Finds out which column is which field.</summary>
    internal ColumnMap MapColumns(ColumnChoices? choices)
    {
        ColumnMap map = new(Names, [.. FirstRows.Select(row => row.Cells)], choices);
        Rules.DateFormat = map.Choices.DateFormat;
        return map;
    }

    /// <summary>The rows as text.</summary>
    internal IEnumerable<CsvRow> Rows() => Body.AsText();

    /// <summary>Reads each row. A bad one is reported with its line and its cells, and the others go on.</summary>
    internal void Read(Action<CsvRow> read, Action<InsolationException, object> report)
    {
        ErrorFlood.ReadEach(Rows(), ReadRow, row => ($"Line {row.Line}", AsRecord(row)), report, string.Join($"{Delimiter}", Start.Header));
        Rules.Line = 0;
        if (!Body.Each().Any())
            Rules.WarnOnce("no rows", "The table has a header and no rows.");

        void ReadRow(CsvRow row)
        {
            Body.CheckWidth(row, Names.Length);
            Rules.Line = row.Line;
            read(row);
            Rules.Line = 0;
            if (row.Cells.Length < Names.Length)
                TableRows.WarnOfShortRow(row, Names.Length, Rules);
        }
    }

    /// <summary>Whether a row has cells, and no more than there are columns.</summary>
    internal bool Fits(CsvRow row) => Body.Fits(row, Names.Length);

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

    private static List<CsvRow> Sample(TextFile file, char delimiter)
    {
        int length = 0;
        return [.. file.Rows(delimiter).Take(RowsSampled).TakeWhile((row, i) => (length += row.Text.Length) < TextSampled || i < 10)];
    }

    private static bool Lack(List<CsvRow> rows, char delimiter) =>
        rows.TrueForAll(row => row.Text.IndexOf(delimiter) < 0 && (delimiter != ' ' || row.Text.IndexOf('\t') < 0));

    /// <summary>The delimiter in a spreadsheet's line "sep=;", or empty text.</summary>
    private static string DeclaredDelimiter(string firstLine)
    {
        string text = firstLine.TrimStart('"');
        bool declares = text.Length > 4 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        return declares && Dialect.CanDelimit(text[4]) ? text.Substring(4, 1) : "";
    }

    private object AsRecord(CsvRow row) =>
        Fits(row) ? new TableRecord(Distinct(Names), [.. Names.Select((_, column) => row[column])]) : row.Text;
}
