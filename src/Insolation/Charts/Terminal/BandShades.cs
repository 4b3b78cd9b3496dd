using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Characters in place of colours. There are fewer of them than bands, so several bands share one.</summary>
internal sealed class BandShades(ColourScale colours, TerminalStyle style)
{
    /// <summary>A diverging scale has strokes below zero and solids above it, heavier the farther from it.</summary>
    private readonly char[] shadeOfBand = colours.IsDiverging
        ? [.. Spread(style.Unicode ? "-=≡" : "-~=", colours.ZeroLevel).Reverse(),
            .. Spread(style.Unicode ? "░▒█" : "+*#", colours.ZeroLevel)]
        : [.. Spread(style.Unicode ? "·░▒▓█" : ".:-=+*#%@", colours.BandCount)];

    /// <summary>For no difference at all, on a diverging scale.</summary>
    private char Zero => style.Glyph('·', '.');

    internal char Of(double value) => colours.IsNeutral(value) ? Zero : shadeOfBand[colours.BandOf(value)];

    /// <summary>Each shade, by the value at which it starts or by its range.</summary>
    internal IEnumerable<LegendEntry> Legend()
    {
        foreach (IGrouping<char, int> bands in Enumerable.Range(0, colours.BandCount).GroupBy(band => shadeOfBand[band]))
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
