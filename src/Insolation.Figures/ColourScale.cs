namespace Insolation.Figures;

/// <summary>The bands of colour in which a quantity is drawn.</summary>
/// <param name="Title">The name and unit of the quantity.</param>
/// <param name="Levels">The edges of the bands, evenly spaced, from below the least value to above the greatest.</param>
/// <param name="IsDiverging">Whether zero is the middle level, with as many bands of blue below it as of red above.</param>
internal sealed record ColourScale(string Title, Tick[] Levels, bool IsDiverging = false)
{
    internal int BandCount => Levels.Length - 1;

    /// <summary>The index of the level from which the colours deepen or brighten: zero on a diverging scale, and else the lowest.</summary>
    internal int ZeroLevel => IsDiverging ? BandCount / 2 : 0;

    /// <summary>How near to zero a value is no more than rounding.</summary>
    internal double Negligible => 1e-7 * Step;

    private double Step => Levels[1].At - Levels[0].At;

    /// <summary>The band of a value, from 0.</summary>
    internal int BandOf(double value)
    {
        int band = (int)((value - Levels[0].At) / Step);
        return Math.Max(0, Math.Min(BandCount - 1, band));
    }

    /// <summary>Whether a value is zero on a diverging scale, and so takes the colour of neither sign.</summary>
    internal bool IsNeutral(double value) => IsDiverging && Math.Abs(value) <= Negligible;

    internal int ColourOfBand(int band) =>
        IsDiverging ? Palette.Diverging((band + 0.5 - ZeroLevel) / ZeroLevel) : Palette.Sequential((band + 0.5) / BandCount);

    internal int ColourOf(double value) =>
        double.IsNaN(value) ? Palette.Missing : IsNeutral(value) ? Palette.Neutral : ColourOfBand(BandOf(value));

    /// <summary>Whether a line or a text at a level must be white to be seen.</summary>
    internal bool IsDarkAt(int level) => IsDiverging ? Math.Abs(level - ZeroLevel) > 0.55 * ZeroLevel : level < 0.55 * BandCount;
}
