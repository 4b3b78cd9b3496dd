using System.Runtime.CompilerServices;
using System.Text;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace Insolation.Data.Tables;

/// <summary>Splits a file into rows and cells, without making text of them. It stands at one row at a time.</summary>
internal sealed class RowScanner
{
    /// <summary>The limit on a line, in characters outside its quoted cells.</summary>
    internal const int LongestLine = 64 * 1024;

    /// <summary>The limit on a row with its quoted cells, in bytes.</summary>
    private const int LongestRow = 4 * 1024 * 1024;

    /// <summary>A usual buffer is too small for the runtime's heap of large objects, which is slow to collect.</summary>
    internal const int BufferLength = 80 * 1024;

    private const int MostLinesInRow = 1000, NeedsMore = -1, Unpaired = -2;

    private readonly ByteText? text;
    private readonly char delimiter, decimalMark;
    private readonly int firstLine;
    private int[] starts = new int[64], ends = new int[64];
    private bool[] quoted = new bool[64];
    private int length, next, nextLine = 1, innerLines;
    private bool isLastBuffer;

    /// <param name="text">The file.</param>
    /// <param name="dialect">How it writes its cells.</param>
    /// <param name="firstLine">Lines before this one are taken singly and not split, since a quote in a title need not pair up.</param>
    internal RowScanner(ByteText text, Dialect dialect, int firstLine)
        : this([], 0, text.Encoding, dialect) => (this.text, this.firstLine, isLastBuffer) = (text, firstLine, false);

    /// <summary>For whole lines that have been read before.</summary>
    internal RowScanner(byte[] bytes, int length, Encoding encoding, Dialect dialect)
    {
        (Bytes, this.length, Encoding, Dialect, isLastBuffer) = (bytes, length, encoding, dialect, true);
        (delimiter, decimalMark) = (dialect.Delimiter, dialect.DecimalMark ?? '\n');
    }

    internal Dialect Dialect { get; }

    /// <summary>That of the <see cref="Bytes"/>.</summary>
    internal Encoding Encoding { get; }

    /// <summary>The pass through the file that fills them.</summary>
    internal ByteText Source => text!;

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

    /// <summary>The row as it is in the file.</summary>
    internal string Text => TextEncodings.Decode(Encoding, Bytes, AfterMark(Start), End);

    /// <inheritdoc cref="CsvRow.Width"/>
    internal int Width
    {
        get
        {
            int width = CellCount;
            while (width > 0 && IsEmpty(width - 1))
                width--;
            return width;
        }
    }

    internal bool StartsWithDigit => !IsEmpty(0) && (uint)(Bytes[starts[0]] - '0') <= 9;

    /// <summary>Whether nothing but blank lines follows in the file.</summary>
    internal bool IsLast => isLastBuffer && Enumerable.Range(next, length - next).All(at => Bytes[at] <= ' ');

    /// <summary>A cell as text, which is empty for a column that the row or the file lacks.</summary>
    internal string this[int cell]
    {
        get
        {
            string written = TextEncodings.Decode(Encoding, Bytes, StartOf(cell), EndOf(cell));
            if (written.Length > 0 && quoted[cell])
                written = written.Replace("\"\"", "\"").Replace("\r\n", "\n").Replace('\r', '\n');
            return Dialect.Ungrouped(written.Trim());
        }
    }

    /// <summary>Where a cell's text starts, within any quotes and padding.</summary>
    [MethodImpl(Jit.Inline)]
    internal int StartOf(int cell) => (uint)cell < CellCount ? starts[cell] : End;

    /// <summary>Where it ends. A cell that the row lacks is empty.</summary>
    [MethodImpl(Jit.Inline)]
    internal int EndOf(int cell) => (uint)cell < CellCount ? ends[cell] : End;

    [MethodImpl(Jit.Inline)]
    internal bool IsEmpty(int cell) => StartOf(cell) == EndOf(cell);

