using System.Text.RegularExpressions;

namespace Insolation.Data.Formats.Horizons;

/// <summary>The words by which a horizon file names its two angles, and the direction that it counts from.</summary>
internal static class HorizonColumns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex
        Azimuth = new(@"a[zc]imut|bearing|heading|compass|direction|richtung|(?<![\w/])(az|azi|azim|a_hor|(?-i:A))(?![\w:])", AnyCase),
        Elevation = new(@"[eé]l[eé]va|height|alt(itude|ura|ezza)|h(ö|oe)he|hauteur|horizon|angle|\b(el|elev|alt|h_hor|(?-i:H))\b", AnyCase),
        FromNorth = Origin("n|north|nord", "compass|bearing"),
        FromSouth = Origin("s|south|süd|sud", "southerly");

    internal static bool NamesElevation(string line) => Elevation.IsMatch(line);

    internal static bool IsHeader(string line) => Azimuth.IsMatch(line) && Elevation.IsMatch(line);

    /// <summary>The columns of the two angles under a header, or null where its cells do not name them apart.</summary>
    internal static (int Azimuth, int Elevation)? Find(string[] header)
    {
        int azimuth = Array.FindIndex(header, Azimuth.IsMatch);
        int elevation = Array.FindIndex(header, cell => Elevation.IsMatch(cell) && !Azimuth.IsMatch(cell));
        return azimuth < 0 || elevation < 0 ? null : (azimuth, elevation);
    }

    /// <summary>The origin that some text names, as in "0 = S" or "from north", or null if it names none or both.</summary>
    internal static AzimuthOrigin? OriginIn(string text) => (FromNorth.IsMatch(text), FromSouth.IsMatch(text)) switch
    {
        (true, false) => AzimuthOrigin.North,
        (false, true) => AzimuthOrigin.South,
        _ => null,
    };

    private static Regex Origin(string point, string words) => new(
        $@"(?<![\d.,])0\s*(°|deg\w*)?\s*(=|:|is)\s*({point})\b|\b({point})\s*(=|:|is)\s*0(?![.,]?\d)|from[\s_]?(true )?({point})\b|{words}",
        AnyCase);
}
