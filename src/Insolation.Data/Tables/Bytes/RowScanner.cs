using System.Runtime.CompilerServices;

namespace Insolation.Data.Tables;

/// <summary>Finds a file's rows and their cells, without making text of them. It splits as <see cref="CsvRows"/> does.</summary>
/// <param name="text">The file.</param>
/// <param name="delimiter">A space stands for any run of spaces and tabs.</param>
internal sealed class RowScanner(ByteText text, char delimiter)
{
    /// <summary>The size of a buffer: several times the longest row, so that each refill gets on.</summary>
    internal const int BufferLength = 4 * TextFile.LongestLine;

    private const int MostLinesInRow = 200, NeedsMore = -1, Unpaired = -2;

    private int[] starts = new int[64], ends = new int[64];
    private bool[] quoted = new bool[64];
    private int length, next, nextLine = 1, innerLines;
    private bool isLastBuffer;

    internal byte[] Bytes { get; private set; } = [];

    /// <summary>The number of the line on which the row starts, from 1.</summary>
    internal int Line { get; private set; }

    internal int Start { get; private set; }

    /// <summary>Where the row's own bytes end, and its line ending starts.</summary>
    internal int End { get; private set; }

    /// <summary>Where the bytes end that the rows of this buffer have taken.</summary>
    internal int Taken => next;

    /// <summary>It is 0 where the row's quotes do not pair up.</summary>
    internal int CellCount { get; private set; }

    /// <summary>Where a cell's text starts, within any quotes and padding.</summary>
    [MethodImpl(Jit.Inline)]
    internal int StartOf(int cell) => cell < CellCount ? starts[cell] : End;

    /// <summary>Where it ends. A cell that the row lacks is empty.</summary>
    [MethodImpl(Jit.Inline)]
    internal int EndOf(int cell) => cell < CellCount ? ends[cell] : End;

    [MethodImpl(Jit.Inline)]
    internal bool IsEmpty(int cell) => StartOf(cell) == EndOf(cell);

    /// <summary>Moves to a buffer, perhaps the present one, and fills it from the next row on. It is false at the file's end.</summary>
    internal bool Refill(byte[] buffer)
    {
        int kept = length - next;
        Buffer.BlockCopy(Bytes, next, buffer, 0, kept);
        (Bytes, next, length) = (buffer, 0, text.Fill(buffer, kept));
        isLastBuffer = length == kept;
        return length > 0;
    }

    /// <summary>Moves to the next row. It is false where the buffer holds no more that are whole.</summary>
    /// <param name="firstLine">Lines before this one are taken singly, since a quote in a title need not pair up.</param>
    /// <exception cref="InsolationException">The line is too long.</exception>
    [MethodImpl(Jit.Hot)]
    internal bool MoveNext(int firstLine)
    {
        if (next == length)
            return false;

        (CellCount, innerLines) = (0, 0);
        int end = nextLine < firstLine ? Unpaired : SplitCells(AfterMark(next));
        if (end == Unpaired)
            (end, CellCount, innerLines) = (EndOfLine(next), 0, 0);
        if (end - next > TextFile.LongestLine)
            throw TooLong();

        // A carriage return at the end of the buffer may have its line feed in the next.
        if (end == NeedsMore || (end >= length - 1 && !isLastBuffer))
            return false;

        (Start, Line, nextLine) = (next, nextLine, nextLine + innerLines + 1);
        End = BeforeEndOfFileMark(end);
        next = Math.Min(end + (end + 1 < length && Bytes[end] == '\r' && Bytes[end + 1] == '\n' ? 2 : 1), length);
        return true;
    }

    /// <summary>A cell as text.</summary>
    internal string TextOf(int cell)
    {
        string cellText = text.Decode(Bytes, StartOf(cell), EndOf(cell));
        if (cell < CellCount && quoted[cell])
            cellText = cellText.Replace("\"\"", "\"").Replace("\r\n", "\n").Replace('\r', '\n');
        return cellText.Trim();
    }

