using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace Insolation.Data.Tables;

/// <summary>A row of a delimited file.</summary>
/// <param name="Line">The number of the line on which it starts.</param>
/// <param name="Text">The row as it is in the file.</param>
/// <param name="Cells">Its trimmed cells, or none if its quotes do not pair up.</param>
internal sealed record CsvRow(int Line, string Text, string[] Cells)
{
    /// <summary>A cell, or empty text for a column that the row or the file lacks.</summary>
    internal string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>Turns lines into rows, and leaves out the empty ones.</summary>
/// <remarks>
/// Sylvan.Data.Csv splits and unquotes those with quotes. It cannot count lines or go on after a stray quote,
/// so it is given only rows whose quotes pair up, a batch at a time.
/// </remarks>
internal sealed class CsvRows
{
    private const int BatchLength = 16 * 1024, MostLinesInRow = 200;
    private const string OpenQuote = "\"(?>[^\"]+|\"\")*";

    private readonly char delimiter;
    private char[] buffer = [];

    /// <param name="delimiter">A space stands for any run of spaces and tabs.</param>
    internal CsvRows(char delimiter) => this.delimiter = delimiter;

    /// <summary>Matches a row whose quotes pair up. Like <see cref="Unfinished"/>, it is built when the first quote is met.</summary>
    private Regex Whole => field ??= new($@"^{CellPattern}(?:{GapPattern}{CellPattern})*\z");

    /// <summary>Matches a row that ends within a quoted cell.</summary>
    private Regex Unfinished => field ??= new($@"^(?:{CellPattern}{GapPattern})*{Padding}{OpenQuote}\z");

    private string Marks => delimiter == ' ' ? @" \t" : $@"\u{(int)delimiter:X4}";

    private string GapPattern => delimiter == ' ' ? $"(?>[{Marks}]+)" : Marks;

    private string Padding => delimiter == ' ' ? "" : " *";

    private string CellPattern => $"(?>{Padding}(?<cell>{OpenQuote}\"){Padding}|(?!{Padding}\")(?<cell>[^{Marks}\n]*))";

    internal static bool CanDelimit(char mark) =>
        mark is ((>= ' ' and <= '~') or '\t') and not ('"' or '#' or '.' or '-') && !char.IsLetterOrDigit(mark);

    internal IEnumerable<CsvRow> Read(IEnumerable<(int Number, string Text)> lines)
    {
        List<CsvRow> batch = [];
        StringBuilder text = new();
        foreach ((CsvRow row, string? clean) in Records(lines))
        {
            if (batch.Count == 0 && clean is not null && !clean.Contains("\""))
            {
                string[] cells = SplitPlain(clean);
                if (HasContent(cells))
                    yield return new(row.Line, row.Text, cells);
                continue;
            }

            // The leading cell keeps the library from taking a row that starts with # for a comment.
            batch.Add(row);
            text.Append('x').Append(clean is null ? "" : delimiter + clean).Append('\n');
            if (text.Length < BatchLength)
                continue;
            foreach (CsvRow split in Split(batch, text))
                yield return split;
        }

        foreach (CsvRow split in batch.Count > 0 ? Split(batch, text) : [])
            yield return split;
    }

    private static bool HasContent(string[] cells) => Array.Exists(cells, cell => cell.Length > 0);

    private string[] SplitPlain(string text)
    {
        string[] cells = text.Split(delimiter);
        for (int i = 0; i < cells.Length; i++)
            cells[i] = cells[i].Trim();
        return cells;
    }

    /// <summary>Each row with its text as the library should see it. A quote that never closes spoils only its own line.</summary>
    private IEnumerable<(CsvRow Row, string? Clean)> Records(IEnumerable<(int Number, string Text)> lines)
    {
        using IEnumerator<(int Number, string Text)> source = lines.GetEnumerator();
        List<(int Number, string Text)> ahead = [];
        while (Has(0))
        {
            string text = ahead[0].Text;
            string? clean = Clean(text);
            int taken = 1;
            bool isOpen = clean is null && Unfinished.IsMatch(text);
            for (; isOpen && taken < MostLinesInRow && text.Length < TextFile.LongestLine && Has(taken); taken++)
            {
                text += "\n" + ahead[taken].Text;
                isOpen = !ahead[taken].Text.Contains("\"") || ((clean = Clean(text)) is null && Unfinished.IsMatch(text));
            }

            yield return (new(ahead[0].Number, clean is null ? ahead[0].Text : text, []), clean);
            ahead.RemoveRange(0, clean is null ? 1 : taken);
        }

        bool Has(int index)
        {
            if (index == ahead.Count && source.MoveNext())
                ahead.Add(source.Current);
            return index < ahead.Count;
        }
    }

    /// <summary>The row without padding around its quotes, or null if they do not pair up.</summary>
    private string? Clean(string text)
    {
        if (!text.Contains("\""))
            return delimiter == ' ' ? string.Join(" ", text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)) : text;

        Match match = Whole.Match(delimiter == ' ' ? text.Trim() : text);
        IEnumerable<string> cells = match.Groups["cell"].Captures.Cast<Capture>().Select(cell => cell.Value);
        return match.Success ? string.Join(delimiter.ToString(), cells) : null;
    }

    /// <summary>Fills in a batch's cells, and empties it. Only this method names the library, so only quotes load it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private List<CsvRow> Split(List<CsvRow> batch, StringBuilder text)
    {
        List<CsvRow> rows = new(batch.Count);
        if (buffer.Length < text.Length + 256)
            buffer = new char[2 * text.Length + 256];
        CsvDataReaderOptions options = new() { HasHeaders = false, Delimiter = delimiter, CsvStyle = CsvStyle.Lax };
        using var reader = CsvDataReader.Create(new StringReader(text.ToString()), buffer, options);
        foreach (CsvRow row in batch)
        {
            string[] cells = new string[reader.Read() ? reader.RowFieldCount - 1 : 0];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = reader.GetString(i + 1).Trim();
            if (cells.Length == 0 || HasContent(cells))
                rows.Add(row with { Cells = cells });
        }

        batch.Clear();
        text.Clear();
        return rows;
    }
}
