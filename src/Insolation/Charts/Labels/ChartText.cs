using System.Globalization;
using System.Text.RegularExpressions;

namespace Insolation.Charts.Labels;

/// <summary>Numbers, places and times as a chart writes them, which is the same in every culture.</summary>
internal static class ChartText
{
    private const int LongestText = 300, MinutesPerDay = 1440;
    private const string NotInXml = @"[\u2028\u2029\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]";

    private static readonly string[] Seasons = ["March equinox", "June solstice", "September equinox", "December solstice"];

    /// <summary>A user's text on one line, without what would act on a terminal or is not allowed in XML.</summary>
    internal static string Clean(string text)
    {
        string start = text.Length > LongestText ? text.Substring(0, LongestText) : text;
        return Regex.Replace(Printable.Of(start), NotInXml, " ").Trim();
    }

    /// <summary>With a true minus sign, and none before a number that rounds to zero.</summary>
    internal static string Number(double value, string format = "0.####")
    {
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        return text.Any(c => c is >= '1' and <= '9') ? text.Replace('-', '−') : text.TrimStart('-');
    }

    internal static string Count(double count) => Number(count, "N0");

    /// <summary>With as many decimals as tell neighbours apart that are a step away.</summary>
    internal static string Stepped(double value, double step)
    {
        int decimals = (int)Math.Max(0, Math.Min(15, -Math.Floor(Math.Log10(step) + 1e-9)));
        return Number(value, (Math.Abs(value) >= 10_000 ? "N" : "F") + decimals);
    }

    internal static string WithUnit(string number, string unit) => unit is "" or "°" ? number + unit : $"{number} {unit}";

    internal static string AxisTitle(string name, string unit) => unit.Length == 0 ? name : $"{name} ({unit})";

    internal static string Latitude(double north) => Number(Math.Abs(north)) + north switch { > 0 => "°N", < 0 => "°S", _ => "°" };

    internal static string Longitude(double value)
    {
        double east = Math.IEEERemainder(value, 360);
        return Number(Math.Abs(east)) + east switch { 0 or 180 or -180 => "°", > 0 => "°E", _ => "°W" };
    }

    internal static string Azimuth(double value)
    {
        double azimuth = Angle.Wrap360(value);
        return azimuth % 90 == 0 ? $"{Number(azimuth)} {"NESW"[(int)azimuth / 90]}" : Number(azimuth);
    }

    internal static string Shorten(string text, int length) =>
        text.Length <= length ? text : Clean(text.Substring(0, length - 1)) + "…";

    internal static string Clock(double hours)
    {
        long minutes = (long)Math.Round(hours * 60);
        long ofDay = minutes == MinutesPerDay ? minutes : (minutes + MinutesPerDay) % MinutesPerDay;
        return FormattableString.Invariant($"{ofDay / 60:00}:{ofDay % 60:00}");
    }

    internal static string Time(double seconds, string format) =>
        ChartTime.ToDateTime(seconds).ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The name of a month, by its number counted from any January.</summary>
    internal static string Month(double number, string format) =>
        Time(ChartTime.StartOfMonth(1, (int)(((number - 1) % 12 + 12) % 12) + 1), format);

    /// <summary>For twelve times the year plus the month's number.</summary>
    internal static string MonthAndYear(double number, string format) => $"{Month(number, format)} {Number(Math.Floor((number - 1) / 12))}";

    internal static string Offset(double seconds) =>
        seconds == 0 ? "UTC" : (seconds < 0 ? "UTC−" : "UTC+") + Clock(Math.Abs(seconds) / ChartTime.SecondsPerHour);

    internal static string DayOfYear(double day) => $"Day {Number(day, "0.##")}";

    /// <summary>With its date in Earth's calendar.</summary>
    internal static string EarthDayOfYear(double day) =>
        DayOfYear(day) + (day is >= 1 and < 366 ? $" ({Time((Math.Floor(day) - 1) * ChartTime.SecondsPerDay, "d MMMM")})" : "");

    /// <summary>The name of an equinox or a solstice on Earth, or null for any other solar longitude.</summary>
    internal static string? EarthSeason(double solarLongitude) =>
        solarLongitude % 90 == 0 ? Seasons[(int)Angle.Wrap360(solarLongitude) / 90] : null;

    /// <summary>What a mean is over, as a title or a legend says it. A global one is over the whole planet.</summary>
    internal static string MeanKind(bool isMonthly, bool isAnnual, bool isGlobal) => isGlobal
        ? isMonthly ? "Global monthly mean" : isAnnual ? "Global annual mean" : "Global mean"
        : isMonthly ? "Monthly mean" : isAnnual ? "Annual mean" : "Seasonal mean";

    /// <summary>As in "a, b and c".</summary>
    internal static string List(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} and {items[items.Count - 1]}";

    /// <summary>The parts that are not empty, each once.</summary>
    internal static string Join(IEnumerable<string> parts, string separator = ", ") =>
        string.Join(separator, parts.Where(part => part.Length > 0).Distinct());

    /// <summary>The parts of a subtitle or a caption.</summary>
    internal static string Caption(params IEnumerable<string> parts) => Join(parts, " · ");

    /// <summary>A name as it stands within a sentence.</summary>
    internal static string InSentence(string name) =>
        name.Length > 1 && char.IsLower(name[1]) ? char.ToLowerInvariant(name[0]) + name.Substring(1) : name;
}
