using Insolation.Data.Columns;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>What the user says about a weather file, beside what the file says.</summary>
/// <param name="ZoneAt">Looks up the zone at a latitude and a longitude.</param>
internal sealed record WeatherRequest(Func<double, double, Zone> ZoneAt)
{
    /// <summary>The name of a typed place.</summary>
    internal string? Name { get; init; }

    internal double? Latitude { get; init; }

    internal double? Longitude { get; init; }

    internal double? Altitude { get; init; }

    /// <summary>The clock of a file that names none, and otherwise the zone in which its times are shown.</summary>
    internal ZoneChoice? TimeZone { get; init; }

    /// <summary>The span that each time labels, in place of the format's.</summary>
    internal IntervalRule? Interval { get; init; }

    /// <summary>The year into which all rows are moved.</summary>
    internal int? Year { get; init; }

    internal ColumnChoices Columns { get; init; } = ColumnChoices.None;

    /// <summary>A file's site, with what was typed laid over it.</summary>
    internal WeatherSite Over(WeatherSite site) =>
        new(Name ?? site.Name, Latitude ?? site.Latitude, Longitude ?? site.Longitude, Altitude ?? site.Altitude, site.Zone);

    /// <summary>The zone that was typed, or for Auto the one at a site; or null.</summary>
    internal Zone? TypedZoneAt(WeatherSite site) => TimeZone is null ? null : TimeZone.Zone ?? LookUp(site)
        ?? throw new InsolationException(DataErrorIds.TimeZoneNeeded,
            "-TimeZone Auto needs a latitude and a longitude, and the file lacks them. Give them, or name the zone.");

    /// <summary>The zone at a site, or null if it has no coordinates.</summary>
    internal Zone? LookUp(WeatherSite site) => site is { Latitude: { } north, Longitude: { } east } ? ZoneAt(north, east) : null;
}
