namespace Insolation;

/// <summary>One named column of a series: numbers with NaN for a gap, or other values with null for one.</summary>
/// <remarks>Its values may be made on first use, so that a column which nobody reads costs nothing. Series share columns.</remarks>
internal sealed class SeriesColumn
{
    private readonly Lazy<Array> values;
    private readonly Action<double[]>? compute;

    /// <param name="name">That of the property of a row.</param>
    /// <param name="unit">As people write it, or empty.</param>
    /// <param name="make">Gives a double[], a bool[] or an object?[], with one element for each row.</param>
    internal SeriesColumn(string name, string unit, Func<Array> make) => (Name, Unit, values) = (name, unit, new(make));

    internal SeriesColumn(string name, string unit, Array values)
        : this(name, unit, () => values)
    {
    }

    /// <summary>A column of so many results, which a function computes into an array of zeros.</summary>
    internal SeriesColumn(string name, string unit, int count, Action<double[]> compute)
        : this(name, unit, () => Computed(new double[count], compute)) => this.compute = compute;

    private SeriesColumn(string name, SeriesColumn original) =>
        (Name, Unit, values, compute, IsConstant, ConstantValue) =
            (name, original.Unit, original.values, original.compute, original.IsConstant, original.ConstantValue);

    internal string Name { get; }

    internal string Unit { get; }

    internal Array Values => values.Value;

    /// <summary>Null for a column that does not hold numbers alone.</summary>
    internal double[]? Numbers => Values as double[];

    /// <summary>Whether it does hold them. Results are not computed to find out.</summary>
    internal bool HoldsNumbers => compute is not null || Numbers is not null;

    /// <summary>Computes its results, unless it has none or they are there already. Columns that were renamed have the same.</summary>
    internal Action<double[]>? Pending => values.IsValueCreated ? null : compute;

    /// <summary>Whether it was made by <see cref="Constant"/>.</summary>
    internal bool IsConstant { get; private init; }

    private object? ConstantValue { get; init; }

    /// <summary>A row's value, with null for a gap.</summary>
    internal object? this[int row] => IsConstant ? ConstantValue : Values switch
    {
        double[] numbers => double.IsNaN(numbers[row]) ? null : numbers[row],
        object?[] others => others[row],
        var flags => flags.GetValue(row),
    };

    /// <summary>A column with the same number, text or gap in every row, such as the tilt of a fixed plane.</summary>
    internal static SeriesColumn Constant(string name, string unit, object? value, int count)
    {
        return new(name, unit, Repeat) { IsConstant = true, ConstantValue = value };

        Array Repeat() => value is null or double
            ? Enumerable.Repeat((double?)value ?? double.NaN, count).ToArray()
            : Enumerable.Repeat(value, count).ToArray();
    }

    /// <summary>A column of at least one value, in the narrowest form that holds them.</summary>
    internal static SeriesColumn Of(string name, string unit, object?[] values) =>
        Array.TrueForAll(values, value => value is null or double or string && Equals(value, values[0]))
            ? Constant(name, unit, values[0], values.Length)
        : Array.TrueForAll(values, value => value is null or double)
            ? new(name, unit, Array.ConvertAll(values, value => (double?)value ?? double.NaN))
        : new(name, unit, Array.TrueForAll(values, value => value is bool) ? Array.ConvertAll(values, value => (bool)value!) : values);

    internal SeriesColumn Renamed(string name) => new(name, this);

    private static double[] Computed(double[] results, Action<double[]> compute)
    {
        compute(results);
        return results;
    }
}
