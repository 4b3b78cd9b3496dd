using System.Globalization;
using System.Text.RegularExpressions;

namespace Insolation.Data.Parsing;

/// <summary>Reads the date part of a time, in the Gregorian calendar.</summary>
internal static class DateText
{
    internal static WrittenTime Read(string date, in TimeText source)
    {
        int? fromToday = date.ToLowerInvariant() switch { "today" => 0, "tomorrow" => 1, "yesterday" => -1, _ => null };
        return fromToday is not null ? new(null, null, null, fromToday) : new(Numeric(date, source) ?? Worded(date, source), null);
    }

    internal static bool Exists(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);

    internal static DateTime Make(int year, int month, int day, in TimeText source) =>
        Exists(year, month, day) ? new(year, month, day) : throw source.Refuse("cannot be read: there is no such date");

    private static DateTime? Numeric(string date, in TimeText source)
    {
        Match match = Patterns.Numeric.Match(date);
        if (!match.Success)
            return null;

        string first = match.Groups["first"].Value, last = match.Groups["last"].Value, separator = match.Groups["separator"].Value;
        int a = Number(first), b = Number(match.Groups["middle"].Value), c = Number(last);
        if (first.Length != 4 && last.Length != 4)
            throw source.Refuse("needs a year of four digits. Write it as 2026-06-21");
        if (source.Rules.Culture.Calendar is not GregorianCalendar && separator is not ("-" or ""))
            throw source.Refuse($"may be in the calendar of the culture {source.Rules.Culture.Name}. Write a Gregorian date as 2026-06-21, or give -Culture");
        if (first.Length == 4)
            return Make(a, b, c, source);

        bool twoWays = a is >= 1 and <= 12 && b is >= 1 and <= 12, byCulture = source.Rules.SettledDayFirst ?? TextRules.PutsDayFirst(source.Rules.Culture);

        // No country writes the month first with points, so only a chosen culture makes 03.04.2026 the fourth of March.
        bool assumed = source.Rules is { ChosenCulture: null, SettledDayFirst: null }, byPoints = assumed && separator == ".";
        bool dayFirst = twoWays ? byCulture || byPoints : a > 12;
        DateTime read = dayFirst ? Make(c, b, a, source) : Make(c, a, b, source);
        if (a != b)
            source.Rules.NoteOrder(dayFirst, source.Field, source.Text);
        if (twoWays && a != b && assumed && !(byPoints && byCulture))
        {
            string reason = byPoints ? "as dates with points are" : $"as in the current culture ({(source.Rules.Culture.Name is { Length: > 0 } name ? name : "invariant")})";
            source.Rules.WarnOnce("date order",
                $"{source.Field} {Printable.Quote(source.Text)} reads two ways. It was read {TextRules.OrderName(dayFirst)}, {reason}: " +
                $"{read.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)}. Give -Culture to choose.");
        }

        return read;
    }

    /// <summary>A date with the month's name, in English or the culture's language, and perhaps the weekday's.</summary>
    private static DateTime Worded(string date, in TimeText source)
    {
        DateTimeFormatInfo[] languages = source.Rules.Culture.Calendar is GregorianCalendar
            ? [source.Rules.Culture.DateTimeFormat, DateTimeFormatInfo.InvariantInfo]
            : [DateTimeFormatInfo.InvariantInfo];
        Match match = Patterns.Worded.Match(date);
        string[] numbers = [.. Captures("number").OrderBy(number => number.Length)];
        string[] words = [.. Captures("word").Where(word => word is not ("de" or "of" or "den" or "at"))];
        int month = words.Length is 1 or 2 ? IndexOf(words[words.Length - 1], Months) + 1 : 0;
        if (month == 0 || numbers.Length != 2 || numbers[0].Length > 2)
            throw source.NotATime();
        if (numbers[1].Length != 4)
            throw source.Refuse("needs a year of four digits. Write it as 21 June 2026");

        DateTime read = Make(Number(numbers[1]), month, Number(numbers[0]), source);
        if (words.Length == 2 && IndexOf(words[0], Weekdays) is int weekday && weekday != (int)read.DayOfWeek)
            throw weekday < 0 ? source.NotATime() : source.Refuse($"names the wrong weekday: that date is a {read.DayOfWeek}");
        return read;

        IEnumerable<string> Captures(string name) => match.Groups[name].Captures.Cast<Capture>().Select(capture => capture.Value);

        int IndexOf(string word, Func<DateTimeFormatInfo, string[][]> lists) => languages.SelectMany(lists)
            .Select(names => Array.FindIndex(names, name => name.TrimEnd('.').Equals(word, StringComparison.OrdinalIgnoreCase)))
            .Where(index => index >= 0).DefaultIfEmpty(word.Equals("Sept", StringComparison.OrdinalIgnoreCase) ? 8 : -1).First();
    }

    private static string[][] Months(DateTimeFormatInfo language) =>
        [language.MonthNames, language.AbbreviatedMonthNames, language.MonthGenitiveNames, language.AbbreviatedMonthGenitiveNames];

    private static string[][] Weekdays(DateTimeFormatInfo language) => [language.DayNames, language.AbbreviatedDayNames];

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static class Patterns
    {
        internal static readonly Regex Numeric = new(
            @"^(?:(?<first>[0-9]{1,2}|[0-9]{4})(?<separator>[-/.]) ?(?<middle>[0-9]{1,2})\k<separator> ?(?<last>[0-9]{1,2}|[0-9]{4})\.?" +
            "|(?<first>[0-9]{4})(?<middle>[0-9]{2})(?<last>[0-9]{2}))$");

        internal static readonly Regex Worded = new(
            @"^(?>(?:(?<number>[0-9]{1,4})(?![0-9])(?:(?:st|nd|rd|th|er)\b)?|(?<word>[\p{L}\p{M}]+))[ ,./-]*)+$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
