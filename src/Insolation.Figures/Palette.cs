namespace Insolation.Figures;

/// <summary>Colours, as 0xRRGGBB.</summary>
internal static class Palette
{
    internal const int Night = 0x2B3342, Missing = 0xC4C9D1, Neutral = 0xFAFAFA;

    /// <summary>After Okabe and Ito's set for colour-blind readers, with an olive in place of its yellow, which fades on white.</summary>
    private static readonly int[] Lines = [0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333, 0x8C8C1F];

    /// <summary>Even samples of the upper seven eighths of Inferno (van der Walt and Smith, CC0), which is perceptually uniform.</summary>
    private static readonly int[] Inferno =
    [
        0x210C4A, 0x3D0965, 0x57106E, 0x71196E, 0x8A226A, 0xA32C61, 0xBC3754, 0xD24644,
        0xE45A31, 0xF1731D, 0xF98E09, 0xFCAC11, 0xF9CB35, 0xF2EA69, 0xFCFFA4,
    ];

    /// <summary>The two arms of a diverging scale, from zero outward. They darken alike, so neither sign looks the stronger.</summary>
    private static readonly int[]
        Blues = [0xEDF3F8, 0xAFD0E6, 0x649FCC, 0x2A69AC, 0x0E3468],
        Reds = [0xFCF0E8, 0xF6BEA0, 0xDF7D5E, 0xB53632, 0x680C20];

    internal static int LineCount => Lines.Length;

    internal static int Line(int style) => Lines[style % Lines.Length];

    /// <summary>From dark at 0 to bright at 1.</summary>
    internal static int Sequential(double fraction) => Interpolate(Inferno, fraction);

    /// <summary>From dark blue at −1 through near white to dark red at 1.</summary>
    internal static int Diverging(double fraction) => Interpolate(fraction < 0 ? Blues : Reds, Math.Abs(fraction));

    private static int Interpolate(int[] colours, double fraction)
    {
        double place = fraction * (colours.Length - 1);
        int index = Math.Min((int)place, colours.Length - 2);
        return Channel(16) | Channel(8) | Channel(0);

        int Channel(int shift)
        {
            int from = (colours[index] >> shift) & 0xFF;
            int to = (colours[index + 1] >> shift) & 0xFF;
            return (int)Math.Round(from + (to - from) * (place - index)) << shift;
        }
    }
}
