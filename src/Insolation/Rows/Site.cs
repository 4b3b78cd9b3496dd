using Insolation.Events;
using Insolation.Time;

namespace Insolation;

/// <summary>One place, with all that its rows start with.</summary>
internal sealed record Site(string? Name, double Latitude, double Longitude, double? Altitude, Zone Zone, Observer Observer)
{
    /// <summary>The elevation that was given for sunrise and sunset, if one was.</summary>
    internal double? HorizonElevation { get; init; }
}
