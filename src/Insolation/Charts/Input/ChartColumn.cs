namespace Insolation.Charts.Input;

/// <summary>One number for each row of a table, with NaN where a row has none. It takes no room while they are all the same.</summary>
internal sealed class ChartColumn
{
    private double first = double.NaN;
    private List<double>? values;
    private int count;

    internal double this[int row] => row >= count ? double.NaN : values is null ? first : values[row];

    internal double At(int row) => this[row];

    /// <summary>Rows must come in rising order, and one that has a value keeps it.</summary>
    internal void Set(int row, double value)
    {
        while (count < row)
            Add(double.NaN);
        if (count == row)
            Add(value);
    }

    private void Add(double value)
    {
        if (count == 0)
            first = value;
        else if (values is null && !value.Equals(first))
            values = [.. Enumerable.Repeat(first, count)];
        values?.Add(value);
        count++;
    }
}
