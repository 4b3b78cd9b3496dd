using System.Globalization;

namespace Insolation.Time;

/// <summary>Two offsets that alternate every year, from POSIX text such as CET-1CEST,M3.5.0,M10.5.0/3.</summary>
internal sealed class YearlyRule
{
    private const long Hour = TimeSpan.TicksPerHour;

    private readonly long standard, summer;
    private readonly Change start, end;

    private YearlyRule(long standard, long summer, Change start, Change end) =>
        (this.standard, this.summer, this.start, this.end) = (standard, summer, start, end);

    /// <summary>The lower of the two offsets. Ireland's rule calls the higher one standard.</summary>
    internal long WinterOffset => Math.Min(standard, summer);

    /// <summary>Null unless both changes are on a weekday of a month, as all of IANA's are.</summary>
    internal static YearlyRule? Parse(string text)
    {
        string[] parts = text.Split(',');
        if (parts.Length != 3 || Change.Parse(parts[1]) is not { } start || Change.Parse(parts[2]) is not { } end)
            return null;

        // What is left between the names are the offsets, which count westward. Summer's is an hour ahead unless it is given.
        char[] letters = parts[0].ToCharArray();
        bool quoted = false;
        for (int i = 0; i < letters.Length; i++)
        {
            quoted = letters[i] == '<' || (quoted && letters[i] != '>');
            letters[i] = quoted || letters[i] == '>' || char.IsLetter(letters[i]) ? ' ' : letters[i];
        }

        string[] offsets = new string(letters).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (offsets.Length is not (1 or 2) || -Hours(offsets[0]) is not { } standard)
            return null;
        long? summer = offsets.Length == 1 ? standard + Hour : -Hours(offsets[1]);
        return summer is null ? null : new(standard, summer.Value, start, end);
    }

    /// <summary>The offset from UTC in ticks, at an instant.</summary>
    internal long OffsetAt(long utcTicks)
    {
        int year = new DateTime(Math.Min(Math.Max(utcTicks + standard, 0), DateTime.MaxValue.Ticks)).Year;
        long from = start.WallTicks(year) - standard, to = end.WallTicks(year) - summer;
        bool isSummer = from <= to ? utcTicks >= from && utcTicks < to : utcTicks >= from || utcTicks < to;
        return isSummer ? summer : standard;
    }

    /// <summary>The ticks of [−]h[:mm[:ss]], or null.</summary>
    private static long? Hours(string text)
    {
        long? ticks = 0;
        long unit = Hour;
        foreach (string part in text.TrimStart('+', '-').Split(':'))
            (ticks, unit) = (ticks + Whole(part) * unit, unit / 60);
        return text.StartsWith("-", StringComparison.Ordinal) ? -ticks : ticks;
    }

    private static int? Whole(string digits) =>
        byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out byte number) ? number : null;

    /// <summary>Mm.w.d[/time]: weekday d, from Sunday, in week w of month m.</summary>
    /// <remarks>Week 5 is the last, and the time may lie days from that date.</remarks>
    private sealed record Change(int Month, int Week, int Weekday, long Time)
    {
        internal static Change? Parse(string text)
        {
            if (!text.StartsWith("M", StringComparison.Ordinal) || text.Substring(1).Split('.', '/') is not { Length: 3 or 4 } parts)
                return null;
            int? month = Whole(parts[0]), week = Whole(parts[1]), weekday = Whole(parts[2]);
            long? time = parts.Length == 3 ? 2 * Hour : Hours(parts[3]);
            return month is >= 1 and <= 12 && week is >= 1 and <= 5 && weekday is <= 6 && time is not null
                ? new(month.Value, week.Value, weekday.Value, time.Value)
                : null;
        }

        internal long WallTicks(int year)
        {
            var first = new DateTime(year, Month, 1);
            int days = (Weekday - (int)first.DayOfWeek + 7) % 7 + 7 * (Week - 1);
            return first.Ticks + (days < DateTime.DaysInMonth(year, Month) ? days : days - 7) * TimeSpan.TicksPerDay + Time;
        }
    }
}
