using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>What the user says about a weather file, beside what the file says.</summary>
/// <param name="ZoneAt">Looks up the zone at a latitude and a longitude.</param>
internal sealed record WeatherRequest(Func<double, double, Zone> ZoneAt)
{
    /// <summary>One of the formats' names, or null to find it.</summary>
    internal string? Format { get; init; }

    internal TableOptions Layout { get; init; } = TableOptions.None;

    /// <summary>Whether the bytes come from a file or from a service.</summary>
    internal SourceKind Kind { get; init; } = SourceKind.File;

    /// <summary>Whether the service was asked to shade its light by the terrain, which only its JSON says.</summary>
    internal bool? IsShadedByTerrain { get; init; }

    /// <summary>False where the caller shows the results of the checks itself.</summary>
    internal bool WarnsOfLight { get; init; } = true;

    /// <summary>The name of a typed place.</summary>
    internal string? Name { get; init; }

    internal double? Latitude { get; init; }

    internal double? Longitude { get; init; }

    internal double? Altitude { get; init; }

    /// <summary>The clock of a file that names none, and otherwise the zone in which its times are shown.</summary>
    internal ZoneChoice? TimeZone { get; init; }

    /// <summary>The clock that the times are really in, whatever the file says.</summary>
    internal ZoneChoice? FileTimeZone { get; init; }

    /// <summary>The clock where nothing gives one. Without it, such times stay wall clocks.</summary>
    internal Zone? DefaultZone { get; init; }

    /// <summary>The span that each time labels, in place of the format's.</summary>
    internal IntervalRule? Interval { get; init; }

    /// <summary>The year into which all rows are moved.</summary>
    internal int? Year { get; init; }

    internal ColumnChoices Columns { get; init; } = ColumnChoices.None;

    /// <summary>For a table that is read for results and not imported, the fields that have a say in them.</summary>
    internal Field[]? Wanted { get; init; }

    /// <summary>For a table that has towns and no coordinates, gives the columns that name a town and what looks it up.</summary>
    internal Func<ColumnMap, (int[] Columns, Func<string[], WeatherSite> LookUp)>? Towns { get; init; }

    /// <summary>Whether the rows are taken as piped records would be: only what is wanted, and of a log that may still grow.</summary>
    internal bool IsAsRecords => Wanted is not null;

    internal static int ReadYear(object value) =>
        NumberText.ReadWhole(value, new(nameof(Year), 1000, 9998, "", _ => "Write all four digits."), "2026");

    /// <summary>Whether a field is to be read from the file. What is typed is not.</summary>
    internal bool Wants(Field field) => Wanted?.Contains(field) != false
        && (field == Fields.Latitude ? Latitude is null
            : field == Fields.Longitude ? Longitude is null
            : field == Fields.Altitude ? Altitude is null
            : field != Fields.TimeZone || FileTimeZone is null);

    /// <summary>A file's site, with what was typed laid over it.</summary>
    [MethodImpl(Jit.Inline)]
    internal WeatherSite Over(WeatherSite site) => Name is null && Latitude is null && Longitude is null && Altitude is null
        ? site
        : new(Name ?? site.Name, Latitude ?? site.Latitude, Longitude ?? site.Longitude, Altitude ?? site.Altitude, site.Zone);

    /// <summary>The zone that was typed, or for Auto the one at a site; or null.</summary>
    internal Zone? TypedZoneAt(WeatherSite site) => Resolve(TimeZone, nameof(TimeZone), site);

    /// <summary>The same for <see cref="FileTimeZone"/>.</summary>
    internal Zone? FileZoneAt(WeatherSite site) => Resolve(FileTimeZone, nameof(FileTimeZone), site);

    /// <summary>The zone at a site, or null if it has no coordinates.</summary>
    internal Zone? LookUp(WeatherSite site) => site is { Latitude: { } north, Longitude: { } east } ? ZoneAt(north, east) : null;

    private Zone? Resolve(ZoneChoice? choice, string parameter, WeatherSite site) => choice is null ? null : choice.Zone ?? LookUp(site)
        ?? throw new InsolationException(DataErrorIds.TimeZoneNeeded,
            $"-{parameter} Auto needs a latitude and a longitude, and the file lacks them. Give them, or name the zone.");
}
