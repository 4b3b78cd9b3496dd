namespace Insolation.Charts.Labels;

/// <summary>A chart holds a date or a wall-clock time as seconds since the start of the year 1.</summary>
internal static class ChartTime
{
    internal const double SecondsPerHour = 3600, SecondsPerDay = 86_400;

    /// <summary>In seconds, where the clocks go forward.</summary>
    internal const double ShortestDay = 23 * SecondsPerHour;

    private static readonly long LastMillisecond = DateTime.MaxValue.Ticks / TimeSpan.TicksPerMillisecond;

    internal static double Seconds(long ticks) => (double)ticks / TimeSpan.TicksPerSecond;

    internal static bool IsWholeSecond(double hours) => Math.Abs(Math.IEEERemainder(hours, 1 / SecondsPerHour)) < 1e-9;

    internal static double StartOfMonth(int year, int month) => Seconds(new DateTime(year, month, 1).Ticks);

    /// <summary>The 29 or 30 February of a climate model, as a quarter or a half of a day after the last real day of that month.</summary>
    internal static double ModelFebruary(int year, int day) => StartOfMonth(year, 3) - SecondsPerDay + (day - 28) * SecondsPerDay / 4;

    /// <summary>The day of the month of a date, which may be one of <see cref="ModelFebruary"/>.</summary>
    internal static int DayOfMonth(double date) =>
        date == StartOfDay(date) ? ToDateTime(date).Day : 28 + (int)Math.Round(4 * (date - StartOfDay(date)) / SecondsPerDay);

    internal static double StartOfDay(double seconds) => Math.Floor(seconds / SecondsPerDay) * SecondsPerDay;

    internal static DateTime ToDateTime(double seconds)
    {
        long milliseconds = (long)Math.Max(0, Math.Min(Math.Round(seconds * 1000), LastMillisecond));
        return new(milliseconds * TimeSpan.TicksPerMillisecond);
    }
}
