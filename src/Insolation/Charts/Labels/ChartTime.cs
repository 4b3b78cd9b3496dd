namespace Insolation.Charts.Labels;

/// <summary>A chart holds a date or a wall-clock time as seconds since the start of the year 1.</summary>
internal static class ChartTime
{
    internal const double SecondsPerHour = 3600, SecondsPerDay = 86_400;

    private static readonly long LastMillisecond = DateTime.MaxValue.Ticks / TimeSpan.TicksPerMillisecond;

    internal static double Seconds(long ticks) => (double)ticks / TimeSpan.TicksPerSecond;

    internal static bool IsWholeSecond(double hours) => Math.Abs(Math.IEEERemainder(hours, 1 / SecondsPerHour)) < 1e-9;

    internal static double StartOfMonth(int year, int month) => Seconds(new DateTime(year, month, 1).Ticks);

    internal static double StartOfDay(double seconds) => Math.Floor(seconds / SecondsPerDay) * SecondsPerDay;

    internal static DateTime ToDateTime(double seconds)
    {
        long milliseconds = (long)Math.Max(0, Math.Min(Math.Round(seconds * 1000), LastMillisecond));
        return new(milliseconds * TimeSpan.TicksPerMillisecond);
    }
}
