using Insolation.Binding;
using static Insolation.Grids.Quantity;

namespace Insolation.Charts;

/// <summary>A property that can be drawn.</summary>
/// <param name="Property">Its name in a row.</param>
/// <param name="Name">Its name in a chart.</param>
/// <param name="Unit">As people write it, or empty.</param>
/// <param name="Period">The value at which it starts again, or 0.</param>
internal sealed record Measure(string Property, string Name, string Unit, double Period = 0)
{
    private static readonly Measure[] Known =
    [
        new("Insolation", "Insolation", Flux), new("SolarFlux", "Solar flux", Flux), new("SolarConstant", "Solar constant", Flux),
        new("Global", "Global horizontal", Flux), new("DirectNormal", "Direct normal", Flux), new("Diffuse", "Diffuse", Flux),
        new("Tilted", "On the tilted surface", Flux), new("TopOfAtmosphere", "Top of the atmosphere", Flux), new("Peak", "Peak irradiance", Flux),
        new("Energy", "Energy", Energy), new("TiltedEnergy", "Energy on the tilted surface", Energy), new("AirMass", "Air mass", ""),
        new("Zenith", "Zenith angle", Degrees), new("Elevation", "Elevation", Degrees), new("ApparentElevation", "Apparent elevation", Degrees),
        new("NoonElevation", "Elevation at noon", Degrees), new("AngleOfIncidence", "Angle of incidence", Degrees),
        new("ZenithWeighted", "Insolation-weighted zenith angle", Degrees), new("Declination", "Declination", Degrees),
        new("SunriseHourAngle", "Sunrise hour angle", Degrees), new("HourAngle", "Hour angle", Degrees, 360),
        new("Azimuth", "Azimuth", Degrees, 360), new("AzimuthFromEast", "Azimuth from east", Degrees, 360),
        new("SunriseAzimuth", "Azimuth of sunrise", Degrees, 360), new("SunsetAzimuth", "Azimuth of sunset", Degrees, 360),
        new("RightAscension", "Right ascension", Degrees, 360), new("SolarLongitude", "Solar longitude", Degrees, 360),
        new("MeanAnomaly", "Mean anomaly", Degrees, 360), new("TrueAnomaly", "True anomaly", Degrees, 360),
        new("CosZenith", "Daily mean cos zenith", ""), new("CosZenithSunlit", "Sunlit mean cos zenith", ""), new("CosZenithWeighted", "Insolation-weighted cos zenith", ""),
        new("DayLength", "Day length", Hours), new("DaylightHours", "Day length", Hours), new("SolarTime", "Solar time", Hours, 24), new("Days", "Length", "days"),
        new("EquationOfTime", "Equation of time", "min"), new("Distance", "Distance from the Sun", Au), new("DistanceKm", "Distance from the Sun", "km"),
        new("Eccentricity", "Eccentricity", ""), new("Obliquity", "Obliquity", Degrees), new("PrecessionIndex", "Precession index", ""),
        new("PerihelionLongitude", "Perihelion", Degrees, 360), new("SemiMajorAxis", "Semi-major axis", Au), new("SolarDay", "Solar day", Hours),
        Clock("TimeOfDay", "Time of day"), Clock("Sunrise", "Sunrise"), Clock("SolarNoon", "Solar noon"), Clock("Sunset", "Sunset"), Clock("CivilDawn", "Civil dawn"), Clock("CivilDusk", "Civil dusk"),
        Clock("NauticalDawn", "Nautical dawn"), Clock("NauticalDusk", "Nautical dusk"), Clock("AstronomicalDawn", "Astronomical dawn"), Clock("AstronomicalDusk", "Astronomical dusk"),
    ];

    /// <summary>Without -Property, a chart shows the first of these sets that the input has any of.</summary>
    private static readonly string[][] Defaults =
    [
        ["Global", "Tilted", "TopOfAtmosphere"], ["Insolation"], ["Energy", "TiltedEnergy"], ["DaylightHours"],
        ["Eccentricity", "Obliquity", "PrecessionIndex"], ["Distance"], ["TimeOfDay"],
    ];

    internal static IEnumerable<string> Properties => Known.Select(measure => measure.Property);

    internal static string[] AllDefaults => [.. Defaults.SelectMany(set => set)];

    /// <summary>Whether it is a time of day, in hours.</summary>
    internal bool IsClock { get; private init; }

    internal bool IsElement => Property is "Eccentricity" or "Obliquity" or "PrecessionIndex" or "PerihelionLongitude";

    /// <summary>Whether it is an amount of sunshine, which has a peak and is read from zero.</summary>
    internal bool IsSunshine => Unit is Flux or Energy && Property is not ("SolarFlux" or "SolarConstant");

    /// <summary>The title of an axis that it shares with others of its unit.</summary>
    internal string Family => IsClock ? "Time of day" : Unit switch { Flux => "Irradiance", Energy => "Energy", Degrees => "Angle", Hours => "Duration", _ => "Value" };

    /// <summary>The title of an axis that it has to itself.</summary>
    internal string AxisName => Property is "Global" or "Tilted" ? Family : Name;

    internal static Measure Of(string property) =>
        Array.Find(Known, known => known.Property.Equals(property, StringComparison.OrdinalIgnoreCase)) ?? new(property, Words.Clean(property), "");

    /// <summary>What to draw of a table.</summary>
    internal static Measure[] Choose(Table table, string[]? asked)
    {
        // Rows that were cut down with Select-Object, and grids, hold little but what is to be drawn.
        string[] names = asked ?? Defaults.Select(set => Array.FindAll(set, table.Has)).FirstOrDefault(set => set.Length > 0)
            ?? [.. Properties.Where(name => table.Offered.Contains(name) && table.Has(name)).OrderBy(Times.SaysWhen).Take(1)];
        if (names.Length == 0)
            throw new InsolationException(CmdletErrorIds.NothingToChart, $"It is not clear what to draw. Give -Property: the input has {Offer(table)}.");

        foreach (string name in names)
        {
            if (!table.Offered.Contains(name))
            {
                string guess = Spelling.Nearest(name, table.Offered) is { } near ? $"Did you mean {near}? " : "";
                throw new InsolationException(ErrorIds.UnknownProperty, $"The input has no {Printable.Quote(name)}. {guess}It has {Offer(table)}.");
            }

            if (RowReader.IsLabel(name))
                throw new InsolationException(ErrorIds.UnknownProperty, $"{Printable.Quote(name)} is not a number. Give a -Property that is, such as Insolation.");
        }

        return names.Any(table.Has)
            ? [.. names.Distinct(StringComparer.OrdinalIgnoreCase).Select(Of).Select(measure => table.Clocks.Contains(measure.Property) ? Clock(measure.Property, measure.Name) : measure)]
            : throw new InsolationException(CmdletErrorIds.NothingToChart, $"{Printable.Quote(names[0])} has no value in any row. Give another -Property.");
    }

    internal string Titled(string name) => Unit.Length == 0 ? name : $"{name} ({Unit})";

    private static Measure Clock(string property, string name) => new(property, name, Hours, 24) { IsClock = true };

    private static string Offer(Table table) => string.Join(", ", table.Offered.Take(40));
}

/// <summary>Completes the properties that a chart knows.</summary>
internal sealed class MeasureCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => Measure.Properties.OrderBy(name => name, StringComparer.Ordinal);
}
