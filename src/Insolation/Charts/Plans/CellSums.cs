namespace Insolation.Charts.Plans;

/// <summary>Adds up values in the cells of a plane, by column and row.</summary>
internal sealed class CellSums(int columns, int rows)
{
    internal double[,] Sums { get; } = new double[columns, rows];

    internal int[,] Counts { get; } = new int[columns, rows];

    /// <summary>A value of NaN does not count.</summary>
    internal void Add(int column, int row, double value)
    {
        if (!double.IsNaN(value))
            (Sums[column, row], Counts[column, row]) = (Sums[column, row] + value, Counts[column, row] + 1);
    }

    /// <summary>NaN for a cell without a value.</summary>
    internal double Mean(int column, int row) => Sums[column, row] / Counts[column, row];
}
