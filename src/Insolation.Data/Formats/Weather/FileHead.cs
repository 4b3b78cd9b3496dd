using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>The first rows of a text file as one delimiter parts them, in which each format looks for its header.</summary>
internal sealed class FileHead
{
    private const int LinesSampled = 120;

    private readonly TextFile file;
    private readonly List<(int Number, string Text)> lines;
    private readonly DigitGroups groups;

    private FileHead(TextFile file, List<(int Number, string Text)> lines, char delimiter, TextRules rules)
    {
        (this.file, this.lines, Delimiter, Rules) = (file, lines, delimiter, rules);
        Rows = [.. new CsvRows(delimiter).Read(lines)];
        groups = new(Rows);
        Rows = Rows.ConvertAll(groups.Remove);
    }

    internal char Delimiter { get; }

    internal TextRules Rules { get; }

    /// <summary>The first rows that are not empty.</summary>
    internal List<CsvRow> Rows { get; }

    /// <summary>One of <see cref="Rows"/>, or an empty row beyond them.</summary>
    internal CsvRow this[int index] => index >= 0 && index < Rows.Count ? Rows[index] : new(0, "", []);

    /// <summary>The head as each likely delimiter parts it, since a spreadsheet may have saved the file again.</summary>
    internal static IEnumerable<FileHead> Of(TextFile file, char? delimiter, TextRules rules)
    {
        List<(int Number, string Text)> lines = [.. file.Lines().Take(LinesSampled)];
        string marks = delimiter?.ToString() ?? string.Concat(",;\t|".Where(mark => lines.Exists(line => line.Text.IndexOf(mark) >= 0)));
        return (marks.Length > 0 ? marks : ",").Select(mark => new FileHead(file, lines, mark, rules));
    }

    /// <summary>The error for a file that starts as a format does, and ends before its rows.</summary>
    internal static InsolationException CutShort(string format, string lack) =>
        new(DataErrorIds.TruncatedFile, $"The file starts as {format} does, but has no {lack}, so it is cut short. Download it again.");

    internal FileHead PartedBy(char delimiter) => new(file, lines, delimiter, Rules);

    /// <summary>The index of the first row that passes a test, or −1.</summary>
    internal int IndexOf(Predicate<CsvRow> test) => Rows.FindIndex(test);

    /// <summary>The value in the first line that starts with a label, as in "Latitude (deg): 45" or "Latitude,45"; or null.</summary>
    internal string? ValueOf(string label) => Rows.Find(row => CellText.Starts(TextOf(row), label)) is { } found ? ValueOf(found) : null;

    /// <summary>A line of prose, less the quotes and the padding that a spreadsheet gives it, and any # before it.</summary>
    internal string TextOf(CsvRow row) => row.Text.Trim(Delimiter, ' ', '\t').TrimStart('"', '#', ' ').TrimEnd('"');

    /// <summary>All the file's rows below one, less comments and the repeats of that row that joined files have.</summary>
    internal IEnumerable<CsvRow> RowsBelow(CsvRow header) => new CsvRows(Delimiter)
        .Read(file.Lines().SkipWhile(line => line.Number <= header.Line))
        .Where(row => row.Text[0] != '#' && row.Text != header.Text && row[0] != "```")
        .Select(groups.Remove);

    private static string ValueOf(CsvRow row)
    {
        // The label may have the delimiter within its brackets.
        int label = row[0].Contains("(") && !row[0].Contains(")") ? 1 : 0, colon = row[label].IndexOf(':');
        return colon < 0 || colon == row[label].Length - 1 ? row[label + 1] : row[label].Substring(colon + 1).Trim();
    }
}
