using Insolation.Time;

namespace Insolation.Radiation;

/// <summary>Watches a series for the sign of a typical year: at the turn of a month, the calendar runs on and the year jumps.</summary>
internal sealed class TypicalYear
{
    /// <summary>In days. It allows for a zone other than the file's, a night without rows, and a missing 29 February.</summary>
    private const int Slack = 2;

    private long latestEnd;

    internal bool IsFound { get; private set; }

    /// <summary>The sum of the jumps so far.</summary>
    internal int YearsJumped { get; private set; }

    /// <summary>Notes the next span of UTC ticks.</summary>
    internal void Follow(long start, long end, Zone zone)
    {
        if (latestEnd != 0 && Math.Abs(start - latestEnd) > 30 * TimeSpan.TicksPerDay)
            Judge(zone.At(latestEnd).DateTime, zone.At(start).DateTime);
        latestEnd = end;
    }

    /// <summary>The start of a month that is within the slack of a time, or null.</summary>
    private static DateTime? TurnOfMonthNear(DateTime time)
    {
        DateTime later = time.AddDays(Slack);
        return later.Day <= 2 * Slack ? new DateTime(later.Year, later.Month, 1) : null;
    }

    private void Judge(DateTime end, DateTime start)
    {
        if (TurnOfMonthNear(end) is not { Month: > 1 } left || TurnOfMonthNear(start) is not { } reached || reached.Year == left.Year)
            return;

        // Months may be missing, but a gap alone could also take a true series to a later month of a later year.
        int years = reached.Year - left.Year;
        bool runsOn = reached.Month == left.Month && start - reached >= end - left - TimeSpan.FromHours(left.Month == 3 ? 25 : 1);
        bool skipsMonths = reached.Month > left.Month && (IsFound || years < 0);
        if (runsOn || skipsMonths)
            (IsFound, YearsJumped) = (true, YearsJumped + years);
    }
}
