using System.Text.RegularExpressions;
using Insolation.Time;

namespace Insolation.Data.Columns;

/// <summary>What the words around a field's name in a header say: a unit, a hemisphere, a zone, or nothing that matters.</summary>
internal static class HeaderWords
{
    private const string Degrees = "° deg degs degree degrees", Coordinate = Degrees + " decimal dec d dd dms wgs gps geo to";
    private const string Clock = "utc gmt z local iso format h am pm";

    private static readonly (string Words, Unit Unit)[] Radians = [("rad radians", new(180 / Math.PI))];

    /// <summary>For each field, the words that change nothing, and those that name another unit than its own.</summary>
    private static readonly Dictionary<Field, (string Neutral, (string Words, Unit Unit)[] Units)> Vocabulary = new()
    {
        [Fields.Name] = ("name station place location city", []),
        [Fields.Latitude] = (Coordinate + " n north s south", Radians),
        [Fields.Longitude] = (Coordinate + " e east w west", Radians),
        [Fields.Altitude] = ("m metre metres meter meters a s l asl amsl msl masl above mean sea level gps", [("ft feet foot", new(0.3048)), ("km", new(1000))]),
        [Fields.TimeZone] = ("iana olson name id utc offset h hours", []),
        [Fields.Time] = (Clock, []),
        [Fields.Date] = (Clock, []),
        [Fields.Pressure] = ("hpa mb mbar m millibar", [("pa", new(0.01)), ("kpa", new(10)), ("inhg", new(33.86389)), ("mmhg", new(1.333224))]),
        [Fields.Temperature] = (Degrees + " c celsius", [("f fahrenheit", new(5.0 / 9, -32)), ("k kelvin", new(1, -273.15))]),
        [Fields.DeltaT] = ("s sec seconds", []),
        [Fields.SolarTime] = ("h hours", []),
        [Fields.SolarConstant] = ("w m wm 2 ²", []),
        [Fields.SolarLongitude] = (Degrees, Radians),
        [Fields.Declination] = (Degrees, Radians),
        [Fields.TrueAnomaly] = (Degrees, Radians),
        [Fields.Tilt] = (Degrees, Radians),
        [Fields.SurfaceAzimuth] = (Degrees, Radians),
        [Fields.Albedo] = ("fraction", [("% percent", new(0.01))]),
    };

    /// <summary>Whether a word has a meaning beside a field's name.</summary>
    internal static bool Suits(Field field, string word) =>
        word is "in" or "site" or "station"
        || (char.IsDigit(word[0]) && (IsCoordinate(field) || IsClock(field)))
        || (IsClock(field) && Regex.IsMatch(word, "^(?:y{2,4}|m{2,3}|dd|t?hh|t|ss)+$"))
        || (Vocabulary.TryGetValue(field, out var known) && (Has(known.Neutral, word) || Array.Exists(known.Units, unit => Has(unit.Words, word))));

    /// <summary>The unit of a field's column, or null where its header says something that is not understood.</summary>
    internal static Unit? UnitOf(ColumnHeader header)
    {
        Field field = header.Field!;
        if (field == Fields.Name || (IsClock(field) && ZoneOf(header) is not null))
            return new(1);
        if (!Array.TrueForAll(header.Words, word => Suits(field, word)) || (IsClock(field) && Regex.IsMatch(header.Text, @"(?i)(?:utc|gmt) *[+\-−]")))
            return null;

        Unit[] named = Vocabulary.TryGetValue(field, out var known) ? [.. known.Units.Where(unit => Says(unit.Words)).Select(unit => unit.Unit)] : [];
        Unit unit = named.Length == 0 ? new(1) : named[0];
        if (!IsCoordinate(field) || !Says("s south w west"))
            return named.Length > 1 ? null : unit;

        // Beside a sign, as in "-W" or "+W/-E", the letter could mark either direction.
        return Regex.IsMatch(InputValue.Tidy(header.Note), "[+-]") ? null : unit with { CountsBackward = !Says("n north e east") };

        bool Says(string words) => Array.Exists(header.Words, word => Has(words, word));
    }

    /// <summary>The zone of a column of times such as "Time UTC", "Time (UTC+1)" or "Time [Europe/Berlin]", or null.</summary>
    internal static Zone? ZoneOf(ColumnHeader header)
    {
        Match utc = Regex.Match(InputValue.Tidy(header.Text), "(?i)(?:utc|gmt)(?: *[+-] *[0-9][0-9:.,]*)?");
        string name = utc.Success ? utc.Value.Replace(" ", "") : Array.IndexOf(header.Words, "z") >= 0 ? "Z" : header.Note;
        try
        {
            return utc.Success || name == "Z" || Regex.IsMatch(name, "^(?:[+-][0-9]|[A-Za-z]{4,}/[A-Za-z]{3})") ? ZoneText.Read(name) : null;
        }
        catch (InsolationException)
        {
            return null;
        }
    }

    private static bool IsCoordinate(Field field) => field == Fields.Latitude || field == Fields.Longitude;

    private static bool IsClock(Field field) => field == Fields.Time || field == Fields.Date;

    private static bool Has(string words, string word) => Array.IndexOf(words.Split(' '), word) >= 0;

    /// <summary>How a column's numbers become the module's.</summary>
    /// <param name="Scale">What they are multiplied by.</param>
    /// <param name="Shift">What is added first.</param>
    /// <param name="CountsBackward">Whether they count south or west.</param>
    internal readonly record struct Unit(double Scale, double Shift = 0, bool CountsBackward = false)
    {
        internal double Convert(double value) => (value + Shift) * Scale;
    }
}
