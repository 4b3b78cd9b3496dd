using System.Text.RegularExpressions;
using Insolation.Time;

namespace Insolation.Data.Columns;

/// <summary>What the words around a field's name in a header say: a unit, a hemisphere, a zone, or nothing that matters.</summary>
internal static class HeaderWords
{
    private const string Degrees = "° deg degs degree degrees grad grados";
    private const string Coordinate = Degrees + " decimal dec d dd dms wgs gps geo to positive iso";
    private const string Positions = "location position pos";
    private const string Clock = "utc gmt z local iso format h am pm", Mean = "avg average mean measured ";
    private const string Heights = "m metre metres meter meters a s l asl amsl msl masl above mean sea level gps";

    private const string ClockQualifiers = "obs observation measurement measure measured sample reading record recorded log logger gps " +
        "event valid interval stamp of the unix epoch s sec seconds ms millis milliseconds lst standard julian jd jdn mjd modified " +
        "date nominal lokal locale de du di der";

    private const string FluxQualifiers = Mean + "irradiance irradiation radiation solar horizontal horiz ghi dni dhi psp nip " +
        "tracker platform instant";

    private static readonly (string Words, Unit Unit)[] Radians = [("rad radians", new(180 / Math.PI))];

    private static readonly Vocabulary Angle = new(Degrees, Radians, "angle", "deg or rad"), Times = new(Clock, [], ClockQualifiers);

    private static readonly Vocabulary Flux = new("w watt watts m wm per sq 2 ² square metre meter",
        [
            ("kw", new(1000)), ("wh whr", Energy(1)), ("kwh kwhr", Energy(1000)),
            ("j", Energy(1 / 3600.0)), ("kj", Energy(1 / 3.6)), ("mj", Energy(1000 / 3.6)), ("j/cm", Energy(10 / 3.6)),
            ("ly langley langleys cal", Energy(41.84 / 3.6)),
        ],
        FluxQualifiers, "W/m2, kW/m2, Wh/m2, kWh/m2, J/m2, kJ/m2, MJ/m2, J/cm2 or Langley");

    private static readonly Dictionary<Field, Vocabulary> Known = new()
    {
        [Fields.Name] = new("name station place location city", []),
        [Fields.Latitude] = new(Coordinate + " n north s south", Radians, Positions, Angle.Examples),
        [Fields.Longitude] = new(Coordinate + " e east w west", Radians, Positions, Angle.Examples),
        [Fields.Altitude] = new(Heights, [("ft feet foot", new(0.3048)), ("km", new(1000))], Examples: "m, ft or km"),
        [Fields.TimeZone] = new("iana olson name id utc offset h hours", []),
        [Fields.Time] = Times,
        [Fields.Date] = Times,
        [Fields.IntervalStart] = Times,
        [Fields.IntervalEnd] = Times,
        [Fields.Pressure] = new("hpa mb mbar m millibar",
            [("pa", new(0.01)), ("kpa", new(10)), ("inhg", new(33.86389)), ("mmhg", new(1.333224))],
            Mean + "air", "hPa, Pa, kPa, inHg or mmHg"),
        [Fields.Temperature] = new(Degrees + " c celsius degc",
            [("f fahrenheit degf", new(5.0 / 9, -32)), ("k kelvin", new(1, -273.15))],
            Mean + "air ambient amb outdoor outside 2 m", "C, F or K"),
        [Fields.DeltaT] = new("s sec seconds", []),
        [Fields.SolarTime] = new("h hours", []),
        [Fields.SolarConstant] = new("w m wm 2 ²", []),
        [Fields.SolarLongitude] = Angle,
        [Fields.Declination] = Angle,
        [Fields.TrueAnomaly] = Angle,
        [Fields.Tilt] = Angle,
        [Fields.SurfaceAzimuth] = Angle,
        [Fields.AxisTilt] = Angle,
        [Fields.AxisAzimuth] = Angle,
        [Fields.MaxAngle] = Angle,
        [Fields.Albedo] = new("fraction unitless", [("% percent", new(0.01))], Examples: "fraction or %"),
        [Fields.Aod] = new("unitless", []),
        [Fields.PrecipitableWater] = new("cm m 2 ²", [("mm kg", new(0.1))], Examples: "cm, mm or kg/m2"),
        [Fields.Ozone] = new("cm atm", [("du dobson", new(0.001))], Examples: "cm or DU"),
        [SkylineFields.ObserverHeight] = new("m", [("ft feet", new(0.3048))], Examples: "m or ft"),
        [Fields.GHI] = Flux,
        [Fields.DNI] = Flux,
        [Fields.DHI] = Flux,
    };

