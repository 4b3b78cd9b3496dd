using System.Runtime.CompilerServices;
using Insolation.Orbits;
using Insolation.Time;
using static System.FormattableString;

namespace Insolation.Data.Formats.Weather;

/// <summary>A row's place in time, with all that was typed taken into account.</summary>
/// <param name="Ticks">Its label: in UTC, or on the wall clock where there is no zone.</param>
/// <param name="Start">That of the span which it labels. For an instant it is the label, as is the end.</param>
/// <param name="End">That of the span.</param>
/// <param name="Zone">The zone in which it is shown, or null.</param>
/// <param name="Offset">That of the file's clock from UTC.</param>
/// <param name="IsStated">Whether the file itself gives that offset.</param>
internal readonly record struct WeatherTime(long Ticks, long Start, long End, Zone? Zone, long Offset, bool IsStated);

/// <summary>Turns the times that a file writes into instants. It takes the rows in their order.</summary>
internal sealed class WeatherClock
{
    private readonly WeatherTable table;
    private readonly WeatherRequest request;
    private readonly TextRules rules;
    private readonly IntervalRule? intervals;
    private readonly LogClock labels, starts, ends;
    private readonly Func<LogSite> siteOfRow;
    private readonly int[] yearOfMonth = new int[13];
    private (WeatherSite? Site, Zone? Clock, Zone? Shown) latest;
    private Zone latestOffset = Zone.Utc;

    internal WeatherClock(WeatherTable table, WeatherRequest request, TextRules rules)
    {
        (this.table, this.request, this.rules, intervals) = (table, request, rules, request.Interval ?? table.Intervals);
        (labels, starts, ends, siteOfRow) = (new(rules), new(rules), new(rules), () => latest.Site!.InLog);
    }

    /// <summary>That in which the latest site's wall clocks are read, or null.</summary>
    internal Zone? OfWallClocks => latest.Clock;

    /// <summary>The zone of a site's times as they are written, and as they are shown. Both are null for a wall clock.</summary>
    /// <param name="site">The site, with what was typed laid over it.</param>
    /// <param name="label">One of its times, since zones have changed their standard offsets.</param>
    internal (Zone? Clock, Zone? Shown) ZonesOf(WeatherSite site, long label)
    {
        Zone? typed = request.TypedZoneAt(site), stated = request.FileZoneAt(site) ?? site.Zone;
        bool keepsStandardTime = stated is null && table.Format != WeatherTable.Plain;
        Zone? standard = keepsStandardTime ? StandardTime(typed ?? request.LookUp(site), label) : null;
        return (standard ?? stated ?? typed ?? request.DefaultZone, standard ?? typed ?? stated ?? request.DefaultZone);
    }

    /// <summary>Reads a row's time. It is false for a 29 February that -Year has no room for.</summary>
    [MethodImpl(Jit.Hot)]
    internal bool TryRead(in RowTime time, WeatherSite site, ref WeatherTime read)
    {
        SunModel.CheckCalendar(time.Label, time.Label);
        if (!ReferenceEquals(site, latest.Site))
            MoveTo(site, time.Label);
        if ((request.Year is null ? time.Label : InChosenYear(time)) is not { } label)
            return false;

        long? offset = request.FileTimeZone is null ? time.Offset : null;
        (Zone? clock, Zone? shown) = (offset is null ? latest.Clock : null, latest.Shown ?? ZoneOf(offset));
        long instant = clock is null ? label - (offset ?? 0) : InstantOf(labels, label, clock);
        SunModel.CheckCalendar(instant, instant);

        Interval span = intervals?.At(instant, latest.Clock ?? shown ?? Zone.Utc) ?? time.Interval.GetValueOrDefault();
        (long start, long end) = intervals is null && time.HasWrittenEnds
            ? EndsOf(span, label, instant, clock)
            : (span.StartOf(instant), span.EndOf(instant));
        SunModel.CheckCalendar(start, end);
        bool isStated = site.Zone is not null || request.FileTimeZone is not null || offset is not null;
        read = new(instant, start, end, shown, label - instant, isStated);
        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void MoveTo(WeatherSite site, long label)
    {
        (Zone? clock, Zone? shown) = ZonesOf(site, label);
        latest = (site, clock, shown);
    }

    [MethodImpl(Jit.Inline)]
    private Zone? ZoneOf(long? offset)
    {
        if (offset is { } ticks)
            return latestOffset.OffsetAt(0) == ticks ? latestOffset : latestOffset = new(new TimeSpan(ticks));
        if (!request.IsAsRecords)
            rules.WarnOnce("no zone", "The times have no zone, so a later cmdlet will read them in its own. Give -TimeZone to fix them.");
        return null;
    }

    [MethodImpl(Jit.Inline)]
    private long InstantOf(LogClock log, long label, Zone clock)
    {
        // A day starts when it does, also where the clocks skip its midnight.
        long sinceMidnight = label % TimeSpan.TicksPerDay;
        bool isDate = sinceMidnight == 0 && intervals is { Length.FollowsCalendar: true };
        return log.InstantOf(new(new DateTime(label - sinceMidnight), isDate ? null : sinceMidnight), clock, siteOfRow);
    }

    /// <summary>An end that the clocks skip is the instant at which they jump, as when an hour runs from 01:00 to 02:00.</summary>
    private (long Start, long End) EndsOf(Interval span, long label, long instant, Zone? clock)
    {
        SunModel.CheckCalendar(span.StartOf(label), span.EndOf(label));
        (long start, long end) = (At(starts, span.StartOf(label)), At(ends, span.EndOf(label)));
        return end > start
            ? (start, end)
            : throw new InsolationException(ErrorIds.InvalidRange, "IntervalEnd is not after IntervalStart. Mend the row.");

        long At(LogClock log, long wall) => clock is null || wall == label ? wall - label + instant
            : clock.Occurrences(wall, out long jump) == 0 ? jump
            : InstantOf(log, wall, clock);
    }

    private Zone StandardTime(Zone? zone, long label)
    {
        if (zone is null)
        {
            throw new InsolationException(DataErrorIds.TimeZoneNeeded,
                $"A {table.Format} file is in local standard time, and does not say which. "
                + "Give -TimeZone, such as -07:00, or -Latitude and -Longitude to look it up.");
        }

        Zone standard = new(new TimeSpan(zone.StandardOffsetAt(label)));
        if (standard.Id != latest.Clock?.Id)
            rules.Note($"The times are read at {standard.Id}, the standard time of {zone.Id}.");
        return standard;
    }

    /// <summary>A row moves with the day on which its interval starts, so that the hour which ends at 24:00 stays in its month.</summary>
    private long? InChosenYear(RowTime time)
    {
        if (table.Map?.Time.AssumesYear == true)
            return time.Label;

        long start = (intervals?.At(time.Label, Zone.Utc) ?? time.Interval)?.StartOf(time.Label) ?? time.Label;
        SunModel.CheckCalendar(start, start);
        (DateTime day, int year) = (new DateTime(start).Date, request.Year!.Value);
        if (yearOfMonth[day.Month] != 0 && yearOfMonth[day.Month] != day.Year)
            rules.WarnOnce("several years", "The file has the same month from several years, so -Year may give some times more than once.");
        yearOfMonth[day.Month] = day.Year;

        if (DateText.Exists(year, day.Month, day.Day))
            return time.Label - day.Ticks + new DateTime(year, day.Month, day.Day).Ticks;
        rules.WarnOnce("leap day", Invariant($"{year} has no 29 February, so that day's rows are left out. A leap year keeps them."));
        return null;
    }
}
