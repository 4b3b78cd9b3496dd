namespace Insolation.Figures;

/// <summary>One quantity over a plane, as filled contours.</summary>
/// <param name="x">The horizontal axis.</param>
/// <param name="y">The vertical axis.</param>
/// <param name="colours">The bands.</param>
/// <param name="columns">Rising values along the horizontal axis.</param>
/// <param name="rows">Rising values along the vertical axis.</param>
/// <param name="values">By column and row.</param>
internal sealed class ContourFigure(Scale x, Scale y, ColourScale colours, double[] columns, double[] rows, double[,] values)
    : PlaneFigure(x, y, colours, values)
{
    internal double[] Columns { get; } = columns;

    internal double[] Rows { get; } = rows;

    /// <summary>The greatest value, where that is what the reader looks for.</summary>
    internal Mark? Best { get; set; }

    /// <summary>Positive where the Sun does not shine, and passing smoothly through zero at the edge. Null for no shading.</summary>
    internal double[,]? Darkness { get; set; }

    internal string DarkName { get; set; } = "";

    /// <summary>Whether the axes are longitude and latitude, which are drawn to one scale.</summary>
    internal bool IsMap { get; set; }

    internal bool HasCoasts { get; set; }

    internal override double ValueAround(double atX, double atY, double width, double height) => Interpolate(Values, atX, atY);

    internal bool IsDarkAt(double atX, double atY) => Darkness is not null && Interpolate(Darkness, atX, atY) > 0;

    /// <summary>Whether a value below a limit lies in the cell of a point, or in a cell next to it.</summary>
    internal bool HasValueBelow(double limit, double atX, double atY)
    {
        return Near(Columns, atX).Any(i => Near(Rows, atY).Any(j => Values[i, j] < limit));

        static IEnumerable<int> Near(double[] axis, double value) =>
            Enumerable.Range(Locate(axis, value).Index - 1, 4).Where(index => index >= 0 && index < axis.Length);
    }

    private static (int Index, double Fraction) Locate(double[] axis, double value)
    {
        int found = Array.BinarySearch(axis, value);
        int before = Math.Max(0, Math.Min(axis.Length - 2, found < 0 ? ~found - 1 : found));
        double fraction = (value - axis[before]) / (axis[before + 1] - axis[before]);
        return (before, Math.Max(0, Math.Min(1, fraction)));
    }

    private double Interpolate(double[,] field, double atX, double atY)
    {
        (int i, double u) = Locate(Columns, atX);
        (int j, double v) = Locate(Rows, atY);
        double left = (1 - v) * field[i, j] + v * field[i, j + 1];
        double right = (1 - v) * field[i + 1, j] + v * field[i + 1, j + 1];
        return (1 - u) * left + u * right;
    }
}