    /// <summary>Whether a word has a meaning beside a field's name.</summary>
    internal static bool Suits(Field field, string word) =>
        word is "in" or "site" or "station" ? !TimeParts.Contains(field)
        : (char.IsDigit(word[0]) && (IsCoordinate(field) || IsClock(field)))
            || (IsClock(field) && IsPattern(word))
            || (Known.TryGetValue(field, out Vocabulary? known) && known.Knows(word));

    /// <summary>Whether a word narrows a field's name without changing it, as in "Air temperature". The name is then a guess.</summary>
    internal static bool Qualifies(Field field, string word) => TimeParts.Contains(field)
        ? word is "utc" or "gmt" or "local" or "lst" or "ending" or "beginning"
        : Known.TryGetValue(field, out Vocabulary? known) && Has(known.Qualifiers, word);

    /// <summary>The unit of a field's column, or null where its header says something that is not understood.</summary>
    internal static Unit? UnitOf(ColumnHeader header)
    {
        Field field = header.Field!;
        if (field == Fields.Name || TimeParts.Contains(field) || (IsClock(field) && ZoneOf(header) is not null))
            return Unit.Same;

        bool isUnderstood = Array.TrueForAll(header.Words, word => Suits(field, word) || Qualifies(field, word) || IsPartOfEnergy(word));
        bool hasBadOffset = IsClock(field) && header.Words.Length > 0 && Regex.IsMatch(header.Text, @"(?i)(?:utc|gmt) *[+\-−]");
        return isUnderstood && !hasBadOffset ? UnitAmong(header.Words, field, header.Note) : null;

        bool IsPartOfEnergy(string word) =>
            (word == "cm" ? header.Has("cal") : HoursIn(word) > 0) && UnitAmong(header.Words, field, "") is { } unit && unit != Unit.Same
            && Known[field] == Flux;
    }

    /// <summary>Some units that -Unit takes for a field, for a message; or null if it takes none.</summary>
    internal static string? ExampleUnits(Field field) => Known.TryGetValue(field, out Vocabulary? known) ? known.Examples : null;

    /// <summary>Whether a header has the very unit in which a field is.</summary>
    internal static bool NamesOwnUnit(ColumnHeader header, Field field) =>
        Known.TryGetValue(field, out Vocabulary? known) && Array.Exists(header.NoteWords, word => Has(known.Neutral, word));

    /// <summary>The unit of a column that was chosen for a field. What is not understood in its name is passed over.</summary>
    internal static Unit ChosenUnitOf(ColumnHeader header, Field field)
    {
        if (header.Field == field && UnitOf(header) is { } understood)
            return understood;

        // A last word of one letter, as in sensor_f, need not be a unit.
        string[] rest = [.. header.OuterWords.Skip(1)];
        bool endsInArea = rest.Length > 1 && rest[rest.Length - 1] is "2" or "²";
        string[] last = endsInArea ? rest : rest.LastOrDefault() is { Length: > 1 } word ? [word] : [];
        string[] words = header.NoteWords.Length > 0 ? header.NoteWords : last;
        return UnitAmong(words, field, header.Note) ?? Unit.Same;
    }

    /// <summary>The zone of a column of times such as "Time UTC", "Time (UTC+1)" or "Time [Europe/Berlin]", or null.</summary>
    internal static Zone? ZoneOf(ColumnHeader header)
    {
        if (header.Field is not null && header.Words.Length == 0 && !header.IsGuess)
            return null;

        // NREL's stations name their clock after its zone. CST could be China's, so it is left to -TimeZone.
        if ((StandardHours(header.Stem) ?? StandardHours(header.Note.ToLowerInvariant())) is { } hours)
            return new(TimeSpan.FromHours(hours));

        Match utc = Regex.Match(InputValue.Tidy(header.Text), "(?i)(?:utc|gmt)(?: *[+-] *[0-9][0-9:.,]*)?");
        string name = utc.Success ? utc.Value.Replace(" ", "") : Array.IndexOf(header.Words, "z") >= 0 ? "Z" : header.Note;
        bool isZone = utc.Success || name == "Z" || Regex.IsMatch(name, "^(?:[+-][0-9]|[A-Za-z]{4,}/[A-Za-z]{3})");
        return isZone ? ZoneText.Find(name) : null;
    }

