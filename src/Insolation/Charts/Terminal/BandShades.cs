using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Characters in place of colours. There are fewer of them than bands, so several bands share one.</summary>
internal sealed class BandShades
{
    private readonly ColourScale colours;
    private readonly char[] shadeOfBand;

    internal BandShades(ColourScale colours, TerminalStyle style)
    {
        this.colours = colours;
        Zero = style.Glyph('·', '.');
        if (colours.IsDiverging)
        {
            // Strokes below zero and solids above it, heavier the farther from it.
            int eachSide = colours.BandCount / 2;
            IEnumerable<char> below = Spread(style.Unicode ? "-=≡" : "-~=", eachSide);
            shadeOfBand = [.. below.Reverse(), .. Spread(style.Unicode ? "░▒█" : "+*#", eachSide)];
        }
        else
        {
            shadeOfBand = [.. Spread(style.Unicode ? "·░▒▓█" : ".:-=+*#%@", colours.BandCount)];
        }
    }

    /// <summary>For no difference at all, on a diverging scale.</summary>
    internal char Zero { get; }

    internal char Of(int band) => shadeOfBand[band];

    /// <summary>Each shade, by the value at which it starts or by its range.</summary>
    internal IEnumerable<LegendEntry> Legend()
    {
        foreach (IGrouping<char, int> bands in Enumerable.Range(0, colours.BandCount).GroupBy(Of))
        {
            (Tick from, Tick to) = (colours.Levels[bands.First()], colours.Levels[bands.Last() + 1]);
            if (colours.IsDiverging && from.At == 0)
                yield return new(new(Zero, 2), null, "0");
            yield return new(new(bands.Key, 2), null, colours.IsDiverging ? $"{from.Label} to {to.Label}" : from.Label + "+");
        }
    }

    private static IEnumerable<char> Spread(string shades, int bands)
    {
        int bandsPerShade = (bands + shades.Length - 1) / shades.Length;
        int used = (bands + bandsPerShade - 1) / bandsPerShade;
        return Enumerable.Range(0, bands).Select(band => shades[band / bandsPerShade * (shades.Length - 1) / Math.Max(1, used - 1)]);
    }
}
