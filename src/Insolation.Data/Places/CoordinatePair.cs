using System.Text.RegularExpressions;

namespace Insolation.Data.Places;

/// <summary>Reads a latitude and a longitude that were pasted as one text: '52.52, 13.405', '52°31′N 13°24′E' or a geo: URI.</summary>
internal static class CoordinatePair
{
    internal const string Examples = "'52.52, 13.405', '52°31′N 13°24′E' or geo:52.52,13.405";

    private const string Scheme = "geo:", Side = "(?:north|south|east|west|[NSEW])";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The ways to tell the halves apart, surest first. A bare comma comes last, since it may be a decimal mark.</summary>
    private static readonly string[] Splits =
    [
        "^([^;/]+)[;/]([^;/]+)$",
        "^(.+?)(?: ,|, )(.+)$",
        $"^([^a-z]*[0-9].*?{Side}),?([^a-z]*[0-9].*{Side})$",
        $"^({Side}[^a-z]*[0-9].*?),? *({Side}[^a-z]*[0-9].*)$",
        "^([^ ]+) +([^ ]+)$",
        "^([^,]+),([^,]+)$",
        "^([^ ]+ +[^ ]+) +([^ ]+ +[^ ]+)$",
        "^([^ ]+ +[^ ]+ +[^ ]+) +([^ ]+ +[^ ]+ +[^ ]+)$",
    ];

    /// <summary>Whether the text is a geo: URI, or has digits and no words but those of coordinates.</summary>
    internal static bool IsMeant(string text) =>
        IsUri(text) || (HasDigit(text) && !Regex.Replace(text, $"deg(?:rees?)?|{Side}|[dº]", "", Options).Any(char.IsLetter));

    internal static bool IsUri(string text) => text.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase);

    internal static bool HasTwoHalves(string text) => IsUri(text) || Split(text) is not null;

    internal static Place Read(string text)
    {
        if (IsUri(text))
            return ReadUri(text);
        string[] halves = Split(text) ?? throw Refuse(text, $"is not a latitude and a longitude. Write them as {Examples}");
        bool isLongitudeFirst = Regex.IsMatch(halves[0], "(?:^|[^a-z])(?:east|west|[EW])(?:$|[^a-z])", Options)
            && CoordinateText.HasHemisphere(halves[1]);
        return isLongitudeFirst ? At(halves[1], halves[0], null) : At(halves[0], halves[1], null);
    }

    private static string[]? Split(string text)
    {
        string bare = text.TrimStart('(').TrimEnd(')').Trim();
        foreach (string pattern in Splits)
        {
            GroupCollection halves = Regex.Match(bare, pattern, Options).Groups;
            if (HasDigit(halves[1].Value) && HasDigit(halves[2].Value))
                return [halves[1].Value.Trim(), halves[2].Value.Trim()];
        }

        return null;
    }

    /// <summary>RFC 5870: latitude, longitude and perhaps an altitude, then parameters. Maps on phones add a query.</summary>
    private static Place ReadUri(string text)
    {
        string[] numbers = text.Substring(Scheme.Length).Split(';', '?')[0].Split(',');
        if (numbers.Length is not (2 or 3))
            throw Refuse(text, "is not a geo: URI. Write it in quotes, as in 'geo:52.52,13.405'");
        if (Regex.IsMatch(text, ";crs=(?!wgs84)", Options))
            throw Refuse(text, "is not in WGS 84. Give its latitude and longitude in degrees");

        double? altitude = numbers.Length == 3 ? Bounds.Altitude.Check(NumberText.Read(numbers[2], "Altitude", "metres")) : null;
        Place place = At(numbers[0], numbers[1], altitude);
        return place is { Latitude: 0, Longitude: 0 } && text.Contains("q=")
            ? throw Refuse(text, "is a search, and its 0,0 is not the place. Give the town or its coordinates")
            : place;
    }

    private static Place At(string latitude, string longitude, double? altitude) =>
        new(CoordinateText.Latitude.Read(latitude), CoordinateText.Longitude.Read(longitude), altitude);

    private static bool HasDigit(string text) => text.Any(char.IsDigit);

    private static InsolationException Refuse(string text, string reason) =>
        new(DataErrorIds.InvalidPlace, $"Place {Printable.Quote(text)} {reason}.");
}
