using System.Runtime.CompilerServices;
using System.Text;

namespace Insolation.Data.Export;

/// <summary>Copies a block's lines with the new cells at their ends, written as the file writes its own. Threads can share it.</summary>
internal sealed class BlockSpeller
{
    private static readonly byte[] True = Encoding.ASCII.GetBytes(bool.TrueString), False = Encoding.ASCII.GetBytes(bool.FalseString);

    private readonly bool[] isFlag, isEmptyAtZero;
    private readonly byte delimiter, decimalMark;
    private readonly byte[] names, empty;

    /// <param name="columns">The new columns.</param>
    /// <param name="header">Their names, as the header is to have them.</param>
    /// <param name="delimiter">The file's.</param>
    /// <param name="decimalMark">The file's.</param>
    internal BlockSpeller(NewColumn[] columns, string[] header, char delimiter, char decimalMark)
    {
        isFlag = Array.ConvertAll(columns, column => column.IsFlag);
        isEmptyAtZero = Array.ConvertAll(columns, column => column.IsEmptyAtZero);
        (this.delimiter, this.decimalMark) = ((byte)delimiter, (byte)decimalMark);
        names = Encoding.ASCII.GetBytes(string.Join(delimiter.ToString(), header));

        // Between spaces, nothing would be no cell at all.
        empty = delimiter == ' ' ? [(byte)'"', (byte)'"'] : [];
    }

    [MethodImpl(Jit.Hot)]
    internal void Spell(RowBlock block)
    {
        byte[] output = Reserve(block);
        int at = 0, copied = 0, row = 0;
        for (int i = 0; i < block.InsertionCount; i++)
        {
            Insertion insertion = block.Insertions[i];
            at = Copy(block.Bytes, copied, insertion.At, output, at);
            copied = insertion.At;
            for (int gap = 0; gap < insertion.Delimiters; gap++)
            {
                at = gap > 0 ? Copy(empty, 0, empty.Length, output, at) : at;
                output[at++] = delimiter;
            }

            at = insertion.Addition == Addition.Names ? Copy(names, 0, names.Length, output, at)
                : WriteCells(block.Results, insertion.Addition == Addition.Results ? row++ : -1, output, at);
        }

        block.OutputLength = Copy(block.Bytes, copied, block.Length, output, at);
    }

    [MethodImpl(Jit.Inline)]
    private static int Copy(byte[] source, int start, int end, byte[] output, int at)
    {
        Buffer.BlockCopy(source, start, output, at, end - start);
        return at + end - start;
    }

    [MethodImpl(Jit.Hot)]
    private byte[] Reserve(RowBlock block)
    {
        const int LongestCell = 28, MostBytes = 256 * 1024 * 1024;
        long room = block.Length + Digits.Room;
        for (int i = 0; i < block.InsertionCount; i++)
            room += block.Insertions[i].Delimiters * (1 + empty.Length) + Math.Max(names.Length, isFlag.Length * LongestCell);
        if (room > MostBytes)
            throw new InsolationException(DataErrorIds.InvalidRow, "Thousands of rows are far shorter than the header. Mend the file.");
        if (block.Output.Length < room)
            block.Output = new byte[room + room / 8];
        return block.Output;
    }

    /// <summary>The cells of a row of the results, or empty ones for the row −1.</summary>
    [MethodImpl(Jit.Inline)]
    private int WriteCells(double[][] results, int row, byte[] output, int at)
    {
        for (int column = 0; column < results.Length; column++)
        {
            if (column > 0)
                output[at++] = delimiter;
            double value = row < 0 ? double.NaN : results[column][row];
            bool isEmpty = double.IsNaN(value) || (value == 0 && isEmptyAtZero[column]);
            if (isEmpty || isFlag[column])
            {
                byte[] word = isEmpty ? empty : value == 0 ? False : True;
                at = Copy(word, 0, word.Length, output, at);
            }
            else
            {
                at = decimalMark == '.' ? Digits.Write(value + 0.0, output, at) : WriteWithComma(value + 0.0, output, at);
            }
        }

        return at;
    }

    private int WriteWithComma(double value, byte[] output, int at)
    {
        int quotes = delimiter == decimalMark ? 1 : 0, end = Digits.Write(value, output, at + quotes);
        int point = Array.IndexOf(output, (byte)'.', at + quotes, end - at - quotes);
        if (point >= 0)
            output[point] = decimalMark;
        if (quotes > 0)
            (output[at], output[end]) = ((byte)'"', (byte)'"');
        return end + quotes;
    }
}
