namespace Insolation;

/// <summary>Keeps users' text from acting on a terminal.</summary>
internal static class Printable
{
    private const int LongestQuote = 80;

    /// <summary>The text with a space for each control character and each mark that reverses the direction of writing.</summary>
    internal static string Of(string text) =>
        text.Any(Acts) ? new string([.. text.Select(c => Acts(c) ? ' ' : c)]) : text;

    /// <summary>The text in quotes, cut to a length that suits a message.</summary>
    internal static string Quote(string text) =>
        "'" + (text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text) + "'";

    private static bool Acts(char c) => char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
