using Insolation.Time;

namespace Insolation.Data.Places;

/// <summary>What one value of -Place stands for: a town, or a pair of coordinates.</summary>
internal sealed class Place(double latitude, double longitude, double? altitude)
{
    private Zone? zone;

    internal Place(Town town)
        : this(town.Latitude, town.Longitude, town.Altitude) => Town = town;

    internal double Latitude { get; } = latitude;

    internal double Longitude { get; } = longitude;

    internal double? Altitude { get; } = altitude;

    /// <summary>Null for a pair of coordinates.</summary>
    internal Town? Town { get; }

    internal string? Name => Town?.Name;

    /// <summary>The place's own zone. For a pair of coordinates, asking for it loads the <see cref="ZoneMap"/>.</summary>
    internal Zone Zone => zone ??= Town is null ? ZoneMap.At(Latitude, Longitude) : ZoneText.Read(Town.ZoneName);
}
