namespace Insolation.Figures;

/// <summary>How a curve is drawn.</summary>
internal enum Stroke
{
    Line,

    /// <summary>A line with a tint down to zero.</summary>
    Area,

    /// <summary>A quiet line that the others are read against.</summary>
    Reference,

    /// <summary>Points that do not follow from each other.</summary>
    Dots,

    /// <summary>The entry of a series of bars in a legend.</summary>
    Bar,
}

/// <summary>Points in the order in which they are joined. A Y of NaN breaks the line.</summary>
/// <param name="Style">Counts from 0, and picks the colour and the dashes or the symbol.</param>
internal sealed record Curve(string Name, double[] X, double[] Y, int Style, Stroke Stroke = Stroke.Line)
{
    /// <summary>The same picture from far fewer points: the two ends, and the lowest and highest of each column of pixels.</summary>
    /// <remarks>X must rise. A column without any value keeps its break, and one with some values closes it.</remarks>
    internal Curve Thinned(Scale scale, int columns)
    {
        if (X.Length <= 2 * columns)
            return this;

        SortedSet<int> kept = [0, X.Length - 1];
        for (int first = 0, next; first < X.Length; first = next)
        {
            int column = (int)(scale.Fraction(X[first]) * columns), low = first, high = first;
            for (next = first + 1; next < X.Length && (int)(scale.Fraction(X[next]) * columns) == column; next++)
            {
                low = Y[next] < Y[low] || double.IsNaN(Y[low]) ? next : low;
                high = Y[next] > Y[high] || double.IsNaN(Y[high]) ? next : high;
            }

            kept.Add(low);
            kept.Add(high);
        }

        return this with { X = [.. kept.Select(i => X[i])], Y = [.. kept.Select(i => Y[i])] };
    }
}
