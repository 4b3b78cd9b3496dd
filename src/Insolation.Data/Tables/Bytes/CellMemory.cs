using System.Runtime.CompilerServices;

namespace Insolation.Data.Tables;

/// <summary>Remembers the bytes of some cells, so that what was read from them can be used again while they stay the same.</summary>
/// <param name="columns">The cells' columns.</param>
/// <param name="longest">How many bytes of each count.</param>
internal sealed class CellMemory(int[] columns, int longest = int.MaxValue)
{
    /// <summary>No byte has this value, so it parts the cells.</summary>
    private const char Gap = '\u0100';

    private char[] held = new char[64];
    private int length = -1;

    /// <summary>Text that is the same for two rows only if their cells are.</summary>
    internal string Key => new(held, 0, length);

    /// <summary>Takes a row's cells, and says whether they differ from the last.</summary>
    [MethodImpl(Jit.Hot)]
    internal bool Changes(RowScanner row)
    {
        int at = 0, differences = 0;
        foreach (int column in columns)
        {
            int start = row.StartOf(column), count = Math.Min(row.EndOf(column) - start, longest);
            if (at + count >= held.Length)
                Array.Resize(ref held, 2 * (at + count));
            for (int i = 0; i <= count; i++, at++)
            {
                char value = i < count ? (char)row.Bytes[start + i] : Gap;
                differences |= held[at] ^ value;
                held[at] = value;
            }
        }

        bool changes = differences != 0 || at != length;
        length = at;
        return changes;
    }
}
