using System.Globalization;
using System.Text.RegularExpressions;

namespace Insolation.Charts;

/// <summary>Numbers, places and times as a chart writes them, which is the same in every culture.</summary>
internal static class Words
{
    private const int LongestText = 300;

    private static readonly string[] Seasons = ["March equinox", "June solstice", "September equinox", "December solstice"];

    /// <summary>A user's text on one line, without what would act on a terminal or is not allowed in XML.</summary>
    internal static string Clean(string text) => Regex.Replace(
        Printable.Of(text.Length > LongestText ? text.Substring(0, LongestText) : text),
        @"[\u2028\u2029\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]", " ").Trim();

    internal static string Number(double value, string format = "0.####") =>
        value.ToString(format, CultureInfo.InvariantCulture) is var text && text.Any(c => c is >= '1' and <= '9') ? text.Replace('-', '−') : text.TrimStart('-');

    /// <summary>With as many decimals as tell neighbours apart that are a step away.</summary>
    internal static string Stepped(double value, double step) =>
        Number(value, (Math.Abs(value) >= 10_000 ? "N" : "F") + (int)Math.Max(0, Math.Min(15, -Math.Floor(Math.Log10(step) + 1e-9))));

    internal static string Amount(string number, string unit) => unit is "" or "°" ? number + unit : $"{number} {unit}";

    internal static string Latitude(double value) => Number(Math.Abs(value)) + (value > 0 ? "°N" : value < 0 ? "°S" : "°");

    internal static string Longitude(double value) =>
        Math.IEEERemainder(value, 360) is var east && Math.Abs(east) is 0 or 180 ? Number(Math.Abs(east)) + "°" : Number(Math.Abs(east)) + (east > 0 ? "°E" : "°W");

    internal static string Clock(double hours) =>
        (long)Math.Round(hours * 60) is var minutes && minutes == 24 * 60 ? "24:00" : FormattableString.Invariant($"{(minutes + 1440) % 1440 / 60:00}:{(minutes + 1440) % 60:00}");

    internal static string Time(double seconds, string format) => Table.TimeOf(seconds).ToString(format, CultureInfo.InvariantCulture);

    internal static string Date(double seconds) => Time(seconds, "d MMMM yyyy");

    internal static string Offset(double seconds) => seconds == 0 ? "UTC" : (seconds < 0 ? "UTC−" : "UTC+") + Clock(Math.Abs(seconds) / 3600);

    internal static string Day(double day, bool earthLike) =>
        $"Day {Number(day, "0.##")}" + (earthLike && day is >= 1 and < 366 ? $" ({Time((Math.Floor(day) - 1) * Table.SecondsPerDay, "d MMMM")})" : "");

    internal static string Season(double solarLongitude, bool earthLike) =>
        earthLike && solarLongitude % 90 == 0 ? Seasons[(int)Angle.Wrap360(solarLongitude) / 90] : $"Solar longitude {Number(solarLongitude, "0.##")}°";

    /// <summary>The parts that are not empty, each once.</summary>
    internal static string List(IEnumerable<string> parts, string separator = ", ") => string.Join(separator, parts.Where(part => part.Length > 0).Distinct());

    /// <summary>A name as it stands within a sentence.</summary>
    internal static string Lower(string name) => name.Length > 1 && char.IsLower(name[1]) ? char.ToLowerInvariant(name[0]) + name.Substring(1) : name;
}
