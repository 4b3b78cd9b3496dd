using Insolation.Orbits;
using Insolation.Time;
using static System.FormattableString;

namespace Insolation.Data.Formats.Weather;

/// <summary>A row's place in time, with all that was typed taken into account.</summary>
/// <param name="Ticks">Its label: in UTC, or on the wall clock where there is no zone.</param>
/// <param name="Interval">The span that it labels, or null for an instant.</param>
/// <param name="Zone">The zone in which it is shown, or null.</param>
/// <param name="Offset">That of the file's clock from UTC.</param>
/// <param name="IsStated">Whether the file itself gives that offset.</param>
internal readonly record struct WeatherTime(long Ticks, Interval? Interval, Zone? Zone, long Offset, bool IsStated)
{
    internal long Start => Interval?.StartOf(Ticks) ?? Ticks;

    internal long End => Interval?.EndOf(Ticks) ?? Ticks;

    /// <summary>A DateTimeOffset, or a DateTime for the zone that a later cmdlet is given.</summary>
    internal object Show(long ticks) => Zone is null ? new DateTime(ticks) : (object)Zone.At(ticks);
}

/// <summary>Turns the times that a file writes into instants. It takes the rows in their order.</summary>
internal sealed class WeatherClock(WeatherTable table, WeatherRequest request, TextRules rules)
{
    private readonly IntervalRule? intervals = request.Interval ?? table.Intervals;
    private readonly LogClock log = new(rules);
    private readonly int[] yearOfMonth = new int[13];
    private (WeatherSite? Site, Zone? Clock, Zone? Shown) latest;
    private Zone latestOffset = Zone.Utc;

    /// <summary>The zone of a site's times as they are written, and as they are shown. Both are null for a wall clock.</summary>
    /// <param name="site">The site, with what was typed laid over it.</param>
    /// <param name="label">One of its times, since zones have changed their standard offsets.</param>
    internal (Zone? Clock, Zone? Shown) ZonesOf(WeatherSite site, long label)
    {
        if (!ReferenceEquals(site, latest.Site))
        {
            Zone? typed = request.TypedZoneAt(site);
            bool keepsStandardTime = site.Zone is null && table.Format != WeatherFormat.Table;
            Zone? standard = keepsStandardTime ? StandardTime(typed ?? request.LookUp(site), label) : null;
            latest = (site, standard ?? site.Zone ?? typed, standard ?? typed ?? site.Zone);
        }

        return (latest.Clock, latest.Shown);
    }

    /// <summary>A row's time, or null for a 29 February that -Year has no room for.</summary>
    internal WeatherTime? Read(RowTime time, WeatherSite site)
    {
        SunModel.CheckCalendar(time.Label, time.Label);
        (Zone? clock, Zone? shown) = ZonesOf(site, time.Label);
        if (InChosenYear(time) is not { } label)
            return null;
        if (time.Offset is { } offset)
            shown ??= ZoneOf(offset);
        if (shown is null)
            rules.WarnOnce("no zone", "The times have no zone, so a later cmdlet will read them in its own. Give -TimeZone to fix them.");

        long instant = time.Offset is null && clock is not null ? InstantOf(label, clock, site) : label - (time.Offset ?? 0);
        SunModel.CheckCalendar(instant, instant);
        Interval? interval = intervals?.At(instant, clock ?? shown ?? Zone.Utc) ?? time.Interval;
        WeatherTime read = new(instant, interval, shown, label - instant, IsStated: site.Zone is not null || time.Offset is not null);
        SunModel.CheckCalendar(read.Start, read.End);
        return read;
    }

    private Zone ZoneOf(long offset) => latestOffset.OffsetAt(0) == offset ? latestOffset : latestOffset = new(new TimeSpan(offset));

    private long InstantOf(long label, Zone clock, WeatherSite site)
    {
        // A day starts when it does, also where the clocks skip its midnight.
        DateTime wall = new(label);
        bool isDate = wall == wall.Date && intervals is { Length.FollowsCalendar: true };
        return log.InstantOf(new(wall.Date, isDate ? null : wall.TimeOfDay.Ticks), clock, () => site.InLog);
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
        rules.Note($"The times are read at {standard.Id}, the standard time of {zone.Id}.");
        return standard;
    }

    /// <summary>A row moves with the day on which its interval starts, so that the hour which ends at 24:00 stays in its month.</summary>
    private long? InChosenYear(RowTime time)
    {
        if (request.Year is not { } year)
            return time.Label;

        long start = (intervals?.At(time.Label, Zone.Utc) ?? time.Interval)?.StartOf(time.Label) ?? time.Label;
        SunModel.CheckCalendar(start, start);
        DateTime day = new DateTime(start).Date;
        if (yearOfMonth[day.Month] != 0 && yearOfMonth[day.Month] != day.Year)
            rules.WarnOnce("several years", "The file has the same month from several years, so -Year may give some times more than once.");
        yearOfMonth[day.Month] = day.Year;

        if (DateText.Exists(year, day.Month, day.Day))
            return time.Label - day.Ticks + new DateTime(year, day.Month, day.Day).Ticks;
        rules.WarnOnce("leap day", Invariant($"{year} has no 29 February, so that day's rows are left out. A leap year keeps them."));
        return null;
    }
}
