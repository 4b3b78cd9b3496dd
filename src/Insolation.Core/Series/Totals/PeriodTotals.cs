using Insolation.Radiation;
using Insolation.Time;

namespace Insolation;

/// <summary>Sums the rows of one site and surface by period. They come in blocks, and in any order.</summary>
/// <remarks>An interval is split at the bounds of periods. An instant belongs to the period that it is in.</remarks>
internal sealed class PeriodTotals(TotalsLabel label, PeriodKind kind)
{
    private const long MostHoursOfRow = 10 * 366 * 24;

    private readonly Timeline timeline = new();
    private readonly Dictionary<long, PeriodTotal> open = [];
    private readonly long startedAt = DateTime.UtcNow.Ticks;
    private (PeriodTotal? Total, Period Span, Zone? Zone) current;
    private SeriesFaults faults;
    private bool isStatedTypical = true;

    /// <summary>The end of the latest period that was given out before it was whole.</summary>
    private long closedUntil;

    /// <summary>How far after the start of its period the first instant may lie, if none is to be missing before it.</summary>
    private long leeway;

    internal TotalsLabel Label => label;

    internal SeriesFaults Faults => faults | timeline.Faults;

    internal bool HasOpenPeriods => open.Count > 0;

    /// <summary>Adds some rows, with a column for each of the label's fluxes.</summary>
    internal void Add(SolarSeries block)
    {
        isStatedTypical &= block.IsTypicalYear;
        double[]?[] columns = ColumnBuffers.Read(block.Surface is null ? Screened(block) : block, label.Fluxes.Concat(TotalsLabel.OfShade));
        timeline.Add(block.Times, (in run, stretch) => Add(columns, run, stretch, block.Times.ZoneOf(run.First)));
    }

    /// <summary>The period of an instant.</summary>
    internal Period PeriodAt(long instant, Zone zone) => Period.Around(instant, kind, zone, label.Calendar);

    /// <summary>Gives out the periods that no later row can change, unless earlier ones must wait.</summary>
    /// <param name="mayTakeWhole">False to take only those that have ended by the computer's clock, as a live log's do.</param>
    internal List<PeriodTotal> TakePast(bool mayTakeWhole)
    {
        if (kind == PeriodKind.All || isStatedTypical || timeline.Covered.Count == 0)
            return [];

        Stretch latest = timeline.Covered[timeline.Covered.Count - 1];
        long now = DateTime.UtcNow.Ticks;
        bool isLive = latest.End >= startedAt && latest.End <= now + InstantSpacing.Sparse;
        if (!isLive && !(mayTakeWhole && timeline.Covered.Count == 1 && StartsWithItsPeriod(latest.Start)))
            return [];

        // A typical year's month is whole too, and only the rows after it show that the year jumps.
        long margin = kind >= PeriodKind.Month && !isLive ? Zone.LargestOffset : 0;
        List<PeriodTotal> past = InOrder(open.Values.Where(total => total.End.UtcTicks <= latest.End - margin));
        foreach (PeriodTotal total in past)
        {
            open.Remove(total.Span.Key);
            (current, closedUntil) = (default, isLive ? total.End.UtcTicks : closedUntil);
        }

        return past;
    }

    /// <summary>Gives out the periods that are left.</summary>
    internal List<PeriodTotal> Finish()
    {
        bool mayBeTypical = label.Calendar == CalendarSystem.Gregorian && (timeline.Covered.Count > 1 || isStatedTypical);
        int[]? years = mayBeTypical ? TypicalYear.YearsOf(timeline.Covered, label.Zone, isStatedTypical) : null;
        List<PeriodTotal> totals = years is null ? InOrder(open.Values) : TypicalPeriods.Join(open.Values, timeline.Covered, years);
        totals.ForEach(total => total.IsTypicalYear = years is not null || isStatedTypical);
        return totals;
    }

    /// <summary>Measured light counts as it does on a surface: not below 0, and not at all where it cannot be light.</summary>
    private static SolarSeries Screened(SolarSeries block) => block.With(columns:
    [
        .. block.Columns.Select(column => column.Name.ToUpperInvariant() is "GHI" or "DNI" or "DHI" && column.HoldsNumbers
            ? new(column.Name, column.Unit, () => Array.ConvertAll(column.Numbers!, MeasuredLight.Screen))
            : column),
    ]);

    private static List<PeriodTotal> InOrder(IEnumerable<PeriodTotal> totals)
    {
        List<PeriodTotal> ordered = [.. totals];
        ordered.Sort(static (one, other) => one.Span.Key.CompareTo(other.Span.Key));
        return ordered;
    }

    private bool StartsWithItsPeriod(long start) => start - PeriodAt(start, label.Zone).Start <= leeway;

    private void Add(double[]?[] columns, in RowRun run, Stretch stretch, Zone zone)
    {
        if (timeline.Covered.Count > 0 && stretch.Start == timeline.Covered[0].Start)
            leeway = run.AreInstants ? run.Step - 1 : 0;
        if (stretch.Start < closedUntil)
            faults |= SeriesFaults.OutOfOrder;
        if (kind is PeriodKind.Hour && run.Step > InstantSpacing.LongestStep * TimeSpan.TicksPerHour)
            faults |= SeriesFaults.LongRows;
        if (kind is PeriodKind.Hour && run.Step > MostHoursOfRow * TimeSpan.TicksPerHour)
            throw new InsolationException(ErrorIds.InvalidRange, "A row covers over ten years, too long to split into hours. Sum by Year.");

        long start = stretch.Start;
        do
        {
            if (current.Total is null || start < current.Span.Start || start >= current.Span.End || zone.Id != current.Zone!.Id)
                Enter(start, zone);

            // An instant's whole span counts for its period, so the cut comes at the next instant.
            long end = Math.Min(current.Span.End, stretch.End);
            if (run.AreInstants && end < stretch.End)
                end = Math.Min(run.Start + (end - run.Start + run.Step - 1) / run.Step * run.Step, stretch.End);
            current.Total!.Add(columns, run, new(start, end));
            if (kind == PeriodKind.All)
                Widen(current.Total, zone, start, end);
            start = end;
        }
        while (start < stretch.End);
    }

    private void Enter(long instant, Zone zone)
    {
        Period span = PeriodAt(instant, zone);
        if (!open.TryGetValue(span.Key, out PeriodTotal? total))
        {
            DateTimeOffset start = zone.At(kind == PeriodKind.All ? instant : span.Start);
            open[span.Key] = total = new(label, span) { Start = start, End = start };
        }

        // Rows that have only offsets start a day on the clock of its first row, and end it on that of its last.
        if (kind != PeriodKind.All && instant >= total.LatestEntered)
            (total.End, total.LatestEntered) = (zone.At(span.End), instant);
        current = (total, span, zone);
    }

    private static void Widen(PeriodTotal total, Zone zone, long start, long end)
    {
        total.Start = start < total.Start.UtcTicks ? zone.At(start) : total.Start;
        total.End = end > total.End.UtcTicks ? zone.At(end) : total.End;
    }
}
