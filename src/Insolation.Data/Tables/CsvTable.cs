using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>Where a table starts in a file, as one delimiter shows it.</summary>
/// <param name="Score">How well that delimiter fits; the best wins.</param>
/// <param name="Header">The columns' names, which are empty where the table has no header.</param>
/// <param name="FirstLine">The line on which its rows start.</param>
internal sealed record TableStart(int Score, string[] Header, int FirstLine);

/// <summary>The table in a text file: its delimiter, its columns, and the rows below them.</summary>
internal sealed class CsvTable
{
    private const int LinesSampled = 1000, TextSampled = 256 * 1024;

    private readonly TextFile file;
    private readonly TableStart start;
    private readonly char delimiter;
    private int line;

    /// <param name="file">An inspected file.</param>
    /// <param name="delimiter">The one given, or null to find it.</param>
    /// <param name="candidates">The delimiters to try. The earlier wins a tie.</param>
    /// <param name="find">Looks for the table in the first rows.</param>
    /// <param name="lack">Says what is missing where no table is found, and the fix.</param>
    /// <param name="warn">Takes the warnings.</param>
    internal CsvTable(TextFile file, char? delimiter, string candidates, Func<List<CsvRow>, TableStart?> find, string lack, Action<string> warn)
    {
        this.file = file;
        Rules = new(message => warn(line > 0 ? $"Line {line}: {message}" : message));

        int length = 0;
        List<(int Number, string Text)> sample =
            [.. file.Lines().SkipWhile(each => each.Text.Trim().Length == 0).Take(LinesSampled).TakeWhile(each => (length += each.Text.Length) < TextSampled)];
        if (sample.Count == 0)
            throw new InsolationException(DataErrorIds.InvalidHeader, "The file is empty.");
        if (Regex.Match(sample[0].Text, "^\"?sep=(.)", RegexOptions.IgnoreCase) is { Success: true } declared && CsvRows.CanDelimit(declared.Groups[1].Value[0]))
            candidates = declared.Groups[1].Value + candidates;

        (start, this.delimiter) = (delimiter?.ToString() ?? candidates).Select(each => (Start: find([.. new CsvRows(each).Read(sample)])!, each))
            .Where(found => found.Start is not null).OrderByDescending(found => found.Start.Score).FirstOrDefault();
        if (start is null)
            throw new InsolationException(DataErrorIds.InvalidHeader, $"{lack} The file starts with {Printable.Quote(sample[0].Text)}.");

        int width = Array.FindLastIndex(start.Header, name => name.Length > 0) + 1;
        Headers = [.. start.Header.Take(width > 0 ? width : start.Header.Length).Select(name => new ColumnHeader(name.TrimStart('#', ' ')))];
    }

    internal ColumnHeader[] Headers { get; }

    /// <summary>How this file's text is read. Its warnings name the line.</summary>
    internal TextRules Rules { get; }

    /// <summary>The rows, less comments and the repeats of the header that joined files have.</summary>
    internal IEnumerable<CsvRow> Rows() => new CsvRows(delimiter).Read(file.Lines().SkipWhile(each => each.Number < start.FirstLine))
        .Where(row => !IsComment(row) && !row.Cells.SequenceEqual(start.Header));

    /// <summary>The column for a field, or −1. Columns that tie for it are an error.</summary>
    internal int ColumnOf(Field field, Func<int, bool> mayGuess)
    {
        int[] found = [.. Enumerable.Range(0, Headers.Length)
            .Where(i => Headers[i].Field == field && (!Headers[i].IsGuess || mayGuess(i))).OrderBy(i => Headers[i].Rank)];
        if (found.Length > 1 && Headers[found[0]].Rank == Headers[found[1]].Rank && field != Fields.Name)
        {
            throw new InsolationException(DataErrorIds.AmbiguousField,
                $"The columns {Printable.Quote(Headers[found[0]].Text)} and {Printable.Quote(Headers[found[1]].Text)} could both be the {field.Name}. Rename one.");
        }

        return found.Length > 0 ? found[0] : -1;
    }

