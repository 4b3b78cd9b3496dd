using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>What the rows of a request share. They keep this in place of the request, which is many times larger.</summary>
internal sealed record RowLabel(string? Name, double? Altitude, bool HasLongitude, Zone? Zone, Orbit Orbit)
{
    /// <summary>Whether the When was given as a solar longitude.</summary>
    internal bool IsSolarLongitude { get; init; }

    /// <summary>The span that each instant labels, if it labels one.</summary>
    internal Func<long, Interval>? Intervals { get; init; }

    internal Skyline? Skyline { get; init; }
}

/// <summary>One cell of a sweep, from which a row takes its properties.</summary>
internal readonly struct Cell(RowLabel label, MomentLabel moment, double latitude, double longitude, double[] values)
{
    internal Orbit Orbit => label.Orbit;

    internal bool IsSolarLongitude => label.IsSolarLongitude;

    internal Skyline? Skyline => label.Skyline;

    internal string? Name => label.Name;

    internal double Latitude { get; } = latitude;

    internal double? Longitude => label.HasLongitude ? longitude : null;

    internal double? Altitude => label.Altitude;

    internal string? TimeZone => label.Zone?.Id;

    internal DateTime? Date => moment.Date ?? Time?.Date;

    /// <summary>A solar time is an instant only where the longitude is known.</summary>
    internal DateTimeOffset? Time =>
        moment.UtcTicks is { } ticks && (moment.Date is null || label.HasLongitude) && label.Zone is { } zone ? zone.At(ticks) : null;

    internal DateTimeOffset? IntervalStart =>
        label.Intervals is { } spanOf && moment.UtcTicks is { } ticks ? label.Zone!.At(spanOf(ticks).StartOf(ticks)) : null;

    internal DateTimeOffset? IntervalEnd =>
        label.Intervals is { } spanOf && moment.UtcTicks is { } ticks ? label.Zone!.At(spanOf(ticks).EndOf(ticks)) : null;

    /// <summary>As given, or a date's number in Earth's calendar.</summary>
    internal double? DayOfYear => moment.DayOfYear ?? (Orbit.IsEarthLike ? Date?.DayOfYear : null);

    /// <summary>A result, by its index in the kernel.</summary>
    internal double this[int quantity] => values[quantity];
}
