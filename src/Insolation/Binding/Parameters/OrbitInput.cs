using System.Collections;
using Insolation.Data.Formats;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Reads an orbit: a name, an orbit object, a copy of one that went through a file or a job, or a hashtable of elements.</summary>
internal static class OrbitInput
{
    /// <summary>Above this the third-order series is off by more than 0.01°.</summary>
    private const double SeriesLimit = 0.1;

    /// <summary>New-Orbit's parameters, which are also a hashtable's keys.</summary>
    internal static readonly string[] Keys =
    [
        "From", "Name", "Eccentricity", "Obliquity", "PerihelionLongitude", "SemiMajorAxis", "SolarConstant", "DaysPerYear", "SolarDay",
        "Method", "Epoch", "MeanAnomalyAtEpoch",
    ];

    internal static bool IsElement(string name) => KeyOf(name) is "Eccentricity" or "Obliquity" or "PerihelionLongitude";

    internal static Orbit Read(object value, TextRules rules)
    {
        value = PSValue.Single(value, "Orbit", ErrorIds.InvalidOrbit);
        return PSValue.Unwrap(value) switch
        {
            Orbit orbit => orbit,
            string or ValueType => ByName(PSValue.Tidy(value)),
            _ => FromMembers([.. Record.Members(value)], strict: PSValue.Unwrap(value) is IDictionary, rules),
        };
    }

    internal static Orbit ByName(string name) => Orbit.Named(name) ?? throw new InsolationException(CmdletErrorIds.UnknownOrbit,
        $"Orbit {Printable.Quote(name)} is not one of {string.Join(", ", Orbit.BuiltIn.Select(orbit => orbit.Name))}. " +
        "For an orbit from New-Orbit or Get-Orbit -Kyear, give that object as -Orbit: its name alone does not hold its elements.");

    /// <summary>The orbit that a row names with its Orbit and Kyear. With no name it is Berger1978's.</summary>
    internal static Orbit Restore(string? name, double kyear) => OrbitTables.At(
        name is null ? OrbitalSolution.Berger1978 : OrbitalSolution.Named(name) ?? throw InsolationException.Of(CmdletErrorIds.UnknownOrbit,
            $"Orbit {Printable.Quote(name)} at Kyear {kyear} cannot be restored from the record, since it is not one of {string.Join(", ", OrbitalSolution.All.Select(solution => solution.Name))}. Give the orbit as -Orbit."),
        kyear);

    /// <param name="members">Names and unread values.</param>
    /// <param name="strict">Whether a name that is no element is an error, as it is in a hashtable.</param>
    /// <param name="rules">Reads the values and takes the warnings.</param>
    internal static Orbit FromMembers(List<(string Name, object? Value)> members, bool strict, TextRules rules)
    {
        // A copy of an orbit object has every property, with null or empty text for those that do not apply.
        bool isCopy = members.Exists(member => member.Name.Equals("PrecessionIndex", StringComparison.OrdinalIgnoreCase));
        Dictionary<string, object> given = [];
        foreach ((string name, object? value) in members)
        {
            string? key = KeyOf(name);
            if (key is null && strict && !isCopy)
                throw Invalid($"{Printable.Quote(name)} is not a key of an orbit. Use {string.Join(", ", Keys)}; Kyear and Solution; or climlab's ecc, obliquity and long_peri.");
            if (key is null || ((isCopy || key == "Kyear") && (value is null || PSValue.IsBlank(value))))
                continue;
            if (given.ContainsKey(key))
                throw Invalid($"The orbit has {key} twice, once as {Printable.Quote(name)}. Keep one.");
            given[key] = value is null ? "" : key == "From" ? value : PSValue.ToPlain(value);
        }

        double? kyear = Number(given, "Kyear", "thousands of years");
        if (!strict && kyear is null && !given.Keys.Any(IsElement))
            throw Invalid("The Orbit is an object with no orbital elements. Give a name, a hashtable, or an orbit from Get-Orbit or New-Orbit.");

        string label = given.TryGetValue("Name", out object? text) ? InputValue.Text(text) : "";
        OrbitalSolution? solution = given.TryGetValue("Solution", out object? source) ? SolutionText.Read(source) : OrbitalSolution.Named(label);
        if (solution is not null && kyear is null)
            throw Invalid($"{solution.Name} is a solution, whose orbits each have a Kyear. Give one, or give an orbit of your own a name of its own.");

        // A Kyear supplies the elements that are left out. Beside all three it is only a label, and a table need not be at hand.
        Orbit? past = kyear is { } time && !given.ContainsKey("From") && (given.Keys.Count(IsElement) < 3 || solution == OrbitalSolution.Berger1978)
            ? OrbitTables.At(solution ?? OrbitalSolution.Berger1978, time)
            : null;
        Orbit? namesake = past is not null && (label.Length == 0 || OrbitalSolution.Named(label) is not null) ? past : !strict || isCopy ? Orbit.Named(label) : null;
        if (namesake is not null && Matches(namesake, given))
            return namesake;
        if (namesake is not null)
            given.Remove("Name");

        bool climlabKeys = members.Exists(member => member.Name.ToLowerInvariant() is "ecc" or "long_peri");
        Orbit basis = given.TryGetValue("From", out object? from) ? Read(from, rules) : namesake ?? past ?? (climlabKeys ? Orbit.Climlab : Orbit.Earth);
        return Build(basis, given, rules).AtKyear(kyear ?? basis.Kyear);
    }

