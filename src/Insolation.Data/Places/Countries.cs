namespace Insolation.Data.Places;

/// <summary>The countries and territories that have a town in the <see cref="Gazetteer"/>.</summary>
internal static class Countries
{
    internal static IEnumerable<string> Names => Lines.Select(line => line[1]);

    private static IEnumerable<string[]> Lines => Gazetteer.Areas.StartingWith("").Where(line => !line[0].Contains('.'));

    /// <summary>The two-letter codes that a name or an ISO code means. Congo has two.</summary>
    internal static List<string> CodesOf(string text)
    {
        string key = Gazetteer.Key(text);
        List<string> codes = [.. Lines.Where(line => Town.Means(line, key)).Select(line => line[0])];
        if (codes.Count > 0)
            return codes;
        string advice = Spelling.Nearest(text, Names) is { } nearest
            ? $"Did you mean {nearest}?"
            : "Give its English name or its ISO code, such as Germany or DE.";
        throw new InsolationException(DataErrorIds.UnknownCountry, $"Country {Printable.Quote(text)} is not known. {advice}");
    }
}
