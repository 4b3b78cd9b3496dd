using System.Runtime.CompilerServices;
using Insolation.Time;

namespace Insolation.Radiation;

/// <summary>Sums one series of fluxes by the days, months or years of its own zone, and gives out each period once it is past.</summary>
/// <remarks>
/// An interval is split at the bounds of periods. An instant belongs to the period that it is in. The periods of a typical year wait
/// for its end, and those that differ only in their year are then joined.
/// </remarks>
internal sealed class PeriodTotals
{
    private readonly PeriodKind kind;
    private readonly CalendarSystem calendar;
    private readonly Action<PeriodTotal> write;
    private readonly Timeline<double[]> timeline;
    private readonly TypicalYear typical = new();
    private readonly List<PeriodTotal> open = [];
    private (PeriodTotal? Total, Zone? Zone, long Start, long End) current;
    private (long Start, long End, Zone? Zone) first, latest;
    private long earliestStart = long.MaxValue, latestEnd, leapDayTicks;
    private DateTime? latestWritten;
    private bool isOutOfOrder;

    internal PeriodTotals(PeriodKind kind, CalendarSystem calendar, Action<PeriodTotal> write) =>
        (this.kind, this.calendar, this.write, timeline) = (kind, calendar, write, new(Count));

    internal SeriesFaults Faults => timeline.Faults | (isOutOfOrder ? SeriesFaults.OutOfOrder : default);

    /// <summary>A typical year shown in a zone west of its own begins on New Year's Eve, and its year jumps a month later.</summary>
    private bool MayBeTypical => typical.IsFound
        || (latest.End - first.Start < 100 * TimeSpan.TicksPerDay && first.Zone!.At(first.Start) is { Month: 12, Day: 31, Hour: >= 10 });

    /// <summary>Adds fluxes in W/m², with NaN for those that are missing.</summary>
    internal void Add(in Sample<double[]> sample) => timeline.Add(sample);

    /// <summary>Gives out the periods that the rows have reached the end of, since the input has turned to another series.</summary>
    internal void Pause()
    {
        timeline.Pause();
        if (kind != PeriodKind.All && open.Count > 0 && !MayBeTypical)
            WriteEndingBy(latest.End);
    }

    internal void Finish()
    {
        timeline.Finish();
        if (kind == PeriodKind.All && open.Count > 0)
            (open[0].Start, open[0].End) = (first.Zone!.At(earliestStart), latest.Zone!.At(latestEnd));
        IEnumerable<PeriodTotal> rest = typical.IsFound ? JoinYears() : open.OrderBy(total => total.Start);
        foreach (PeriodTotal total in rest)
            write(total);
    }

    [MethodImpl(Jit.Hot)]
    private void Count(in Sample<double[]> sample, long start, long end)
    {
        if (calendar == CalendarSystem.Gregorian)
            typical.Follow(start, end, sample.Zone);
        latest = (start, end, sample.Zone);
        first = first.Zone is null ? latest : first;
        (earliestStart, latestEnd) = (Math.Min(earliestStart, start), Math.Max(latestEnd, end));

        leapDayTicks += sample.Zone.At(start + (end - start) / 2) is { Month: 2, Day: 29 } ? end - start : 0;
        do
        {
            if (current.Total is null || start < current.Start || start >= current.End || sample.Zone.Id != current.Zone!.Id)
                Enter(start, sample.Zone, sample.Value.Length);
            long stop = sample.Length == 0 ? end : Math.Min(end, current.End);
            current.Total!.Add(sample.Value, stop - start);
            start = stop;
        }
        while (start < end);

        // In a zone east of its own, a typical year's first month ends some hours before the year jumps.
        if (open.Count > 1 && !MayBeTypical)
            WriteEndingBy(sample.Start - (kind == PeriodKind.Month ? Zone.LargestOffset : 0));
    }