    /// <summary>The whole row as text.</summary>
    internal CsvRow ToRow()
    {
        string[] cells = new string[CellCount];
        for (int cell = 0; cell < cells.Length; cell++)
            cells[cell] = TextOf(cell);
        return new(Line, text.Decode(Bytes, AfterMark(Start), End), cells);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsPadding(byte value) => value is (byte)' ' or (byte)'\t';

    [MethodImpl(Jit.Inline)]
    private static bool IsLineEnd(byte value) => value is (byte)'\n' or (byte)'\r';

    /// <summary>Joined files have a byte-order mark at each seam.</summary>
    [MethodImpl(Jit.Inline)]
    private int AfterMark(int at) => Bytes[at] == 0xEF && at + 2 < length && Bytes[at + 1] == 0xBB && Bytes[at + 2] == 0xBF ? at + 3 : at;

    /// <summary>Old files end in Ctrl+Z, which is no part of the last cell.</summary>
    [MethodImpl(Jit.Inline)]
    private int BeforeEndOfFileMark(int end)
    {
        if (end == next || Bytes[end - 1] != 0x1A)
            return end;
        if (CellCount > 0)
            ends[CellCount - 1] = Math.Min(ends[CellCount - 1], end - 1);
        return end - 1;
    }

    private int EndOfLine(int at)
    {
        while (at < length && !IsLineEnd(Bytes[at]))
            at++;
        return at;
    }

    /// <summary>Notes each cell, and returns where the row ends.</summary>
    [MethodImpl(Jit.Hot)]
    private int SplitCells(int at)
    {
        (byte[] bytes, int limit) = (Bytes, length);
        (byte mark, byte otherMark) = ((byte)delimiter, delimiter == ' ' ? (byte)'\t' : (byte)delimiter);
        for (; ; at++)
        {
            at = AfterPadding(at);
            int start = at, end;
            bool isQuoted = at < limit && bytes[at] == '"';
            if (isQuoted)
            {
                end = ClosingQuote(++start);
                if (end < 0)
                    return end;
                at = delimiter == ' ' ? end + 1 : AfterPadding(end + 1);
                at += at < limit && bytes[at] == 0x1A ? 1 : 0;
                if (at < limit && bytes[at] != mark && bytes[at] != otherMark && !IsLineEnd(bytes[at]))
                    return Unpaired;
            }
            else
            {
                while (at < limit && bytes[at] != mark && (bytes[at] > '\r' || !(IsLineEnd(bytes[at]) || bytes[at] == otherMark)))
                    at++;
                end = at;
            }

            if (delimiter != ' ' || start < at || CellCount == 0)
                AddCell(start, end, isQuoted);
            if (at == limit || IsLineEnd(bytes[at]))
                return at;
        }
    }

    [MethodImpl(Jit.Inline)]
    private int AfterPadding(int at)
    {
        while (at < length && (Bytes[at] == ' ' || (Bytes[at] == '\t' && delimiter == ' ')))
            at++;
        return at;
    }

    /// <summary>A quote that never closes spoils only its own line.</summary>
    [MethodImpl(Jit.Hot)]
    private int ClosingQuote(int at)
    {
        for (int limit = Math.Min(length, next + TextFile.LongestLine); at < limit; at++)
        {
            byte value = Bytes[at];
            if (value == '"' && (at + 1 == length || Bytes[at + 1] != '"'))
                return at;
            if (value == '"')
                at++;
            else if ((value == '\r' || (value == '\n' && Bytes[at - 1] != '\r')) && ++innerLines == MostLinesInRow)
                return Unpaired;
        }

        return at >= length && !isLastBuffer ? NeedsMore : Unpaired;
    }

    [MethodImpl(Jit.Inline)]
    private void AddCell(int start, int end, bool isQuoted)
    {
        while (start < end && IsPadding(Bytes[start]))
            start++;
        while (end > start && IsPadding(Bytes[end - 1]))
            end--;
        if (CellCount == starts.Length)
            Grow();
        (starts[CellCount], ends[CellCount], quoted[CellCount]) = (start, end, isQuoted);
        CellCount++;
    }

    private void Grow()
    {
        Array.Resize(ref starts, 2 * CellCount);
        Array.Resize(ref ends, 2 * CellCount);
        Array.Resize(ref quoted, 2 * CellCount);
    }

    private InsolationException TooLong() => InsolationException.Of(DataErrorIds.LineTooLong,
        $"Line {nextLine} has more than {TextFile.LongestLine:N0} bytes, and the limit is 64 KB. Give a file with one row on each line.");
}
