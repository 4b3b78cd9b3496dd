using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Reads a date, a time of day or both.</summary>
/// <remarks>It takes off the clock and the offset, and leaves the rest to <see cref="DateText"/>.</remarks>
internal readonly struct TimeText(string field, string text, TextRules rules)
{
    internal string Field { get; } = field;

    internal string Text { get; } = text;

    internal TextRules Rules { get; } = rules;

    internal static WrittenTime[] ReadList(object value, string field, TextRules rules)
    {
        if (!InputValue.IsList(value))
            return [Read(value, field, rules)];

        List<object> items = InputValue.Items(value);
        var times = new WrittenTime[items.Count];
        for (int i = 0; i < times.Length; i++)
            times[i] = Read(items[i], field, rules);
        return times.Length > 0 ? times : throw new InsolationException(ErrorIds.MissingValue, $"The {field} list is empty.");
    }

    internal static WrittenTime Read(object value, string field, TextRules rules) => InputValue.Unwrap(value) switch
    {
        string text => new TimeText(field, InputValue.Tidy(text), rules).Parse(),
        WrittenTime read => read,
        DateTimeOffset instant => InCalendar(WrittenTime.Of(instant), field, rules),
        DateTime time => InCalendar(WrittenTime.Of(time), field, rules),
        TimeSpan { Ticks: >= 0 and <= TimeSpan.TicksPerDay } clock => new(null, clock.Ticks),
#if NET
        DateOnly date => InCalendar(new(date.ToDateTime(default), null), field, rules),
        TimeOnly clock => new(null, clock.Ticks),
#endif
        _ => new TimeText(field, InputValue.Tidy(value), rules).Parse(),
    };

    /// <summary>What kind of time a cell holds, or null if none. It gives no warning, and leaves no trace in the rules.</summary>
    internal static WrittenTime? Peek(object cell, TextRules rules) => Try.OrNull<WrittenTime?>(() => Read(cell, "", new(_ => { })
    {
        ChosenCulture = rules.ChosenCulture,
        Calendar = rules.Calendar,
        DateFormat = rules.DateFormat,
        HasShortYearLast = rules.HasShortYearLast,
    }));

    internal InsolationException Refuse(string reason) => new(DataErrorIds.InvalidTime, $"{Field} {Printable.Quote(Text)} {reason}.");

    internal InsolationException NotATime() => Refuse($"is not a time. {TimeAdvice.For(Text, Field)}");

    /// <summary>The number that some ASCII digits spell, or −1.</summary>
    internal static int Digits(string text, int start, int length)
    {
        int number = 0;
        for (int i = start; i < start + length; i++)
        {
            if (i >= text.Length || text[i] is < '0' or > '9')
                return -1;
            number = number * 10 + text[i] - '0';
        }

        return number;
    }

    /// <summary>Ticks since midnight, or null where clocks show no such time.</summary>
    /// <remarks>Minute 60 is the next hour. So is a leap second the next minute, as in Unix time: it ends a quarter in any zone.</remarks>
    internal static long? ClockOf(int hour, int minute, int second, int fraction = 0)
    {
        bool isUsual = minute < 60 && second < 60, endsHour = minute == 60 && second == 0, isLeap = second == 60 && minute % 15 == 14;
        if ((hour | minute | second) < 0 || minute > 60 || !(isUsual || endsHour || isLeap))
            return null;

        long ticks = ((hour * 60L + minute) * 60 + second) * TimeSpan.TicksPerSecond + (isLeap ? 0 : fraction);
        return ticks <= TimeSpan.TicksPerDay ? ticks : null;
    }

    /// <summary>In another calendar, a .NET date counts by its year, month and day.</summary>
    private static WrittenTime InCalendar(WrittenTime time, string field, TextRules rules) =>
        rules.Calendar != CalendarSystem.Gregorian && time.Date is { } date
            ? time with { Date = DateText.Make(date.Year, date.Month, date.Day, new(field, time.ToIso(), rules)) }
            : time;

    private WrittenTime Parse()
    {
        if (Text.Length > 0 && Rules.DateFormat is { } format)
            return format.Read(Text, Rules) ?? WithoutFormat(format);
        if (ParseIso() is { } iso)
            return iso;
        if (Text.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidTime, $"{Field} is empty. {TimeAdvice.Forms}.");
        if (Text.Equals("now", StringComparison.OrdinalIgnoreCase))
            return WrittenTime.Of(DateTimeOffset.Now);
        if (NumberText.TryPlain(Text, out double number))
            return NumericTime.Read(this, TimeCount.Unknown) ?? throw BareNumber(number);

        try
        {
            return ParseFreely();
        }
        catch (InsolationException error) when (error.ErrorId == DataErrorIds.InvalidTime && ParseAsCultureWrites() is { } exact)
        {
            return exact;
        }
    }

    /// <summary>What cannot be mistaken for the format is read as ever, since typed times and other columns share the rules.</summary>
    private WrittenTime WithoutFormat(DateFormat format) =>
        ParseIso() ?? (Peek(Text, Rules.ForTable()) is { } other && (other.Date is null || Text.Count(char.IsLetter) > 2) ? other
            : throw Refuse($"is not written as -DateFormat {Printable.Quote(format.Pattern)} says. {DateFormat.Letters}"));

    private InsolationException BareNumber(double number) => Refuse(Text.Length is 8 or 12 or 14 && Digits(Text, 0, 8) > 10_000_000
        ? "cannot be read: there is no such date"
        : $"is a bare number. {TimeAdvice.ForNumber(number)}");

    /// <summary>Reads what Export-Csv writes in a culture that puts words among the digits, as Korean and Canadian French do.</summary>
    private WrittenTime? ParseAsCultureWrites()
    {
        CultureInfo culture = Rules.Culture;
        if (culture.Calendar is not GregorianCalendar || !Text.Any(char.IsLetter))
            return null;

        Match match = Regex.Match(Text, "^(.*?)(?: ([+-](?:0[0-9]|1[0-3]):[0-5][0-9]|[+-]14:00))?$", RegexOptions.Singleline);
        string pattern = InputValue.Tidy(culture.DateTimeFormat.ShortDatePattern + " " + culture.DateTimeFormat.LongTimePattern);
        bool isRead = DateTime.TryParseExact(match.Groups[1].Value, pattern, culture, DateTimeStyles.AllowInnerWhite, out DateTime time);
        return isRead && time.Year >= 1000 ? new(time.Date, time.TimeOfDay.Ticks, Offset(match.Groups[2].Value)) : null;
    }

    private WrittenTime ParseFreely()
    {
        Match match = Patterns.DateAndClock.Match(Text);
        if (!match.Success)
            return DateText.Read(Text, this);

        string date = match.Groups["date"].Value.TrimEnd(',', ' ');
        WrittenTime day = date.Length == 0 ? default : DateText.Read(date, this);
        return day with { Clock = Clock(match), Offset = Offset(match.Groups["zone"].Value) };
    }

    /// <summary>The quick way for yyyy-MM-dd[ HH:mm[:ss[.f]]][Z|±HH:mm], which most records hold.</summary>
    private WrittenTime? ParseIso()
    {
        string s = Text;
        int year = Digits(s, 0, 4), month = Digits(s, 5, 2), day = Digits(s, 8, 2);
        if ((year | month | day) < 0 || s[4] != '-' || s[7] != '-')
            return null;
        if (s.Length == 10)
            return new(DateText.Make(year, month, day, this), null);

        int hour = Digits(s, 11, 2), minute = Digits(s, 14, 2), end = s.Length > 16 && s[16] == ':' ? 19 : 16;
        int second = end == 19 ? Digits(s, 17, 2) : 0;
        if ((hour | minute | second) < 0 || s[10] is not ('T' or ' ') || s[13] != ':')
            return null;

        int fraction = 0;
        if (end == 19 && Digits(s, 20, 1) >= 0 && s[19] == '.')
        {
            end++;
            for (int unit = 1_000_000; Digits(s, end, 1) >= 0; unit /= 10)
                fraction += Digits(s, end++, 1) * unit;
        }

        long? offset = s.Length == end + 1 && s[end] == 'Z' ? 0 : null;
        if (s.Length == end + 6)
            offset = IsoOffset(s, end);
        if (offset is null && s.Length != end)
            return null;
        return new(DateText.Make(year, month, day, this), Clock(hour, minute, second, fraction), offset);
    }

    /// <summary>The ticks of ±HH:mm, or null.</summary>
    private static long? IsoOffset(string text, int start)
    {
        int hours = Digits(text, start + 1, 2), minutes = Digits(text, start + 4, 2);
        bool isOffset = text[start] is '+' or '-' && text[start + 3] == ':' && hours is >= 0 and < 14 && minutes is >= 0 and < 60;
        return isOffset ? (text[start] == '-' ? -1 : 1) * (hours * 60 + minutes) * TimeSpan.TicksPerMinute : null;
    }

    private long Clock(Match match)
    {
        int hour = Part("hour");
        if (match.Groups["half"] is { Success: true } half)
        {
            if (hour is < 1 or > 12)
                throw Refuse("has AM or PM on an hour that is not 1 to 12");
            hour = hour % 12 + (half.Value is "p" or "P" ? 12 : 0);
        }

        return Clock(hour, Part("minute"), Part("second"), Digits(match.Groups["fraction"].Value.PadRight(7, '0'), 0, 7));

        int Part(string name) => match.Groups[name] is { Success: true } group ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
    }

    private long Clock(int hour, int minute, int second, int fraction) =>
        ClockOf(hour, minute, second, fraction) ?? throw Refuse("has no such time of day. Clocks run from 00:00 to 24:00");

    private long? Offset(string zone)
    {
        string upper = zone.ToUpperInvariant().Replace(" ", "");
        bool namesUtc = upper.StartsWith("UTC", StringComparison.Ordinal) || upper.StartsWith("GMT", StringComparison.Ordinal);
        string signed = namesUtc ? upper.Substring(3) : upper;
        if (upper.Length == 0)
            return null;
        if (signed is "" or "Z")
            return 0;
        return ZoneText.ParseOffset(signed) is { Ticks: >= -Zone.LargestOffset and <= Zone.LargestOffset } offset
            ? offset.Ticks
            : throw Refuse($"ends in {Printable.Quote(zone)}, which is not an offset from -14:00 to +14:00. " +
                "Write one such as +02:00, or give the zone's name in -TimeZone");
    }

    private static class Patterns
    {
        private const string Half = @" ?(?<half>[ap])\.? ?m\b\.?", Fraction = "(?:[.,](?<fraction>[0-9]+))?";

        // Clocks with points (14.30.00) or none (T143000, :1430) count only after a date, where they cannot be one themselves.
        internal static readonly Regex DateAndClock = new(
            "^(?:(?<date>.+?)(?:(?<=[0-9])T| +|(?<=^[0-9]{8})(?:[-:_]|(?=[0-9]{2}:))))??(?:" +
            $"(?<hour>[0-9]{{1,2}}):(?<minute>[0-9]{{2}})(?::(?<second>[0-9]{{2}}){Fraction})?(?:{Half})?" +
            $"|(?<hour>[0-9]{{1,2}}){Half}" +
            $@"|(?<=[0-9]{{4}}.* )(?<hour>[0-9]{{1,2}})\.(?<minute>[0-9]{{2}})(?:\.(?<second>[0-9]{{2}}))?(?:{Half})?(?= |$)" +
            "|(?<=^[0-9]{8}[-:_ ])(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?<second>[0-9]{2})?" +
            $"|(?<=[0-9]T)(?<hour>[0-9]{{2}})(?:(?<minute>[0-9]{{2}})(?:(?<second>[0-9]{{2}}){Fraction})?)?" +
            ") *(?<zone>[a-z+-].*)?$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
