using System.Globalization;

namespace Insolation.Data.Parsing;

/// <summary>What a number that stands for a time counts, where its column says so.</summary>
internal enum TimeCount
{
    Unknown,

    /// <summary>Since 1970, in seconds or in the fraction of one that the number's length shows.</summary>
    Unix,
    UnixMilliseconds,

    /// <summary>Nothing: the digits are the year, the month, the day, and so on.</summary>
    Digits,
    JulianDate,
    ModifiedJulianDate,
}

/// <summary>Reads a time that is written as one number: a Unix time, digits such as 202006211200, or a Julian date.</summary>
internal static class NumericTime
{
    private const long UnixEpoch = 621_355_968_000_000_000, ModifiedJulianEpoch = UnixEpoch - 40_587 * TimeSpan.TicksPerDay;
    private const decimal JulianLessModified = 2_400_000.5m;

    /// <summary>No exponent: a spreadsheet that shows 1.49634E+09 has lost the last digits.</summary>
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    /// <summary>The time, or null where the text is no number, or one that says too little.</summary>
    internal static WrittenTime? Read(in TimeText source, TimeCount count)
    {
        string text = source.Text;
        if (!decimal.TryParse(text.Replace(',', '.'), Style, CultureInfo.InvariantCulture, out decimal number))
            return null;

        return count switch
        {
            TimeCount.Unix => Unix(number, source),
            TimeCount.UnixMilliseconds => After(UnixEpoch, number, TimeSpan.TicksPerMillisecond, source),
            TimeCount.JulianDate => OfDays(number - JulianLessModified, source),
            TimeCount.ModifiedJulianDate => OfDays(number, source),
            TimeCount.Digits => OfDigits(source) ?? OfDateAndFraction(number, source),
            _ => OfUnknown(number, source),
        };
    }

    /// <summary>Reads yyyyMMdd, and perhaps HH, mm and ss after it, as a Gregorian date. Null if the text is not that.</summary>
    internal static WrittenTime? OfDigits(string text) => OfDigits(new TimeText("", text, new(_ => { })));

    private static WrittenTime? OfDigits(in TimeText source)
    {
        string text = source.Text;
        if (text.Length is not (8 or 10 or 12 or 14) || TimeText.Digits(text, 0, 8) < 0)
            return null;

        int year = TimeText.Digits(text, 0, 4), month = Pair(4), day = Pair(6), hour = Pair(8), minute = Pair(10), second = Pair(12);
        if (!source.Rules.Calendar.Exists(year, month, day) || TimeText.ClockOf(hour, minute, second) is not { } clock)
            return null;
        return new(DateText.Make(year, month, day, source), text.Length == 8 ? null : clock);

        int Pair(int start) => start < text.Length ? TimeText.Digits(text, start, 2) : 0;
    }

    /// <summary>Takes only those lengths that nothing else has. Unix seconds have 9 or 10 digits from 1973 to 2286.</summary>
    private static WrittenTime? OfUnknown(decimal number, in TimeText source)
    {
        WrittenTime? digits = OfDigits(source);
        if (source.Text.Length == 10 && digits is { Date.Year: >= 1900 and <= 2100 } hourly)
        {
            throw source.Refuse(
                $"reads two ways: as {hourly.ToIso()}, and as a Unix time, {Unix(number, source).ToIso()}. " +
                "Write it as one of those, or name its column YYYYMMDDHH or UnixTime");
        }

        if (digits is not null && source.Text.Length != 10)
            return digits;
        return number is (>= 1e8m and < 1e10m) or (>= 1e12m and < 1e13m) or (>= 1e15m and < 1e16m) or (>= 1e18m and < 1e19m)
            ? Unix(number, source)
            : null;
    }

    private static WrittenTime Unix(decimal number, in TimeText source)
    {
        decimal ticksEach = Math.Abs(number) switch
        {
            < 1e11m => TimeSpan.TicksPerSecond,
            < 1e14m => TimeSpan.TicksPerMillisecond,
            < 1e17m => 10,
            _ => 0.01m,
        };
        return After(UnixEpoch, number, ticksEach, source);
    }

    /// <summary>A count of days has too few decimals for more than whole milliseconds.</summary>
    private static WrittenTime OfDays(decimal days, in TimeText source) =>
        After(ModifiedJulianEpoch, Math.Round(Math.Min(Math.Max(days, -1e9m), 1e9m) * 86_400_000), TimeSpan.TicksPerMillisecond, source);

    /// <summary>Reads 20030225.5, which is noon on that date.</summary>
    private static WrittenTime? OfDateAndFraction(decimal number, in TimeText source) =>
        source.Text.Length > 9 && source.Text[8] is '.' or ','
        && OfDigits(new TimeText(source.Field, source.Text.Substring(0, 8), source.Rules)) is { } date
            ? date with { Clock = (long)Math.Round(number % 1 * 86_400) * TimeSpan.TicksPerSecond }
            : null;

    private static WrittenTime After(long epoch, decimal count, decimal ticksEach, in TimeText source)
    {
        decimal ticks = Math.Abs(count) < 1e20m ? epoch + count * ticksEach : -1;
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks
            ? WrittenTime.Of(new DateTime((long)ticks, DateTimeKind.Utc))
            : throw source.Refuse("is outside the years 1 to 9999");
    }
}
