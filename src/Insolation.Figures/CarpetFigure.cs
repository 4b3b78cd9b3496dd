namespace Insolation.Figures;

/// <summary>Equal cells that fill the two axes, each in the colour of its value. A value of NaN is a gap.</summary>
/// <remarks>With a <see cref="PlaneFigure.DarkName"/>, zero has the colour of night, which parts it from a dull day.</remarks>
internal record CarpetFigure(Scale X, Scale Y, ColourScale Colours, double[,] Values) : PlaneFigure(X, Y, Colours, Values)
{
    internal string GapName { get; init; } = "No value";

    /// <summary>Whether each cell has its value written in it, as a whole number, in place of a key to the colours.</summary>
    internal bool ShowsNumbers { get; init; }

    internal int ColumnCount => Values.GetLength(0);

    internal int RowCount => Values.GetLength(1);

    /// <summary>A first or a last day that is cut short does not count.</summary>
    internal bool HasGaps =>
        Enumerable.Range(1, Math.Max(0, ColumnCount - 2)).Any(i => Enumerable.Range(0, RowCount).Any(j => double.IsNaN(Values[i, j])));

    internal override IEnumerable<(int Colour, string Name)> Keys => HasGaps ? base.Keys.Append((Palette.Missing, GapName)) : base.Keys;

    internal int ColourAt(int column, int row) => ColourOf(UnlessDark(Values[column, row]));

    /// <summary>The mean of the cells whose middles lie in the rectangle, or else the cell under its middle.</summary>
    internal override double? ValueAround(double x, double y, double width, double height)
    {
        IEnumerable<double> covered =
            from i in CellsAround(X, ColumnCount, x, width)
            from j in CellsAround(Y, RowCount, y, height)
            where !double.IsNaN(Values[i, j])
            select Values[i, j];
        return UnlessDark(covered.DefaultIfEmpty(double.NaN).Average());
    }

    private static IEnumerable<int> CellsAround(Scale axis, int count, double middle, double size)
    {
        int first = (int)Math.Round(axis.Fraction(middle - size / 2) * count);
        int end = (int)Math.Round(axis.Fraction(middle + size / 2) * count);
        return end > first ? Enumerable.Range(first, end - first) : [(int)(axis.Fraction(middle) * count)];
    }

    private double? UnlessDark(double value) => DarkName is not null && value <= 0 ? null : value;
}
