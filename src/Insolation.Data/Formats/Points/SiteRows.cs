using Insolation.Data.Columns;
using Insolation.Data.Formats.Weather;
using Insolation.Time;

namespace Insolation.Data.Formats.Points;

/// <summary>The six properties that start each row of Import-SolarSite, whatever the file, with the typed zones applied.</summary>
internal sealed class SiteRows(WeatherRequest request, TextRules rules)
{
    internal static readonly string[] Names = ["Name", "Latitude", "Longitude", "Altitude", "TimeZone", "Time"];

    private readonly LogClock log = new(rules);

    /// <summary>A value for each of the <see cref="Names"/>. The time is an instant where a zone is known, and else a wall clock.</summary>
    /// <param name="site">With the zone that the file gives it.</param>
    /// <param name="time">As written, or null.</param>
    /// <param name="clock">The zone of the file's times, where it states one apart from the site's.</param>
    /// <param name="noZone">What stands for the zone of a site that has none.</param>
    internal object?[] ValuesOf(WeatherSite site, WrittenTime? time = null, Zone? clock = null, string? noZone = null)
    {
        Zone? real = request.FileZoneAt(site), shown = request.TypedZoneAt(site) ?? real ?? site.Zone;
        return [site.Name, site.Latitude, site.Longitude, site.Altitude, shown?.Id ?? noZone, time is { } written ? Show(written) : null];

        object Show(WrittenTime written)
        {
            Zone? read = real ?? (written.Offset is { } offset ? new(new TimeSpan(offset)) : clock ?? site.Zone ?? shown);
            long ticks = log.InstantOf(written with { Offset = null }, read ?? Zone.Utc, () => site.InLog);
            return read is null ? new DateTime(ticks) : (object)(shown ?? read).At(ticks);
        }
    }

    /// <summary>The site of a weather file, or each of several, in the zone that its rows have. It may have none.</summary>
    internal List<TableRecord> Of(WeatherTable table)
    {
        var clock = new WeatherClock(table, request, rules);
        IEnumerable<WeatherSite> sites = table.SiteOf is { } siteOf ? table.Body.Each().Select(siteOf) : [table.Site];
        IEnumerable<WeatherSite> distinct = sites.GroupBy(site => site.InLog).Select(same => same.First());
        return [.. distinct.Where(site => site.Latitude is not null).Select(RecordOf)];

        TableRecord RecordOf(WeatherSite site) => new(Names, ValuesOf(site with { Zone = clock.ZonesOf(site, PVWatts.YearStart).Shown }));
    }
}
