namespace Insolation.Data.Places;

/// <summary>Finds towns by the start of a name, by a misspelt name, by area and by position.</summary>
internal static class TownSearch
{
    private const int MostSuggestions = 3, ShortestStart = 3;
    private const double Radian = Math.PI / 180;

    internal static int LargestFirst(Town one, Town other) => other.Population.CompareTo(one.Population);

    /// <summary>The largest towns whose name starts so, each with a text that reads back as that town.</summary>
    internal static List<(string Text, Town Town)> Complete(string start, int most)
    {
        string[] parts = start.Split(',');
        string key = Gazetteer.Key(parts[0]);
        IEnumerable<Town> towns = parts.Length > 1 ? TownName.Candidates(parts[0]) : StartingWith(key);
        if (parts.Length > 1)
        {
            string area = Gazetteer.Key(parts[parts.Length - 1]);
            towns = towns.Where(town => HasAreaStarting(town, area));
        }

        return [.. towns.Take(most).Select(town => (TownName.Shortest(town), town))];
    }

    /// <summary>The largest towns whose name is one slip of the fingers from a key, or starts with it; or else the nearest name.</summary>
    internal static List<Town> Similar(string key)
    {
        if (key.Length < ShortestStart)
            return [];
        IEnumerable<string[]?> lines = Slips(key).Select(Gazetteer.Names.Find).Concat(Gazetteer.Names.StartingWith(key));
        List<Town> towns = [.. BySize(lines).Take(MostSuggestions)];
        if (towns.Count > 0)
            return towns;

        IEnumerable<string> sameInitial = Gazetteer.Names.StartingWith(key.Substring(0, 1))
            .OrderByDescending(line => Gazetteer.TownsOf(line).Max(town => town.Population))
            .Select(line => line[0]);
        return Spelling.Nearest(key, sameInitial) is { } nearest ? [BySize([Gazetteer.Names.Find(nearest)]).First()] : [];
    }

    /// <summary>The largest town of the country or region that a key means, or null.</summary>
    internal static Town? LargestIn(string key) => Gazetteer.Areas.StartingWith("").Any(area => Town.Means(area, key))
        ? Gazetteer.All.OrderByDescending(town => town.Population).First(town => town.IsIn(key))
        : null;

    /// <summary>The nearest town along the Earth's surface, among those that qualify.</summary>
    internal static Town? Nearest(double latitude, double longitude, Func<Town, bool> qualifies)
    {
        Town? nearest = null;
        double least = double.PositiveInfinity;

        // Towns are in order of latitude, and none is nearer than its difference in latitude.
        int north = FirstNorthOf(latitude), south = north - 1;
        while (Math.Min(Gap(south), Gap(north)) < least)
        {
            Town town = Gazetteer.TownAt(Gap(south) < Gap(north) ? south-- : north++);
            double degrees = DegreesBetween(town, latitude, longitude);
            if (degrees < least && qualifies(town))
                (nearest, least) = (town, degrees);
        }

        return nearest;

        double Gap(int number) =>
            number >= 0 && number < Gazetteer.Count ? Math.Abs(Gazetteer.TownAt(number).Latitude - latitude) : double.PositiveInfinity;
    }

    /// <summary>The arc of the great circle, by the haversine formula.</summary>
    internal static double DegreesBetween(Town town, double latitude, double longitude)
    {
        double cosines = Math.Cos(town.Latitude * Radian) * Math.Cos(latitude * Radian);
        double haversine = Haversine(town.Latitude - latitude) + cosines * Haversine(town.Longitude - longitude);
        return 2 * Math.Asin(Math.Sqrt(Math.Min(haversine, 1))) / Radian;

        static double Haversine(double degrees) => Math.Pow(Math.Sin(degrees * Radian / 2), 2);
    }

    private static int FirstNorthOf(double latitude)
    {
        int low = 0, high = Gazetteer.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Gazetteer.TownAt(middle).Latitude < latitude ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static List<Town> StartingWith(string key)
    {
        List<Town> towns = [.. BySize(Gazetteer.Names.StartingWith(key))];
        return towns.Count > 0 ? towns : [.. BySize(Gazetteer.OtherNames.StartingWith(key))];
    }

    private static bool HasAreaStarting(Town town, string key)
    {
        string[] names = [town.Country, town.CountryCode, town.Region ?? "", town.RegionCode];
        return town.IsIn(key) || names.Any(name => Gazetteer.Key(name).StartsWith(key, StringComparison.Ordinal));
    }

    private static IEnumerable<Town> BySize(IEnumerable<string[]?> lines) =>
        lines.SelectMany(Gazetteer.TownsOf).Distinct().OrderByDescending(town => town.Population);

    /// <summary>The key with one letter added, dropped or changed, or two neighbours swapped.</summary>
    private static IEnumerable<string> Slips(string key)
    {
        for (int i = 0; i <= key.Length; i++)
        {
            string before = key.Substring(0, i), rest = key.Substring(i), after = rest.Length > 0 ? rest.Substring(1) : "";
            yield return before + after;
            if (after.Length > 0)
                yield return before + after[0] + rest[0] + after.Substring(1);
            for (char letter = 'a'; letter <= 'z'; letter++)
            {
                yield return before + letter + rest;
                yield return before + letter + after;
            }
        }
    }
}