    /// <summary>Reads a cell that holds a plain number. While the decimal mark is in doubt, it takes only whole ones.</summary>
    [MethodImpl(Jit.Inline)]
    internal bool TryNumber(int cell, out double number) => QuickNumber.TryRead(Bytes, StartOf(cell), EndOf(cell), decimalMark, out number);

    /// <summary>Fills a new buffer from the next row on, and leaves the old one as it is. It is false at the file's end.</summary>
    internal bool Refill()
    {
        int kept = length - next;
        if (kept > LongestRow + 2)
            throw TooLong();
        if (isLastBuffer)
            return false;

        byte[] buffer = new byte[Math.Max(BufferLength, 2 * kept)];
        Buffer.BlockCopy(Bytes, next, buffer, 0, kept);
        (Bytes, next, length) = (buffer, 0, text!.Fill(buffer, kept));
        isLastBuffer = length < buffer.Length;
        return length > 0;
    }

    /// <summary>Goes to a row by its <see cref="Start"/>, among lines that have been read before.</summary>
    internal RowScanner MoveTo(int start)
    {
        next = start;
        MoveNext();
        return this;
    }

    /// <summary>Moves to the next row. It is false where the buffer holds no more that are whole.</summary>
    /// <exception cref="InsolationException">The line is too long.</exception>
    [MethodImpl(Jit.Hot)]
    internal bool MoveNext()
    {
        if (next == length)
            return false;

        (CellCount, innerLines) = (0, 0);
        int end = nextLine < firstLine ? Unpaired : SplitCells(AfterMark(next));
        if (end == Unpaired)
            (end, CellCount, innerLines) = (EndOfLine(next), 0, 0);
        if (end - next > LongestLine && nextLine >= firstLine && CountUnquoted(end) > LongestLine)
            throw TooLong();

        // A carriage return at the end of the buffer may have its line feed in the next.
        if (end == NeedsMore || (end >= length - 1 && !isLastBuffer))
            return false;

        (Start, Line, nextLine) = (next, nextLine, nextLine + innerLines + 1);
        End = BeforeEndOfFileMark(end);
        next = Math.Min(end + (end + 1 < length && Bytes[end] == '\r' && Bytes[end + 1] == '\n' ? 2 : 1), length);
        return true;
    }

    /// <summary>The whole row as text.</summary>
    internal CsvRow ToRow()
    {
        string[] cells = new string[CellCount];
        for (int cell = 0; cell < cells.Length; cell++)
            cells[cell] = this[cell];
        return new(Line, Text, cells);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsPadding(byte value) => value is (byte)' ' or (byte)'\t';

    [MethodImpl(Jit.Inline)]
    private static bool IsLineEnd(byte value) => value is (byte)'\n' or (byte)'\r';

    /// <summary>Skips, sixteen bytes at a time, what is neither the delimiter nor a tab or a line's end. It may stop short.</summary>
    [MethodImpl(Jit.Inline)]
    private static int PastPlainText(byte[] bytes, int at, int limit, byte mark)
    {
#if NET
        for (; at + Vector128<byte>.Count <= limit; at += Vector128<byte>.Count)
        {
            var some = Vector128.Create(bytes, at);
            var stops = Vector128.Equals(some, Vector128.Create(mark)) | Vector128.LessThanOrEqual(some, Vector128.Create((byte)'\r'));
            if (stops.ExtractMostSignificantBits() is not 0 and uint found)
                return at + BitOperations.TrailingZeroCount(found);
        }
#endif
        return at;
    }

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

    [MethodImpl(Jit.Hot)]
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
                at = PastPlainText(bytes, at, limit, mark);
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
        for (int limit = Math.Min(length, next + LongestRow); at < limit; at++)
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

    private int CountUnquoted(int end) =>
        Encoding.GetString(Bytes, next, end - next).Split('"').Where((_, part) => part % 2 == 0).Sum(part => part.Length);

    private InsolationException TooLong() => InsolationException.Of(DataErrorIds.LineTooLong,
        $"Line {nextLine} has over {LongestLine:N0} characters, or 4 MB with its quoted cells. Give a file with a row on each line.");
}
