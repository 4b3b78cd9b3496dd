using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>The first rows of a text file as one delimiter parts them, in which each format looks for its header.</summary>
internal sealed class FileHead
{
    private const int LinesSampled = 120;

    private FileHead(TextFile file, char delimiter, WeatherRequest request, TextRules rules)
    {
        (File, Request, Rules) = (file, request, rules);
        Rows = [.. file.Rows(delimiter).Take(LinesSampled)];

        // The decimal mark is a point, as published, unless a spreadsheet has saved most numbers with a comma.
        DecimalMarks marks = new();
        bool hasCommas = Rows.Exists(row => Array.Exists(row.Cells, cell => cell.Contains(",") && Cells.Number(cell) is not null));
        foreach (string cell in hasCommas ? Rows.SelectMany(row => row.Cells) : [])
            marks.See(cell);
        Dialect = new(delimiter, marks.Usual ?? '.', IsGrouped: true);
        Rows = Rows.ConvertAll(row => row with { Cells = Array.ConvertAll(row.Cells, Dialect.Ungrouped) });
    }

    internal TextFile File { get; }

    internal Dialect Dialect { get; }

    /// <summary>What was typed.</summary>
    internal WeatherRequest Request { get; }

    internal TextRules Rules { get; }

    /// <summary>The first rows that are not empty.</summary>
    internal List<CsvRow> Rows { get; }

    /// <summary>One of <see cref="Rows"/>, or an empty row beyond them.</summary>
    internal CsvRow this[int index] => index >= 0 && index < Rows.Count ? Rows[index] : new(0, "", []);

    /// <summary>The head as each likely delimiter parts it, since a spreadsheet may have saved the file again.</summary>
    internal static IEnumerable<FileHead> Of(TextFile file, WeatherRequest request, TextRules rules)
    {
        string text = string.Concat(file.Lines().Take(LinesSampled).Select(line => line.Text));
        string marks = file.Options.Delimiter?.ToString() ?? string.Concat(",;\t|".Where(mark => text.IndexOf(mark) >= 0));
        return (marks.Length > 0 ? marks : ",").Select(mark => new FileHead(file, mark, request, rules));
    }

    /// <summary>The error for a file that starts as a format does, and ends before its rows.</summary>
    internal static InsolationException CutShort(string format, string lack) =>
        new(DataErrorIds.TruncatedFile, $"The file starts as {format} does, but has no {lack}, so it is cut short. Download it again.");

    internal FileHead PartedBy(char delimiter) => new(File, delimiter, Request, Rules);

    /// <summary>The index of the first row that passes a test, or −1.</summary>
    internal int IndexOf(Predicate<CsvRow> test) => Rows.FindIndex(test);

    /// <summary>The value in the first line that starts with a label, as in "Latitude (deg): 45" or "Latitude,45"; or null.</summary>
    internal string? ValueOf(string label) => Rows.Find(row => CellText.Starts(TextOf(row), label)) is { } found ? ValueOf(found) : null;

    /// <summary>A line of prose, less the quotes and the padding that a spreadsheet gives it, and any # before it.</summary>
    internal string TextOf(CsvRow row) => row.Text.Trim(Dialect.Delimiter, ' ', '\t').TrimStart('"', '#', ' ').TrimEnd('"');

    /// <summary>All the file's rows below one, less comments and the repeats of that row that joined files have.</summary>
    /// <param name="header">The row of names, or else the last one above the data.</param>
    /// <param name="isNote">Picks out a legend or totals.</param>
    internal TableRows RowsBelow(CsvRow header, Predicate<CsvRow>? isNote = null) =>
        new(File, Dialect, header, header.Line + 1) { IsNote = row => Cells.IsComment(row.Text) || isNote?.Invoke(row) == true };

    private static string ValueOf(CsvRow row)
    {
        // The label may have the delimiter within its brackets.
        int label = row[0].Contains("(") && !row[0].Contains(")") ? 1 : 0, colon = row[label].IndexOf(':');
        return colon < 0 || colon == row[label].Length - 1 ? row[label + 1] : row[label].Substring(colon + 1).Trim();
    }
}
