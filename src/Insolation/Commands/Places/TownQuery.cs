using Insolation.Data.Places;

namespace Insolation.Commands;

/// <summary>Get-SolarPlace's searches, kept to some countries or to none.</summary>
internal sealed class TownQuery(string[] countries)
{
    /// <summary>Spaces and hyphens count in a pattern, so that 'San *' leaves out Santiago.</summary>
    private const string PatternMarks = "*?[]- ";

    private readonly string[] countryCodes = [.. countries.Select(Countries.CodesOf).SelectMany(codes => codes)];

    /// <summary>Largest first. As elsewhere in PowerShell, finding nothing is an error for a name and none for a pattern.</summary>
    internal List<Town> Named(string text)
    {
        if (text.IndexOfAny(['*', '?', '[']) >= 0)
            return [.. Matching(text.Split(',')).Where(IsInCountries).OrderByDescending(town => town.Population)];

        List<Town> towns = TownName.Candidates(text).FindAll(IsInCountries);
        if (towns.Count == 0)
            towns = [.. countryCodes.SelectMany(code => TownName.Candidates($"{text}, {code}")).Where(IsInCountries)];
        return towns.Count > 0 ? towns : throw TownName.Unknown(string.Join(", ", [text, .. countries]));
    }

    internal Town Nearest(double latitude, double longitude) => TownSearch.Nearest(latitude, longitude, IsInCountries)!;

    private static IEnumerable<Town> Matching(string[] parts)
    {
        Func<string, bool> matches = Matcher(parts[0].Trim());
        string[] areas = [.. parts.Skip(1).Select(Gazetteer.Key)];
        IEnumerable<Town> byName = Gazetteer.All.Where(town => matches(Gazetteer.KeyKeeping(town.Name, PatternMarks)));
        List<Town> towns = [.. byName.Union(WithKey(Gazetteer.Names))];
        return (towns.Count > 0 ? towns : WithKey(Gazetteer.OtherNames).Distinct()).Where(town => areas.All(town.IsIn));

        IEnumerable<Town> WithKey(SortedTable names) =>
            names.StartingWith("").Where(line => matches(line[0])).SelectMany(Gazetteer.TownsOf);
    }

    private static Func<string, bool> Matcher(string text)
    {
        var pattern = new WildcardPattern(Gazetteer.KeyKeeping(text, PatternMarks));
        try
        {
            _ = pattern.IsMatch("");
            return pattern.IsMatch;
        }
        catch (WildcardPatternException error)
        {
            string message = $"Name {Printable.Quote(text)} is not a wildcard pattern. Write it as 'San*' or '[BC]airo'.";
            throw new InsolationException(DataErrorIds.InvalidPlace, message, error);
        }
    }

    private bool IsInCountries(Town town) => countryCodes.Length == 0 || countryCodes.Contains(town.CountryCode);
}
