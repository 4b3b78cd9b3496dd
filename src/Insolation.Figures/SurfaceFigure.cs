namespace Insolation.Figures;

/// <summary>One quantity over a plane, in bands of colour.</summary>
/// <param name="x">The horizontal axis.</param>
/// <param name="y">The vertical axis.</param>
/// <param name="columns">Rising values along the horizontal axis.</param>
/// <param name="rows">Rising values along the vertical axis.</param>
/// <param name="values">By column and row.</param>
/// <param name="quantity">The name and unit of the values.</param>
/// <param name="levels">The edges of the bands, evenly spaced, from below the least value to above the greatest.</param>
internal sealed class SurfaceFigure(Scale x, Scale y, double[] columns, double[] rows, double[,] values, string quantity, Tick[] levels) : Figure
{
    internal Scale X { get; } = x;

    internal Scale Y { get; } = y;

    internal double[] Columns { get; } = columns;

    internal double[] Rows { get; } = rows;

    internal double[,] Values { get; } = values;

    internal string Quantity { get; } = quantity;

    internal Tick[] Levels { get; } = levels;

    internal int BandCount => Levels.Length - 1;

    /// <summary>Positive where the Sun does not shine, and passing smoothly through zero at the edge. Null where it shines everywhere.</summary>
    internal double[,]? Darkness { get; set; }

    internal string DarkName { get; set; } = "";

    /// <summary>Whether the axes are longitude and latitude, which are drawn to one scale.</summary>
    internal bool IsMap { get; set; }

    internal bool HasCoasts { get; set; }

    /// <summary>The band of a value, from 0.</summary>
    internal int BandOf(double value) => Math.Max(0, Math.Min(BandCount - 1, (int)((value - Levels[0].At) / (Levels[1].At - Levels[0].At))));

    internal int ColourOf(int band) => Palette.Ramp((band + 0.5) / BandCount);

    /// <summary>Interpolates the values or the darkness at a point.</summary>
    internal double Sample(double[,] field, double atX, double atY)
    {
        (int i, double u) = Locate(Columns, atX);
        (int j, double v) = Locate(Rows, atY);
        return (1 - u) * ((1 - v) * field[i, j] + v * field[i, j + 1]) + u * ((1 - v) * field[i + 1, j] + v * field[i + 1, j + 1]);
    }

    private static (int Index, double Fraction) Locate(double[] axis, double value)
    {
        int found = Array.BinarySearch(axis, value), index = Math.Max(0, Math.Min(axis.Length - 2, found < 0 ? ~found - 1 : found));
        return (index, Math.Max(0, Math.Min(1, (value - axis[index]) / (axis[index + 1] - axis[index]))));
    }
}
