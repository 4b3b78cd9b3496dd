using System.Runtime.CompilerServices;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Export;

/// <summary>What a line gains at its end.</summary>
internal enum Addition
{
    Results,
    EmptyCells,
    Names,
}

/// <summary>A place where cells go into a block's bytes.</summary>
/// <param name="At">The end of a row.</param>
/// <param name="Delimiters">How many go before the first new cell: 1, or more after a short row, or none after a spare one.</param>
/// <param name="Addition">Each row with <see cref="Addition.Results"/> takes the block's next results.</param>
internal readonly record struct Insertion(int At, int Delimiters, Addition Addition);

/// <summary>All that a row's results depend on.</summary>
internal struct RowInput
{
    internal RowSetting Setting;

    /// <summary>In UTC ticks.</summary>
    internal long Instant;

    /// <summary>The span that the instant labels, of no length where there is none.</summary>
    internal Interval Span;

    /// <summary>They count where the setting has no site.</summary>
    internal double Latitude, Longitude;

    /// <summary>In W/m², and NaN where missing. They count where the setting has a surface under measured light.</summary>
    internal double Ghi, Dni, Dhi;
}

/// <summary>Some lines of a file: read by one thread, then computed and spelled out by another. It is reused.</summary>
internal sealed class RowBlock
{
    private const int FirstCapacity = 1024;

    internal byte[] Bytes { get; } = new byte[RowScanner.BufferLength];

    /// <summary>How many of the <see cref="Bytes"/> are this block's.</summary>
    internal int Length { get; set; }

    internal Insertion[] Insertions { get; private set; } = new Insertion[FirstCapacity];

    internal int InsertionCount { get; private set; }

    /// <summary>The rows that are to be computed.</summary>
    internal RowInput[] Rows { get; private set; } = new RowInput[FirstCapacity];

    internal int RowCount { get; private set; }

    /// <summary>For each new column, a value for each of the <see cref="Rows"/>, with NaN for an empty cell.</summary>
    internal double[][] Results { get; set; } = [];

    /// <summary>The lines with their new cells.</summary>
    internal byte[] Output { get; set; } = [];

    internal int OutputLength { get; set; }

    internal void Clear() => (InsertionCount, RowCount) = (0, 0);

    [MethodImpl(Jit.Inline)]
    internal void Add(Insertion insertion)
    {
        if (InsertionCount == Insertions.Length)
            Insertions = Doubled(Insertions);
        Insertions[InsertionCount++] = insertion;
    }

    [MethodImpl(Jit.Inline)]
    internal void Add(in RowInput row)
    {
        if (RowCount == Rows.Length)
            Rows = Doubled(Rows);
        Rows[RowCount++] = row;
    }

    private static T[] Doubled<T>(T[] items)
    {
        Array.Resize(ref items, 2 * items.Length);
        return items;
    }
}
