namespace Insolation.Data.Places;

/// <summary>A town of the <see cref="Gazetteer"/>, in degrees and metres. A few have no known altitude, or no region.</summary>
internal sealed record Town(
    string Name,
    string CountryCode,
    string RegionCode,
    double Latitude,
    double Longitude,
    double? Altitude,
    string ZoneName,
    int Population)
{
    internal string Country => CountryLine[1];

    internal string? Region => RegionLine?[1];

    private string[] CountryLine => Gazetteer.Areas.Find(CountryCode)!;

    private string[]? RegionLine => Gazetteer.Areas.Find(CountryCode + "." + RegionCode);

    /// <summary>Whether a key is a name or code of the town's country or region.</summary>
    internal bool IsIn(string key) => Means(CountryLine, key) || Means(RegionLine, key);

    /// <summary>Whether a line of <see cref="Gazetteer.Areas"/> has a key.</summary>
    internal static bool Means(string[]? area, string key) => area is not null && Array.IndexOf(area, key, 2) >= 0;
}
