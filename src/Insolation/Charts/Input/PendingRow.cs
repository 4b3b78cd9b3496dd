namespace Insolation.Charts.Input;

/// <summary>The row that is being read. It reaches the table whole or not at all, and a column keeps its first value.</summary>
internal sealed class PendingRow(ChartTable table)
{
    private readonly List<(ChartColumn Column, double Value)> cells = [];

    internal ChartTable Table { get; } = table;

    internal double this[ChartColumn column]
    {
        get
        {
            foreach ((ChartColumn other, double value) in cells)
            {
                if (other == column)
                    return value;
            }

            return double.NaN;
        }
    }

    internal void Add(ChartColumn column, double value) => cells.Add((column, value));

    internal void Clear() => cells.Clear();

    internal void Commit()
    {
        int row = Table.AddRows(1);
        foreach ((ChartColumn column, double value) in cells)
            column.Set(row, value);
    }
}
