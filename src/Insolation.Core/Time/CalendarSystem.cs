using System.Globalization;

namespace Insolation.Time;

/// <summary>A calendar in which dates are written: a real one, or a climate model's, whose years are all alike.</summary>
/// <remarks>
/// Each lays its days one after another on the timeline of <see cref="DateTime"/>, so that series and intervals need not know it.
/// A real calendar's days lie where they truly fell. A model's lie anywhere, and go with an orbit that is fitted to them.
/// </remarks>
internal sealed class CalendarSystem
{
    private const long Day = TimeSpan.TicksPerDay;
    private const int LastYear = 9999, LastDayNumber = 3_652_058;

    private static readonly int[] UsualMonths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

    /// <summary>For a year, the days from the start of the timeline to its 1 January.</summary>
    private readonly Func<int, int> daysBefore;

    private CalendarSystem(string name, string cfName, int? daysPerYear, Func<int, int> daysBefore) =>
        (Name, CfName, DaysPerYear, this.daysBefore) = (name, cfName, daysPerYear, daysBefore);

    /// <summary>Proleptic: its rule holds before 1582 too.</summary>
    internal static CalendarSystem Gregorian { get; } =
        new("Gregorian", "proleptic_gregorian", null, year => (year - 1) * 365 + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400);

    /// <summary>Its year 1 starts two days before the Gregorian one.</summary>
    internal static CalendarSystem Julian { get; } = new("Julian", "julian", null, year => (year - 1) * 365 + (year - 1) / 4 - 2);

    internal static CalendarSystem NoLeap { get; } = new("NoLeap", "noleap", 365, year => year * 365);

    internal static CalendarSystem Day360 { get; } = new("360Day", "360_day", 360, year => year * 360);

    internal static CalendarSystem[] All => [Gregorian, Julian, NoLeap, Day360];

    internal string Name { get; }

    /// <summary>The name in the Climate and Forecast conventions.</summary>
    internal string CfName { get; }

    /// <summary>The length of a model's year, or null for a real calendar.</summary>
    internal int? DaysPerYear { get; }

    internal bool IsModel => DaysPerYear is not null;

    internal int DaysInMonth(int year, int month) =>
        DaysPerYear == 360 ? 30 : UsualMonths[month - 1] + (month == 2 && daysBefore(year + 1) - daysBefore(year) == 366 ? 1 : 0);

    internal bool Exists(int year, int month, int day) =>
        year is >= 1 and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DaysInMonth(year, month)
        && DayNumber(year, month, day) is >= 0 and <= LastDayNumber;

    /// <summary>Where a date that exists starts on the timeline.</summary>
    internal DateTime ToTimeline(int year, int month, int day) => new(DayNumber(year, month, day) * Day);

    /// <summary>The date that holds a time of the timeline.</summary>
    internal (int Year, int Month, int Day) FromTimeline(DateTime time)
    {
        int days = (int)(time.Ticks / Day), year = Math.Max(days / 366, 1), month = 1;
        while (daysBefore(year + 1) <= days)
            year++;
        for (days -= daysBefore(year); month < 12 && days >= DaysInMonth(year, month); month++)
            days -= DaysInMonth(year, month);
        return (year, month, days + 1);
    }

    /// <summary>Counted from 1.</summary>
    internal int DayOfYear(DateTime time) => (int)(time.Ticks / Day) - daysBefore(FromTimeline(time).Year) + 1;

    /// <summary>The ticks of the same day and time some months on, or of the last day of a shorter month.</summary>
    /// <remarks>Beyond the calendar it gives the nearer end of the timeline.</remarks>
    internal long AddMonths(long ticks, long months)
    {
        (int year, int month, int day) = FromTimeline(new(ticks));
        long count = year * 12L + month - 1 + months;
        if (count is < 12 or >= (LastYear + 1) * 12)
            return months < 0 ? 0 : DateTime.MaxValue.Ticks;

        (year, month) = ((int)(count / 12), (int)(count % 12) + 1);
        long moved = DayNumber(year, month, Math.Min(day, DaysInMonth(year, month))) * Day + ticks % Day;
        return Math.Min(Math.Max(moved, 0), DateTime.MaxValue.Ticks);
    }

    /// <summary>The date of a time of the timeline, as yyyy-MM-dd.</summary>
    internal string Format(DateTime time)
    {
        (int year, int month, int day) = FromTimeline(time);
        return string.Format(CultureInfo.InvariantCulture, "{0:0000}-{1:00}-{2:00}", year, month, day);
    }

    /// <summary>An instant of the timeline, with its time of day and its offset.</summary>
    internal string Format(DateTimeOffset time) => Format(time.DateTime) + time.ToString(" HH:mm:ss.FFFzzz", CultureInfo.InvariantCulture);

    /// <summary>Whether a <see cref="DateTime"/> can stand for a time of the timeline. It cannot for a model's 30 February.</summary>
    internal bool CanShow(DateTime time) =>
        !IsModel || (FromTimeline(time) is var (year, month, day) && Gregorian.Exists(year, month, day));

    /// <summary>What stands for a time of the timeline: itself in a real calendar, and in a model's the nearest date of its name.</summary>
    internal DateTime Show(DateTime time) => IsModel ? Gregorian.Namesake(FromTimeline(time)) + time.TimeOfDay : time;

    /// <inheritdoc cref="Show(DateTime)"/>
    internal DateTimeOffset Show(DateTimeOffset time) => IsModel ? new(Show(time.DateTime), time.Offset) : time;

    /// <summary>Where the date of a name starts on the timeline, or the last of its month if that is shorter here.</summary>
    internal DateTime Namesake((int Year, int Month, int Day) date)
    {
        int year = Math.Min(date.Year, LastYear);
        return ToTimeline(year, date.Month, Math.Max(Math.Min(date.Day, DaysInMonth(year, date.Month)), 1));
    }

    private int DayNumber(int year, int month, int day)
    {
        int days = daysBefore(year) + day - 1;
        for (int earlier = 1; earlier < month; earlier++)
            days += DaysInMonth(year, earlier);
        return days;
    }
}
