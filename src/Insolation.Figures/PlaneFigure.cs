namespace Insolation.Figures;

/// <summary>One quantity over a plane, in bands of colour.</summary>
internal abstract class PlaneFigure(Scale x, Scale y, ColourScale colours, double[,] values) : Figure
{
    internal Scale X { get; } = x;

    internal Scale Y { get; } = y;

    internal ColourScale Colours { get; } = colours;

    /// <summary>By column and row.</summary>
    internal double[,] Values { get; } = values;

    /// <summary>The one value that stands for a small rectangle with its middle at a point, or NaN where there is none.</summary>
    internal abstract double ValueAround(double atX, double atY, double width, double height);
}
