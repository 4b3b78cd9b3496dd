using System.Runtime.CompilerServices;

namespace Insolation.Data.Tables;

/// <summary>What a line is to the table in its file.</summary>
internal enum LineKind
{
    /// <summary>No part of it: a title, a comment, a legend or a blank line.</summary>
    Text,

    /// <summary>The columns' names, or a repeat of them in joined files.</summary>
    Header,

    /// <summary>Cells that give no row: units, totals, or a row that is empty or bad.</summary>
    Filler,

    Row,
}

/// <summary>Which lines of a file are the rows of its table. They can be gone through any number of times.</summary>
/// <param name="File">An inspected file.</param>
/// <param name="Dialect">How it writes its cells.</param>
/// <param name="Header">The row of the columns' names, or another that stands last above the rows. Its line is 0 if there is none.</param>
/// <param name="FirstLine">The line on which the rows start.</param>
internal sealed record TableRows(TextFile File, Dialect Dialect, CsvRow Header, int FirstLine)
{
    /// <summary>The line on which another table starts below this one.</summary>
    internal int EndLine { get; init; } = int.MaxValue;

    /// <summary>Picks out a format's legend or totals. It is asked only about rows that do not start with a digit.</summary>
    internal Predicate<CsvRow>? IsNote { get; init; }

    private int FirstSplitLine => Header.Line > 0 ? Header.Line : FirstLine;

    /// <summary>Starts a pass through all the file's lines.</summary>
    internal RowScanner Scan() => File.Scan(Dialect, FirstSplitLine);

    /// <summary>The rows, as one scanner that moves on from each to the next.</summary>
    internal IEnumerable<RowScanner> Each() =>
        File.Each(Dialect, FirstSplitLine).TakeWhile(row => row.Line < EndLine).Where(row => KindOf(row) == LineKind.Row);

    internal IEnumerable<CsvRow> AsText() => Each().Select(row => row.ToRow());

    /// <summary>What is read from each of the first rows. A bad one is left out, since it is reported when the table is read.</summary>
    internal List<T> Sample<T>(int rows, Func<RowScanner, T> read)
        where T : struct => [.. Each().Take(rows).Select(row => Try.OrNull<T?>(() => read(row))).OfType<T>()];

    /// <summary>Most rows show by their first byte what they are, which spares them being made text.</summary>
    [MethodImpl(Jit.Inline)]
    internal LineKind KindOf(RowScanner row)
    {
        if (row.Line < FirstLine || row.Line >= EndLine || row.IsEmpty(0))
            return row.Line < Header.Line ? LineKind.Text : KindOf(row.ToRow());

        byte first = row.Bytes[row.StartOf(0)];
        bool isData = (uint)(first - '0') <= 9 || (IsNote is null && first is not ((byte)'#' or (byte)';' or (byte)'`' or >= 0x80));
        return isData && (Header[0].Length == 0 || first != Header[0][0]) ? LineKind.Row : KindOf(row.ToRow());
    }

    internal LineKind KindOf(CsvRow row)
    {
        if (row.Line < Header.Line || row.Line >= EndLine || row.Text.Trim().Length == 0)
            return LineKind.Text;
        if (row.Line == Header.Line || (Header.Width > 0 && row.Cells.SequenceEqual(Header.Cells)))
            return LineKind.Header;
        if (IsComment(row) || (row.Line < FirstLine && Header.Line == 0))
            return LineKind.Text;
        if (IsNote?.Invoke(row) == true)
            return row.Cells.Length == Header.Cells.Length && row.Cells.Length > 2 && row.Text[0] != '#' ? LineKind.Filler : LineKind.Text;
        return row.Line >= FirstLine && !row.IsEmpty ? LineKind.Row : row.Cells.Length > 1 ? LineKind.Filler : LineKind.Text;
    }

    /// <summary>Refuses a row that does not fit a table of some width.</summary>
    internal void CheckWidth(CsvRow row, int width, bool allowsShort = true)
    {
        if (row.Cells.Length == 0)
        {
            throw new InsolationException(DataErrorIds.InvalidRow,
                $"The quotes in {Printable.Quote(row.Text)} do not pair up. Close the quoted cell, and double any quote within it.");
        }

        if (!Fits(row, width) || (row.Cells.Length < width && !allowsShort))
        {
            string fix = row.Cells.Length < width ? "Mend the row."
                : HasSplitNumber(row) ? "A number with a decimal comma needs quotes in a file with commas."
                : "Put quotes around a cell that holds the delimiter.";
            throw InsolationException.Of(DataErrorIds.InvalidRow,
                $"{Printable.Quote(row.Text)} has {row.Cells.Length} cells, and the table has {width} columns. {fix}");
        }
    }

    /// <summary>Whether a row has cells, and none beyond a width but empty ones.</summary>
    internal bool Fits(CsvRow row, int width) => row.Cells.Length > 0
        && (row.Cells.Length <= width || (row.Width <= width && (row.Cells.Length <= Header.Cells.Length || !HasSplitNumber(row))));

    internal static void WarnOfShortRow(CsvRow row, int width, TextRules rules) => rules.WarnOnce("short row",
        FormattableString.Invariant($"Line {row.Line} has {row.Cells.Length} of the {width} cells. ")
        + "Those missing, here and in later rows, are taken to be the last ones.");

    /// <summary>Whether two neighbouring cells could be one number that was split at its decimal comma.</summary>
    private bool HasSplitNumber(CsvRow row) => Dialect is { Delimiter: ',', IsGrouped: false }
        && row.Cells.Zip(row.Cells.Skip(1), (whole, part) => IsDigits(whole.TrimStart('-', '−')) && IsDigits(part)).Contains(true);

    private static bool IsDigits(string text) => text.Length > 0 && text.All(char.IsDigit);

    /// <summary>A row that starts with # may be data, since a site can be named #1. Tables copied from Markdown end in a fence.</summary>
    private bool IsComment(CsvRow row) => row.Text[0] switch
    {
        '#' => row.Cells.Length < 2 || !row.Text.Any(char.IsDigit)
            || (row.Text[1] is ' ' or '#' && row.Cells.Length != Header.Cells.Length),
        ';' => Dialect.Delimiter != ';',
        _ => row[0] == "```",
    };
}
