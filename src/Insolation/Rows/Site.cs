using Insolation.Events;
using Insolation.Time;

namespace Insolation;

/// <summary>One place, with all that its rows start with.</summary>
internal sealed record Site(string? Name, double Latitude, double Longitude, double? Altitude, Zone Zone, Observer Observer);
