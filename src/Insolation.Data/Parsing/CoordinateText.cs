using System.Text.RegularExpressions;

namespace Insolation.Data.Parsing;

/// <summary>Reads a latitude or a longitude: decimal or in degrees, minutes and seconds, with a sign or a hemisphere.</summary>
internal sealed class CoordinateText(Bounds bounds, string hemispheres, string otherName, string examples)
{
    internal static readonly CoordinateText
        Latitude = new(Bounds.Latitude, "NS", "longitude", "40.4461, '33.9 S' or '40 26 46 N'"),
        Longitude = new(Bounds.Longitude, "EW", "latitude", "-105.2, '105.2 W' or '105 12 0 W'");

    internal Bounds Bounds { get; } = bounds;

    internal double Read(object value)
    {
        if (NumberText.TryNative(value, out double degrees))
            return Bounds.Check(degrees);

        string text = InputValue.Tidy(value);
        if (!NumberText.TryPlain(text, out degrees))
            return Bounds.Check(ReadMarked(text, value));
        return NumberText.HasLostSuffix(value)
            ? throw Refuse(value,
                "came with an S or N that PowerShell took for a type suffix, and its text is lost. Quote it, as in '33.9S'")
            : Bounds.Check(degrees);
    }

    internal static bool HasHemisphere(string text) => Marked.Pattern.Match(text).Groups["side"].Success;

    private double ReadMarked(string text, object value)
    {
        if (text.Length == 0)
            throw new InsolationException(Bounds.ErrorId, $"{Bounds.Name} is empty. Write it as {examples}.");
        Match match = Marked.Pattern.Match(text);
        if (!match.Success || match.Groups["side"].Captures.Count > 1)
            throw Refuse(value, $"is not a number, and not a {Bounds.Name.ToLowerInvariant()} in any other form. Write it as {examples}");

        string side = match.Groups["side"].Value.ToUpperInvariant(), sign = match.Groups["sign"].Value;
        if (side.Length > 0 && hemispheres.IndexOf(side[0]) < 0)
            throw Refuse(value, $"has {side[0]}, which marks a {otherName}. Latitude and longitude may be swapped");
        if (side.Length > 0 && sign.Length > 0)
            throw Refuse(value, "has both a sign and a hemisphere. Give one of them");

        CaptureCollection parts = match.Groups["part"].Captures;
        double total = 0;
        for (int i = 0; i < parts.Count; i++)
        {
            _ = NumberText.TryPlain(parts[i].Value, out double part);
            if (i > 0 && part >= 60)
                throw Refuse(value, $"cannot be right: {(i == 1 ? "minutes" : "seconds")} must be under 60");
            if (i < parts.Count - 1 && !parts[i].Value.All(char.IsDigit))
            {
                throw Refuse(value, "has a fraction before its last part. " +
                    "Give one coordinate; only the last of degrees, minutes and seconds may have decimals");
            }

            total += part / Math.Pow(60, i);
        }

        return sign == "-" || (side.Length > 0 && side[0] == hemispheres[1]) ? 0 - total : total;
    }

    private InsolationException Refuse(object value, string reason) =>
        new(Bounds.ErrorId, $"{Bounds.Name} {InputValue.Quote(value)} {reason}.");

    private static class Marked
    {
        private const string Side = "(?<side>north|south|east|west|[NSEW])", Part = "(?<part>[0-9]{1,9}(?:[.,][0-9]+)?)";
        private const string Degree = "(?:[°º˚]|deg(?:rees?)?|d)", Minute = "['′’´]", Second = "(?:[\"″”]|''|′′|’’)";

        internal static readonly Regex Pattern = new(
            $"^(?:{Side} *)?(?<sign>[+-])?{Part}" +
            $"(?:(?: *{Degree} *|:| +){Part}(?:(?: *{Minute} *|:| +){Part}(?: *{Second})?| *{Minute})?| *{Degree})?" +
            $"(?: *{Side})?$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
