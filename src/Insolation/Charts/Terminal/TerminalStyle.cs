using System.Globalization;
using System.Management.Automation.Host;
using System.Text;

namespace Insolation.Charts;

/// <summary>What a terminal can show, and text as it should be written there.</summary>
/// <param name="Unicode">Whether it has braille and block characters.</param>
/// <param name="Colour">Whether escape sequences are wanted.</param>
internal sealed record TerminalStyle(bool Unicode, bool Colour)
{
    /// <summary>The terminal's own yellow, cyan, green, magenta, red and blue, which suit its background.</summary>
    private static readonly string[] LineColours = ["33", "36", "32", "35", "31", "34"];

    private readonly bool hasTrueColour = Variable("COLORTERM") is "truecolor" or "24bit" || Variable("WT_SESSION") is not null;

    internal static int LineColourCount => LineColours.Length;

    /// <param name="host">The cmdlet's.</param>
    /// <param name="rendering">$PSStyle.OutputRendering as text, or null where there is no $PSStyle.</param>
    /// <param name="reachesHost">Whether no command follows in the pipeline.</param>
    /// <param name="ascii">Whether ASCII was asked for.</param>
    internal static TerminalStyle Detect(PSHost host, string? rendering, bool reachesHost, bool ascii)
    {
        bool limited = Variable("TERM") is "dumb" or "linux" || (Variable("LC_ALL") ?? Variable("LC_CTYPE") ?? Variable("LANG")) is "C" or "POSIX";
        bool shown = reachesHost && host.UI is { SupportsVirtualTerminal: true } && Variable("TERM") != "dumb" && !(host.Name == "ConsoleHost" && Console.IsOutputRedirected);
        return new(
            !ascii && !limited && Console.OutputEncoding.CodePage is 65001 or 1200,
            Variable("NO_COLOR") is null && rendering != "PlainText" && (rendering == "Ansi" || shown));
    }

    internal static string LineColour(int style) => LineColours[style % LineColours.Length];

    /// <summary>How many columns some text takes. East Asian letters and emoji take two, and accents none.</summary>
    internal static int WidthOf(string text) => text.Sum(c => char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
        : c is (>= '\u1100' and <= '\u115F') or (>= '\u2600' and <= '\u27BF') or (>= '\u2E80' and <= '\uD7A3') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFF60') ? 2 : 1);

    /// <summary>The code of a colour, to follow 38 for the text or 48 for its background.</summary>
    internal string Code(int rgb)
    {
        int red = rgb >> 16, green = (rgb >> 8) & 0xFF, blue = rgb & 0xFF;
        return hasTrueColour ? FormattableString.Invariant($";2;{red};{green};{blue}")
            : rgb == Figures.Palette.Night ? ";5;236"
            : FormattableString.Invariant($";5;{16 + 36 * Sixth(red) + 6 * Sixth(green) + Sixth(blue)}");

        static int Sixth(int level) => level < 48 ? 0 : Math.Max(1, (level - 35) / 40);
    }

    internal string Paint(string text, string? code) => Colour && code is not null && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;

    /// <summary>The text in letters that the terminal has, cut to a number of columns.</summary>
    internal string Fit(string text, int columns = int.MaxValue)
    {
        string shown = Unicode ? text : Plain(text), ellipsis = Unicode ? "…" : "..";
        if (WidthOf(shown) <= columns)
            return shown;
        while (shown.Length > 0 && (WidthOf(shown) + ellipsis.Length > columns || char.IsHighSurrogate(shown[shown.Length - 1])))
            shown = shown.Substring(0, shown.Length - 1);
        return shown.Length == 0 ? "" : shown + ellipsis;
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string Plain(string text) => string.Concat(text.Replace("(°)", "(deg)").Normalize(NormalizationForm.FormKD).Select(c => c switch
    {
        <= '~' => c.ToString(),
        '−' or '–' => "-",
        '·' => "|",
        'ø' => "o",
        '°' => "",
        _ => char.IsLowSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? "" : "?",
    }));
}
