using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>A row's place in time, with all that was typed taken into account.</summary>
/// <param name="Ticks">Its label: in UTC, or on the wall clock where there is no zone.</param>
/// <param name="Interval">The span that it labels, or null for an instant.</param>
/// <param name="Zone">The zone in which it is shown, or null.</param>
/// <param name="Offset">That of the file's clock from UTC.</param>
internal readonly record struct WeatherTime(long Ticks, Interval? Interval, Zone? Zone, long Offset)
{
    internal long Start => Interval?.StartOf(Ticks) ?? Ticks;

    internal long End => Interval?.EndOf(Ticks) ?? Ticks;

    /// <summary>A DateTimeOffset, or a DateTime for the zone that a later cmdlet is given.</summary>
    internal object Show(long ticks) => Zone is null ? new DateTime(ticks) : (object)Zone.At(ticks);
}

/// <summary>Turns the times that a file writes into instants.</summary>
internal sealed class WeatherClock(WeatherFormat format, WeatherRequest request, TextRules rules)
{
    private readonly int[] yearOfMonth = new int[13];
    private (WeatherSite? Site, Zone? Clock, Zone? Shown) latest;

    /// <summary>The clock that a site's times are written in and the zone that they are shown in. Both are null for a wall clock.</summary>
    /// <param name="site">The site, with what was typed laid over it.</param>
    /// <param name="label">One of its times, since zones have changed their standard offsets.</param>
    internal (Zone? Clock, Zone? Shown) ZonesOf(WeatherSite site, long label)
    {
        if (!ReferenceEquals(site, latest.Site))
        {
            Zone? typed = request.TypedZoneAt(site);
            Zone? standard = site.Zone is null && format != WeatherFormat.Table ? StandardTime(typed ?? request.LookUp(site), label) : null;
            latest = (site, standard ?? site.Zone ?? typed, standard ?? typed ?? site.Zone);
        }

        return (latest.Clock, latest.Shown);
    }

    /// <summary>A row's time, or null for a 29 February that -Year has no room for.</summary>
    internal WeatherTime? Read(RowTime time, WeatherSite site)
    {
        (Zone? clock, Zone? shown) = ZonesOf(site, time.Label);
        SunModel.CheckCalendar(time.Label, time.Label);
        Interval? interval = request.Interval?.At(time.Label, Zone.Utc) ?? time.Interval;
        SunModel.CheckCalendar(interval?.StartOf(time.Label) ?? time.Label, interval?.EndOf(time.Label) ?? time.Label);
        if (InChosenYear(time.Label, interval) is not { } label)
            return null;

        long offset = time.Offset ?? clock?.OffsetAt(label) ?? 0;
        WeatherTime read = new(label - offset, request.Interval?.At(label - offset, clock ?? Zone.Utc) ?? interval, shown, offset);
        SunModel.CheckCalendar(read.Start, read.End);
        return read;
    }

    private Zone StandardTime(Zone? zone, long label)
    {
        if (zone is null)
        {
            throw new InsolationException(DataErrorIds.TimeZoneNeeded,
                $"A {format} file has local standard time and does not say which. Give -TimeZone, such as -07:00, or -Latitude and -Longitude.");
        }

        Zone standard = new(new TimeSpan(zone.StandardOffsetAt(label)));
        rules.Note($"The times are read at {standard.Id}, the standard time of {zone.Id}.");
        return standard;
    }

    /// <summary>A row moves with the day on which its interval starts, so that the hour which ends at 24:00 stays in its month.</summary>
    private long? InChosenYear(long label, Interval? interval)
    {
        if (request.Year is not { } year)
            return label;

        DateTime day = new DateTime(interval?.StartOf(label) ?? label).Date;
        if (yearOfMonth[day.Month] != 0 && yearOfMonth[day.Month] != day.Year)
            rules.WarnOnce("several years", "The file has the same month from several years, so -Year gives some times more than once.");
        yearOfMonth[day.Month] = day.Year;

        if (DateText.Exists(year, day.Month, day.Day))
            return label - day.Ticks + new DateTime(year, day.Month, day.Day).Ticks;
        rules.WarnOnce("leap day", FormattableString.Invariant($"{year} has no 29 February, so that day's rows are left out. A leap year keeps them."));
        return null;
    }
}
