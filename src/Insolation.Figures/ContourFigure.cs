namespace Insolation.Figures;

/// <summary>One quantity over a plane, as filled contours.</summary>
/// <param name="Columns">Rising values along the horizontal axis.</param>
/// <param name="Rows">Rising values along the vertical axis.</param>
internal sealed record ContourFigure(Scale X, Scale Y, ColourScale Colours, double[] Columns, double[] Rows, double[,] Values)
    : PlaneFigure(X, Y, Colours, Values)
{
    /// <summary>The greatest value, where that is what the reader looks for.</summary>
    internal Mark? Best { get; init; }

    /// <summary>Positive where the Sun does not shine, and passing smoothly through zero at the edge. Null for no shading.</summary>
    internal double[,]? Darkness { get; init; }

    /// <summary>Whether the axes are longitude and latitude, which are drawn to one scale.</summary>
    internal bool IsMap { get; init; }

    internal bool HasCoasts { get; init; }

    internal override double? ValueAround(double x, double y, double width, double height) =>
        IsDarkAt(x, y) ? null : Interpolate(Values, x, y);

    internal bool IsDarkAt(double x, double y) => Darkness is not null && Interpolate(Darkness, x, y) > 0;

    /// <summary>Whether a value below a limit lies in the cell of a point, or in a cell next to it.</summary>
    internal bool HasValueBelow(double limit, double x, double y)
    {
        return Near(Columns, x).Any(i => Near(Rows, y).Any(j => Values[i, j] < limit));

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

    private double Interpolate(double[,] field, double x, double y)
    {
        (int i, double u) = Locate(Columns, x);
        (int j, double v) = Locate(Rows, y);
        double left = (1 - v) * field[i, j] + v * field[i, j + 1];
        double right = (1 - v) * field[i + 1, j] + v * field[i + 1, j + 1];
        return (1 - u) * left + u * right;
    }
}