    /// <summary>The unit of a field's column. One that is not understood is an error, since its numbers could mean anything.</summary>
    internal HeaderWords.Unit UnitOf(int column) => HeaderWords.UnitOf(Headers[column]) ?? throw new InsolationException(DataErrorIds.InvalidHeader,
        $"The column {Printable.Quote(Headers[column].Text)} has a unit or a note that is not understood. Name it {Headers[column].Field!.Name} if it can be read as it is, or something else to pass it by.");

    /// <summary>Reads each row. A bad one is reported with its line and its cells, and the others go on.</summary>
    internal void Read(Action<CsvRow> read, Action<InsolationException, object> report)
    {
        foreach (CsvRow row in Rows())
        {
            line = row.Line;
            try
            {
                CheckWidth(row);
                read(row);
                if (row.Cells.Length < Headers.Length)
                    Rules.WarnOnce("short row", $"The row has {row.Cells.Length} of the {Headers.Length} cells. Those missing, here and in later rows, are taken to be the last ones.");
            }
            catch (InsolationException error)
            {
                report(InsolationException.Of(error.ErrorId, $"Line {line}: {error.Message}", error), AsRecord(row));
            }
        }

        if (line == 0)
            Rules.WarnOnce("no rows", "The table has a header and no rows.");
        line = 0;
    }

    /// <summary>Whether a row has cells, and no more than there are columns.</summary>
    internal bool Fits(CsvRow row) => row.Cells.Length > 0
        && (row.Cells.Length <= start.Header.Length || !HasSplitNumber(row)) && row.Cells.Skip(Headers.Length).All(cell => cell.Length == 0);

    /// <summary>The columns' names, each made different from those taken, which it joins.</summary>
    internal static string[] Distinct(IEnumerable<string> names, params string[] taken)
    {
        HashSet<string> used = new([.. taken, "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames", "PSStandardMembers"], StringComparer.OrdinalIgnoreCase);
        return [.. names.Select((name, i) =>
        {
            string stem = name.Length > 0 ? name : "H" + (i + 1).ToString(CultureInfo.InvariantCulture), free = stem;
            for (int copy = 2; !used.Add(free); copy++)
                free = stem + "_" + copy.ToString(CultureInfo.InvariantCulture);
            return free;
        })];
    }

    private void CheckWidth(CsvRow row)
    {
        if (row.Cells.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidRow, $"The quotes in {Printable.Quote(row.Text)} do not pair up. Close the quoted cell, and double any quote within it.");
        if (!Fits(row))
        {
            string fix = HasSplitNumber(row) ? "A number with a decimal comma needs quotes in a file with commas." : "Put quotes around a cell that holds the delimiter.";
            throw InsolationException.Of(DataErrorIds.InvalidRow, $"{Printable.Quote(row.Text)} has {row.Cells.Length} cells, and the table has {Headers.Length} columns. {fix}");
        }
    }

    /// <summary>A row that starts with # may be data, since a site can be named #1. Tables copied from Markdown end in a fence.</summary>
    private bool IsComment(CsvRow row) => row.Text[0] != '#' ? row[0] == "```"
        : row.Cells.Length < 2 || !row.Text.Any(char.IsDigit) || (row.Text[1] is ' ' or '#' && row.Cells.Length != start.Header.Length);

    /// <summary>Whether two neighbouring cells could be one number that was split at its decimal comma.</summary>
    private bool HasSplitNumber(CsvRow row) => delimiter == ',' && Regex.IsMatch(row.Text, "(?:^|,) *[-−]?[0-9]+,[0-9]+ *(?:,|$)");

    private object AsRecord(CsvRow row)
    {
        if (!Fits(row))
            return row.Text;
        string[] names = Distinct(Headers.Select(header => header.Text));
        return new TableRecord(names, [.. names.Select((_, column) => row[column])]);
    }
}
