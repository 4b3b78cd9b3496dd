using System.Globalization;
using System.Text;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>What a terminal can show, and text as it should be written there.</summary>
/// <param name="Unicode">Whether it has braille and block characters.</param>
/// <param name="Colour">Whether escape sequences are wanted.</param>
/// <param name="TrueColour">Whether it has 24-bit colours, and not only 256.</param>
internal sealed record TerminalStyle(bool Unicode, bool Colour, bool TrueColour)
{
    internal const string Bold = "1", Faint = "2", Inverse = "7";

    /// <summary>The terminal's own yellow, cyan, green, magenta, red and blue, which suit its background.</summary>
    private static readonly string[] LineColours = ["33", "36", "32", "35", "31", "34"];

    internal static string LineColour(int style) => LineColours[style % LineColours.Length];

    /// <summary>How many columns some text takes.</summary>
    internal static int WidthOf(string text) => text.Sum(WidthOf);

    /// <summary>Whether so many series can be in braille or blocks, which are finer than symbols but differ only in colour.</summary>
    internal bool HasGraphicsFor(int series) => Unicode && (series == 1 || (Colour && series <= LineColours.Length));

    internal string Foreground(int rgb) => "38" + ColourCode(rgb);

    internal string Background(int rgb) => "48" + ColourCode(rgb);

    internal char Glyph(char unicode, char ascii) => Unicode ? unicode : ascii;

    internal string Paint(string text, string? code) => Colour && code is not null && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;

    /// <summary>The text in letters that the terminal has, cut to a number of columns.</summary>
    internal string Fit(string text, int columns = int.MaxValue)
    {
        string shown = Unicode ? text : ToAscii(text), ellipsis = Unicode ? "…" : "..";
        if (WidthOf(shown) <= columns)
            return shown;
        while (shown.Length > 0 && (WidthOf(shown) + ellipsis.Length > columns || char.IsHighSurrogate(shown[shown.Length - 1])))
            shown = shown.Substring(0, shown.Length - 1);
        return shown.Length == 0 ? "" : shown + ellipsis;
    }

    /// <summary>East Asian letters and emoji take two columns, and accents none.</summary>
    private static int WidthOf(char c) => c switch
    {
        _ when char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        (>= '\u1100' and <= '\u115F') or (>= '\u2600' and <= '\u27BF') or (>= '\u2E80' and <= '\uD7A3') => 2,
        (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFF60') => 2,
        _ => 1,
    };

    private static string ToAscii(string text) =>
        string.Concat(text.Replace("(°)", "(deg)").Normalize(NormalizationForm.FormKD).Select(ToAscii));

    private static string ToAscii(char c) => c switch
    {
        <= '~' => c.ToString(),
        '−' or '–' => "-",
        '·' => "|",
        'ø' => "o",
        '°' => "",
        _ => char.IsLowSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? "" : "?",
    };

    private string ColourCode(int rgb)
    {
        int red = rgb >> 16, green = (rgb >> 8) & 0xFF, blue = rgb & 0xFF;
        if (TrueColour)
            return FormattableString.Invariant($";2;{red};{green};{blue}");
        int index = rgb == Palette.Night ? 236 : rgb == Palette.Missing ? 250 : 16 + 36 * Sixth(red) + 6 * Sixth(green) + Sixth(blue);
        return FormattableString.Invariant($";5;{index}");

        static int Sixth(int level) => level < 48 ? 0 : Math.Max(1, (level - 35) / 40);
    }
}
