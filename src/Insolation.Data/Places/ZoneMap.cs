using System.Globalization;
using Insolation.Time;

namespace Insolation.Data.Places;

/// <summary>The time zone at a latitude and longitude. Beyond territorial waters it is the nautical zone.</summary>
internal static class ZoneMap
{
    private const int NauticalZones = 25, DegreesPerHour = 15;

    private static ZoneIndex? index;
    private static Zone?[]? zones;

    private static ZoneIndex Index => index ??= new(BundledData.Read("zones.bin"));

    /// <param name="latitude">From −90 to 90.</param>
    /// <param name="longitude">From −180 to 360.</param>
    internal static Zone At(double latitude, double longitude)
    {
        int number = NumberAt(latitude, longitude);
        zones ??= new Zone?[Index.Names.Length + NauticalZones];
        return zones[number] ??= ZoneText.Read(NameOf(number));
    }

    /// <summary>The IANA name.</summary>
    internal static string NameAt(double latitude, double longitude) => NameOf(NumberAt(latitude, longitude));

    /// <summary>The nautical zones are numbered after the index's own, from west to east.</summary>
    private static int NumberAt(double latitude, double longitude)
    {
        double east = longitude > 180 ? longitude - 360 : longitude;
        int number = Index.Find(latitude, east);
        return number != ZoneIndex.Sea ? number : Index.Names.Length + (int)((east + 180) / DegreesPerHour + 0.5);
    }

    private static string NameOf(int number)
    {
        if (number < Index.Names.Length)
            return Index.Names[number];

        // These names count hours west of Greenwich as positive.
        int hoursWest = NauticalZones / 2 - (number - Index.Names.Length);
        return hoursWest == 0 ? "Etc/GMT" : "Etc/GMT" + hoursWest.ToString("+0;-0", CultureInfo.InvariantCulture);
    }
}