    /// <summary>Which end of its period a time is, in a column such as period_end or "Hour beginning"; or null.</summary>
    internal static Stamp? StampOf(ColumnHeader header)
    {
        bool isPeriod = header.Has("period") || header.Has("interval") || header.Stem is "timestampstart" or "timestampend";
        return header.Has("ending") || header.Text == "HE" || (isPeriod && header.Has("end")) ? Stamp.End
            : header.Has("beginning") || header.Has("starting") || (isPeriod && header.Has("start")) ? Stamp.Start
            : null;
    }

    /// <summary>What the numbers in a column of times count, as far as its name says.</summary>
    internal static TimeCount CountOf(ColumnHeader header) =>
        header.Has("mjd") || (header.Has("modified") && header.Has("julian")) ? TimeCount.ModifiedJulianDate
        : header.Has("jd") || header.Has("jdn") || header.Has("julian") ? TimeCount.JulianDate
        : header.Has("ms") || header.Has("millis") || header.Has("milliseconds") ? TimeCount.UnixMilliseconds
        : header.Has("unix") || header.Has("unixtime") || header.Has("epoch") ? TimeCount.Unix
        : header.Text.IndexOf("yyyymmdd", StringComparison.OrdinalIgnoreCase) >= 0 || header.Has("datum") ? TimeCount.Digits
        : TimeCount.Unknown;

    internal static bool Has(string words, string word) => Array.IndexOf(words.Split(' '), word) >= 0;

    private static Unit? UnitAmong(string[] words, Field field, string note)
    {
        if (words.Length == 0 || !Known.TryGetValue(field, out Vocabulary? known))
            return Unit.Same;

        Unit[] named = [.. known.Units.Where(unit => Says(unit.Words)).Select(unit => unit.Unit)];
        Unit unit = named.Length == 0 ? Unit.Same : named[0];

        // Energy for each day, hour or minute is a power.
        if (unit.IsEnergy && words.Max(HoursIn) is > 0 and double hours)
            unit = new(unit.Scale / hours);
        if (!IsCoordinate(field) || !Says("s south w west"))
            return named.Length > 1 ? null : unit;

        // Beside a sign, as in "-W" or "+W/-E", the letter could mark either direction.
        return note.IndexOfAny(['+', '-']) >= 0 ? null : unit with { CountsBackward = !Says("n north e east") };

        bool Says(string any) => Array.Exists(words, word => Has(any, word));
    }

    /// <summary>The offset of a North American standard time whose name, in lower case, means nothing else.</summary>
    internal static int? StandardHours(string zone) =>
        zone switch { "est" => -5, "mst" => -7, "pst" => -8, "akst" => -9, "hst" => -10, _ => null };

    private static double HoursIn(string word) => word switch { "day" or "d" => 24, "hour" or "hr" => 1, "min" => 1 / 60.0, _ => 0 };

    private static bool IsPattern(string word) => word.All(c => c is 'y' or 'm' or 'd' or 't' or 'h' or 's')
        && Regex.IsMatch(word, "^(?>y{2,4}|m{2,3}|dd|t?hh|t|ss)+$");

    private static bool IsCoordinate(Field field) => field == Fields.Latitude || field == Fields.Longitude;

    private static bool IsClock(Field field) => field == Fields.Time || field == Fields.Date;

    private static Unit Energy(double wattHours) => new(wattHours, IsEnergy: true);

    /// <param name="Neutral">The words that change nothing.</param>
    /// <param name="Units">Those that name another unit than the field's own.</param>
    /// <param name="Qualifiers">See <see cref="Qualifies"/>.</param>
    /// <param name="Examples">See <see cref="ExampleUnits"/>.</param>
    private sealed record Vocabulary(string Neutral, (string Words, Unit Unit)[] Units, string Qualifiers = "", string? Examples = null)
    {
        internal bool Knows(string word) => Has(Neutral, word) || Array.Exists(Units, unit => Has(unit.Words, word));
    }
}
