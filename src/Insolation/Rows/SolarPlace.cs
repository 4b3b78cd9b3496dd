using Insolation.Data.Places;

namespace Insolation;

/// <summary>A row of Get-SolarPlace.</summary>
public sealed class SolarPlace
{
    private readonly Town town;

    internal SolarPlace(Town town) => this.town = town;

    public string Name => town.Name;
    public string? Region => town.Region;
    public string Country => town.Country;
    public double Latitude => town.Latitude;
    public double Longitude => town.Longitude;
    public double? Altitude => town.Altitude;
    public string TimeZone => town.ZoneName;
    public int Population => town.Population;

    /// <summary>A text that -Place reads as this town.</summary>
    public override string ToString() => TownName.Shortest(town);
}
