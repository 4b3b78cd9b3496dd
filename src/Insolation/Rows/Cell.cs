using Insolation.Binding;
using Insolation.Grids;
using Insolation.Time;

namespace Insolation;

/// <summary>One cell of a sweep, from which a row takes its properties.</summary>
internal readonly struct Cell(Request request, Stamp stamp, double latitude, double longitude, double[] values)
{
    internal Request Request { get; } = request;

    internal string? Name => Request.Name;

    internal double Latitude { get; } = latitude;

    internal double? Longitude => Request.HasLongitude ? longitude : null;

    internal double? Altitude => Request.Altitude;

    internal string? TimeZone => Request.ShownZone?.Id;

    internal DateTime? Date => stamp.Date ?? Time?.Date;

    /// <summary>A solar time is an instant only where the longitude is known.</summary>
    internal DateTimeOffset? Time =>
        stamp.UtcTicks is { } ticks && (stamp.Date is null || Request.HasLongitude) && Request.ShownZone is Zone zone ? zone.At(ticks) : null;

    /// <summary>As given, or a date's number in Earth's calendar.</summary>
    internal double? DayOfYear => stamp.DayOfYear ?? (Request.Model.Orbit.IsEarthLike ? Date?.DayOfYear : null);

    /// <summary>A result, by its index in the kernel.</summary>
    internal double this[int quantity] => values[quantity];
}
