using System.Text.RegularExpressions;

namespace Insolation;

// Where a row is, and on which orbit.
public static partial class TableText
{
    private const int HeadingWidth = 24, LeastPlaceWidth = 6;

    /// <summary>The name, coordinates, zone and orbit, as far as the row has them.</summary>
    public static string SiteHeading(PSObject row)
    {
        string coordinates = Get(row, "Latitude") is null ? "" : Coordinates(row, HeadingWidth);
        string[] parts = [Text(Get(row, "Name")), coordinates, Text(Get(row, "TimeZone")), IsOnEarth(row) ? "" : Orbit(row, int.MaxValue)];
        return string.Join("   ", parts.Where(part => part.Length > 0));
    }

    /// <summary>The row's name, or else its coordinates, for a table that has a column for the orbit.</summary>
    public static string Place(PSObject row, int width) =>
        Text(Get(row, "Name")) is { Length: > 0 } name ? name : Coordinates(row, width);

    /// <summary>The row's place, and its orbit unless that is Earth's: "Berlin", or "Berlin (Bonan)".</summary>
    public static string Site(PSObject row, int width)
    {
        if (IsOnEarth(row))
            return Place(row, width);
        string note = $"({Orbit(row, Math.Max(8, width - 3 - Math.Min(LeastPlaceWidth, Place(row, width).Length)))})";
        return Beside(Place(row, width - note.Length - 1), note, width);
    }

    /// <summary>Such as "Mars" or "-127 kyr Berger1978". For want of room that becomes "-127 kyr Ber78", and then "-127 kyr".</summary>
    public static string Orbit(PSObject row, int width)
    {
        string name = Text(Get(row, "Orbit"));
        if (Get(row, "Kyear") is not { } kyear)
            return Shorten(name, width);
        string age = Trimmed(kyear, 4, Math.Max(5, width - " kyr".Length)) + " kyr";
        return FirstToFit(width, $"{age} {name}", $"{age} {Regex.Replace(name, @"^(\D{1,3})\D*\d\d(\d\d)$", "$1$2")}", age);
    }

    /// <summary>A zone's name, or its last part.</summary>
    public static string Zone(object? value, int width)
    {
        string name = Text(value);
        return name.Length > width && name.Contains('/') ? ".." + name.Substring(name.LastIndexOf('/')) : name;
    }

    private static bool IsOnEarth(PSObject row) => Get(row, "Orbit") is null or "Earth" && Get(row, "Kyear") is null;

    private static string Coordinates(PSObject row, int width)
    {
        object? latitude = Get(row, "Latitude"), longitude = Get(row, "Longitude");
        if (latitude is not double north)
            return latitude is null && row.Properties["Longitude"] is null ? "Global" : Text(latitude);
        if (longitude is null)
            return Trimmed(Math.Abs(north), 4, width - 2) + Degrees + north switch { > 0 => "N", < 0 => "S", _ => "" };

        string separator = DecimalMark == "," ? "; " : ", ";
        return FirstToFit(width, Pair(3), Pair(2), Pair(1), Pair(0));

        string Pair(int decimals) => Trimmed(latitude, decimals, HeadingWidth) + separator + Trimmed(longitude, decimals, HeadingWidth);
    }
}
