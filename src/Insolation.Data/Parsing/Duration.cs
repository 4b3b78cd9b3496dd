using System.Globalization;
using System.Text.RegularExpressions;

namespace Insolation.Data.Parsing;

/// <summary>A step, an offset or a timeout.</summary>
/// <param name="Ticks">Its length, which may be negative.</param>
/// <param name="FollowsCalendar">Whether it was given as whole days, which last 23 or 25 hours when the clocks change.</param>
internal readonly record struct Duration(long Ticks, bool FollowsCalendar)
{
    private const long Day = TimeSpan.TicksPerDay, Longest = 3_700_000 * Day;

    internal static Duration OneDay => new(Day, true);

    internal static Duration OneHour => new(TimeSpan.TicksPerHour, false);

    /// <summary>Reads a TimeSpan, or text such as 15m, 1h30m, -2d or 00:10:00.</summary>
    internal static Duration Read(object value, string name)
    {
        value = InputValue.Single(value, name, DataErrorIds.InvalidDuration);
        long? native = InputValue.Unwrap(value) is TimeSpan span ? span.Ticks
            : InputValue.Property(value, "Ticks") is { } ticks && InputValue.Property(value, "TotalDays") is not null && long.TryParse(InputValue.Text(ticks), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long count) ? count
            : null;
        (double length, bool inDays) = native is { } known ? (known, true) : Parse(value, name);
        if (Math.Abs(length) > Longest)
            throw Refuse(value, name, "is over 10,000 years");
        long whole = native ?? (long)Math.Round(length);
        return new(whole, inDays && whole % Day == 0);
    }

    internal static Duration ReadPositive(object value, string name) =>
        Read(value, name) is { Ticks: > 0 } duration ? duration : throw Refuse(value, name, "must be positive");

    private static (double Ticks, bool InDays) Parse(object value, string name)
    {
        const string Forms = "Write it as 30s, 15m, 1h, 1d or 00:15:00";
        string text = InputValue.Tidy(value);
        if (text.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidDuration, $"{name} is empty. {Forms}.");
        if (NumberText.TryPlain(text, out _))
            throw Refuse(value, name, $"needs a unit. {Forms}, and quote it in a list or a hashtable");

        int sign = text[0] == '-' ? -1 : 1, at = text[0] is '-' or '+' ? 1 : 0;
        if (text.Contains(":"))
            return ParseClock(text.Substring(at)) is var (clock, days) ? (sign * clock, days) : throw Refuse(value, name, $"is not a duration. {Forms}");

        double total = 0, lastUnit = double.MaxValue;
        do
        {
            string digits = Take(c => c is (>= '0' and <= '9') or '.' or ','), word = Take(char.IsLetter);
            if (word == "M")
                throw Refuse(value, name, "could mean months or minutes. Write m for minutes; a month has no fixed length, so list such dates");
            if (!NumberText.TryPlain(digits, out double amount) || UnitOf(word) is not { } unit || unit >= lastUnit)
                throw Refuse(value, name, $"is not a duration. {Forms}");
            (total, lastUnit) = (total + amount * unit, unit);
        }
        while (at < text.Length);
        return (sign * total, lastUnit >= Day);

        string Take(Func<char, bool> belongs)
        {
            int start = at;
            while (at < text.Length && belongs(text[at]))
                at++;
            string taken = text.Substring(start, at - start);
            while (at < text.Length && text[at] == ' ')
                at++;
            return taken;
        }
    }

    /// <summary>Reads [d.]h:mm[:ss]. TimeSpan.Parse is not used, since it takes 24:00:00 for 24 days.</summary>
    private static (double Ticks, bool InDays)? ParseClock(string text)
    {
        Match match = Regex.Match(text, @"^(?:([0-9]{1,7})\.(?=(?:[01]?[0-9]|2[0-3]):))?([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?$");
        return match.Success ? ((((Part(1) * 24 + Part(2)) * 60 + Part(3)) * 60 + Part(4)) * TimeSpan.TicksPerSecond, match.Groups[1].Success) : null;

        double Part(int group) => match.Groups[group].Success ? double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
    }

    private static double? UnitOf(string word) => word.ToLowerInvariant() switch
    {
        "ms" => TimeSpan.TicksPerMillisecond,
        "s" or "sec" or "secs" or "second" or "seconds" => TimeSpan.TicksPerSecond,
        "m" or "min" or "mins" or "minute" or "minutes" => TimeSpan.TicksPerMinute,
        "h" or "hr" or "hrs" or "hour" or "hours" => TimeSpan.TicksPerHour,
        "d" or "day" or "days" => Day,
        "w" or "week" or "weeks" => 7 * Day,
        _ => null,
    };

    private static InsolationException Refuse(object value, string name, string reason) =>
        new(DataErrorIds.InvalidDuration, $"{name} {InputValue.Quote(value)} {reason}.");
}