    private static Orbit Build(Orbit basis, Dictionary<string, object> given, TextRules rules)
    {
        Orbit orbit = basis.With(
            given.TryGetValue("Name", out object? name) ? InputValue.Text(name) : "Custom",
            Number(given, "Eccentricity", ""),
            Number(given, "Obliquity", "degrees"),
            Number(given, "PerihelionLongitude", "degrees"),
            Number(given, "SemiMajorAxis", "au"),
            given.TryGetValue("SolarConstant", out object? flux) ? NumberText.LargeWithin(Orbit.SolarConstantBounds, "W/m²")(flux, rules) : null,
            Number(given, "DaysPerYear", "solar days"),
            given.TryGetValue("SolarDay", out object? day) ? new TimeSpan(Duration.ReadPositive(day, "SolarDay").Ticks) : null,
            given.TryGetValue("Method", out object? method) ? ReadMethod(method) : null,
            given.TryGetValue("Epoch", out object? epoch) ? ReadEpoch(epoch, rules) : null,
            Number(given, "MeanAnomalyAtEpoch", "degrees"));

        if (orbit is { Method: KeplerMethod.Series, Eccentricity: > SeriesLimit })
        {
            rules.WarnOnce("series", FormattableString.Invariant(
                $"Eccentricity {orbit.Eccentricity} is too large for the Series method, whose error passes 0.01° above {SeriesLimit} and grows with the fourth power. Use Method Exact."));
        }

        if (orbit.SemiMajorAxis != basis.SemiMajorAxis && flux is null)
        {
            rules.WarnOnce("axis", FormattableString.Invariant(
                $"SolarConstant is the flux at the semi-major axis, and stays {orbit.SolarConstant:0.##} W/m². For the same star give SolarConstant {basis.SolarConstant * Math.Pow(basis.SemiMajorAxis / orbit.SemiMajorAxis, 2):0.##}."));
        }

        return orbit;
    }

    /// <summary>Whether a copy of a built-in or past orbit still has that orbit's elements, to the digits that a file keeps.</summary>
    private static bool Matches(Orbit orbit, Dictionary<string, object> given)
    {
        return Same("Eccentricity", orbit.Eccentricity) && Same("Obliquity", orbit.Obliquity) && Same("PerihelionLongitude", orbit.PerihelionLongitude)
            && Same("SemiMajorAxis", orbit.SemiMajorAxis) && Same("SolarConstant", orbit.SolarConstant) && Same("DaysPerYear", orbit.DaysPerYear)
            && Same("MeanAnomalyAtEpoch", orbit.MeanAnomalyAtEpoch ?? double.NaN)
            && (orbit.Epoch is not null || !given.ContainsKey("Epoch"))
            && (!given.TryGetValue("Method", out object? method) || ReadMethod(method) == orbit.Method)
            && (!given.TryGetValue("SolarDay", out object? day) || Duration.Read(day, "SolarDay").Ticks == orbit.SolarDay.Ticks);

        bool Same(string key, double expected) => Number(given, key, "") is not { } value || Math.Abs(value - expected) <= 1e-12 * expected;
    }

    private static string? KeyOf(string name) =>
        name.Equals("ecc", StringComparison.OrdinalIgnoreCase) ? "Eccentricity"
        : name.Equals("long_peri", StringComparison.OrdinalIgnoreCase) ? "PerihelionLongitude"
        : name.Equals("Kyear", StringComparison.OrdinalIgnoreCase) ? "Kyear"
        : name.Equals("Solution", StringComparison.OrdinalIgnoreCase) ? "Solution"
        : Array.Find(Keys, key => key.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static double? Number(Dictionary<string, object> given, string key, string unit) =>
        given.TryGetValue(key, out object? value) ? NumberText.Read(value, key, unit) : null;

    /// <summary>JSON writes the method as its number.</summary>
    private static KeplerMethod ReadMethod(object value) => InputValue.Tidy(value).ToUpperInvariant() switch
    {
        "EXACT" or "0" => KeplerMethod.Exact,
        "SERIES" or "1" => KeplerMethod.Series,
        _ => throw Invalid($"Method {InputValue.Quote(value)} is neither Exact nor Series."),
    };

    /// <summary>An orbit has no zone, so an epoch without an offset is in UTC.</summary>
    private static DateTimeOffset ReadEpoch(object value, TextRules rules) =>
        Zone.Utc.At(TimeText.Read(InputValue.Single(value, "Epoch", DataErrorIds.InvalidTime), "Epoch", rules).CheckedInstantIn(Zone.Utc, "Epoch", rules));

    private static InsolationException Invalid(string message) => new(ErrorIds.InvalidOrbit, message);
}