    /// <summary>Makes the period of an instant the current one.</summary>
    private void Enter(long instant, Zone zone, int fluxes)
    {
        if (kind == PeriodKind.All)
        {
            if (open.Count == 0)
                open.Add(new(default, fluxes));
            current = (open[0], zone, long.MinValue, long.MaxValue);
            return;
        }

        (DateTime firstDay, DateTime next) = DaysAround(zone.At(instant).Date);

        // Clocks that go back over midnight split a date in two, and its second part then lies past the start of the next.
        (long start, long end) = (zone.StartOf(firstDay), Math.Max(zone.StartOf(next), instant + 1));
        PeriodTotal? total = open.FindLast(each => each.FirstDay == firstDay);
        if (total is null)
        {
            isOutOfOrder |= !typical.IsFound && firstDay <= latestWritten;
            open.Add(total = new(firstDay, fluxes) { Start = zone.At(start) });
        }

        total.End = zone.At(end);
        current = (total, zone, start, end);
    }

    /// <summary>The first day of a day's period, and that of the next.</summary>
    private (DateTime First, DateTime Next) DaysAround(DateTime day)
    {
        if (kind == PeriodKind.Day)
            return (day, day.AddDays(1));

        // No zone can show the very ends of the timeline, so the first and the last period stop short of them.
        long daysIn = kind == PeriodKind.Month ? calendar.FromTimeline(day).Day - 1 : calendar.DayOfYear(day) - 1;
        long start = Math.Max(day.Ticks - daysIn * TimeSpan.TicksPerDay, 0);
        long next = calendar.AddMonths(start, kind == PeriodKind.Month ? 1 : 12);
        return (new(Math.Max(start, 2 * TimeSpan.TicksPerDay)), new(Math.Min(next, DateTime.MaxValue.Date.AddDays(-2).Ticks)));
    }

    private void WriteEndingBy(long instant)
    {
        foreach (PeriodTotal total in open.FindAll(each => each.End.UtcTicks <= instant))
        {
            open.Remove(total);
            latestWritten = latestWritten > total.FirstDay ? latestWritten : total.FirstDay;
            current = current.Total == total ? default : current;
            write(total);
        }
    }

    /// <summary>Joins the periods of a typical year that have the same place in the calendar, under the one with most rows.</summary>
    private List<PeriodTotal> JoinYears()
    {
        List<PeriodTotal> joined = [];
        foreach (IGrouping<(int, int), PeriodTotal> parts in open.GroupBy(total => (total.FirstDay.Month, total.FirstDay.Day)))
        {
            PeriodTotal main = parts.OrderByDescending(total => total.TicksWithRows).First();
            foreach (PeriodTotal other in parts.Where(total => total != main))
                main.Add(other);
            joined.Add(main);
        }

        if (kind is PeriodKind.Year or PeriodKind.All)
            PlaceInFirstYear(joined[0]);

        // Most typical years have no 29 February. A zone other than the file's moves only some hours of rows onto it.
        bool hasLeapDay = leapDayTicks > Zone.LargestOffset;
        foreach (PeriodTotal total in joined.Where(total => kind != PeriodKind.Day && !hasLeapDay && HoldsLeapDay(total)))
            total.SkippedTicks = TimeSpan.TicksPerDay;
        return [.. joined.OrderBy(total => (total.FirstDay.Month, total.FirstDay.Day))];
    }

    private void PlaceInFirstYear(PeriodTotal total)
    {
        Zone zone = first.Zone!;
        total.IsTypicalYear = kind == PeriodKind.Year;
        if (kind == PeriodKind.All)
        {
            (total.Start, total.End) = (zone.At(first.Start), latest.Zone!.At(latest.End).AddYears(-typical.YearsJumped));
            return;
        }

        int year = zone.At(first.Start + TimeSpan.TicksPerDay).Year;
        (total.Start, total.End) = (zone.At(zone.StartOf(new(year, 1, 1))), zone.At(zone.StartOf(new(year + 1, 1, 1))));
    }

    private static bool HoldsLeapDay(PeriodTotal total)
    {
        int year = total.Start.AddDays(1).Year;
        DateTime march = new(year, 3, 1);
        return DateTime.IsLeapYear(year) && total.Start.DateTime <= march.AddDays(-1) && total.End.DateTime >= march;
    }
}
