using System.Text.RegularExpressions;
using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Horizons;

/// <summary>The rows of numbers in a horizon file, and the text before and after them.</summary>
/// <remarks>Every line between the first row and the last counts as one, so that a damaged row fails the file.</remarks>
internal sealed class HorizonTable
{
    private static readonly Regex
        StartsWithNumber = new(@"^[\s""';,|]*[-+−–]?[.,]?\d"),
        SpaceBetweenNumbers = new(@"[\d°""]\s+[-+−–""]?\.?\d"),
        MissingValue = new("^(#?N/?A|NaN|null|none)$", RegexOptions.IgnoreCase);

    internal HorizonTable(TextFile file, List<(int Number, string Text)> lines)
    {
        Notes = string.Join("\n", lines.Select(line => line.Text).Where(text => !StartsWithNumber.IsMatch(text)));
        Delimiter = file.Options.Delimiter
            ?? FindDelimiter([.. lines.Select(line => line.Text).Where(text => StartsWithNumber.IsMatch(text))]);
        List<CsvRow> all = [.. file.Rows(Delimiter).Select(WithoutPadding)];

        // What stands above a header is a title, even if it has numbers. A header that comes again is from a page break.
        int last = all.FindLastIndex(IsData);
        int header = all.FindIndex(0, last + 1, row => !IsData(row) && HorizonColumns.IsHeader(row.Text));
        int first = all.FindIndex(header + 1, IsData);
        Header = header < 0 ? null : all.Take(first).Last(row => !IsData(row) && HorizonColumns.IsHeader(row.Text));
        if (last < 0)
            return;

        Rows = all.GetRange(first, last - first + 1).FindAll(row => !IsComment(row) && row.Text != Header?.Text);
        LeftOut = [.. all.Where((row, i) => (i == first - 1 || i == last + 1) && ResemblesRow(row))];
    }

    internal char Delimiter { get; }

    /// <summary>The last line above the rows that names an azimuth and an elevation, or null.</summary>
    internal CsvRow? Header { get; }

    internal List<CsvRow> Rows { get; } = [];

    /// <summary>Lines next to the rows that were taken for a title or a legend, but may be damaged rows.</summary>
    internal List<CsvRow> LeftOut { get; } = [];

    /// <summary>Titles, comments, the header and legends.</summary>
    internal string Notes { get; }

    private static bool IsComment(CsvRow row) =>
        row.Text.TrimStart().TrimStart('"') is var text && (Cells.IsComment(text) || text.StartsWith("//", StringComparison.Ordinal));

    /// <summary>A row starts with a number, or has two beside a label. Under a space, a title's words would pass for labels.</summary>
    private bool IsData(CsvRow row) =>
        SkylineText.IsAngle(row[0]) || MissingValue.IsMatch(row[0]) || (row.Cells.Length == 0 && StartsWithNumber.IsMatch(row.Text))
        || (Delimiter != ' ' && !IsComment(row) && row.Cells.Count(SkylineText.IsAngle) > 1);

    /// <summary>The mark that most rows have. Numbers with only a space between them show that a comma is a decimal mark.</summary>
    private static char FindDelimiter(string[] rows)
    {
        foreach (char mark in ";|\t")
        {
            if (Most(text => text.Trim().Split(mark).Length > 1))
                return mark;
        }

        return Most(SpaceBetweenNumbers.IsMatch) ? ' ' : ',';

        bool Most(Func<string, bool> has) => 2 * rows.Count(has) > rows.Length;
    }

    /// <summary>Whether a line that is no row has the shape of one, and so may be a damaged first or last row.</summary>
    private bool ResemblesRow(CsvRow row) =>
        row.Cells.Length == Rows[0].Cells.Length && (row.Cells.Length == 1 || Array.Exists(row.Cells, SkylineText.IsAngle))
        && !IsComment(row) && !HorizonColumns.NamesElevation(row.Text);

    /// <summary>Drops the empty cells that a spreadsheet leaves at the end, and those between PVGIS's doubled tabs.</summary>
    private CsvRow WithoutPadding(CsvRow row)
    {
        string[] cells = [.. row.Cells.Take(row.Width)];
        if (Delimiter == '\t' && cells.Count(cell => cell.Length > 0) == 2)
            cells = Array.FindAll(cells, cell => cell.Length > 0);
        else if (Delimiter == '\t' && cells.Where((_, i) => i % 2 == 1).All(cell => cell.Length == 0))
            cells = [.. cells.Where((_, i) => i % 2 == 0)];
        return row with { Cells = cells };
    }
}
