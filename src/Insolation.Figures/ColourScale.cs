namespace Insolation.Figures;

/// <summary>The bands of colour in which a quantity is drawn.</summary>
/// <param name="title">The name and unit of the quantity.</param>
/// <param name="levels">The edges of the bands, evenly spaced, from below the least value to above the greatest.</param>
internal sealed class ColourScale(string title, Tick[] levels)
{
    internal string Title { get; } = title;

    internal Tick[] Levels { get; } = levels;

    internal int BandCount => Levels.Length - 1;

    /// <summary>The band of a value, from 0.</summary>
    internal int BandOf(double value)
    {
        int band = (int)((value - Levels[0].At) / (Levels[1].At - Levels[0].At));
        return Math.Max(0, Math.Min(BandCount - 1, band));
    }

    internal int ColourOfBand(int band) => Palette.Sequential((band + 0.5) / BandCount);

    /// <summary>Whether a line or a text at a level must be white to be seen.</summary>
    internal bool IsDarkAt(int level) => level < 0.55 * BandCount;
}
