namespace Insolation.Data.Places;

/// <summary>Reads a place: a town, or a pasted pair of coordinates.</summary>
internal static class PlaceText
{
    private const int LongestAreaCode = 3;

    /// <summary>What other programs write for a missing number, and a hemisphere that lost its number.</summary>
    private static readonly HashSet<string> NotPlaces = new(
        "NaN NA N/A None null nil Inf Infinity True False N S E W North South East West".Split(' '), StringComparer.OrdinalIgnoreCase);

    internal static Place Read(object value)
    {
        List<string> texts = Texts(value);
        return texts.Count == 1
            ? Parse(texts[0])
            : throw InsolationException.Of(DataErrorIds.InvalidPlace, $"Place takes one value here, and got a list of {texts.Count}.");
    }

    internal static Place[] ReadList(object value)
    {
        List<string> texts = Texts(value);
        return texts.Count > 0
            ? texts.ConvertAll(Parse).ToArray()
            : throw new InsolationException(ErrorIds.MissingValue, "The Place list is empty.");
    }

    /// <summary>Whether text that stands where a latitude may is a place instead: a word, or a pair. It loads no table.</summary>
    internal static bool IsPlace(string text)
    {
        text = InputValue.Tidy(text);
        if (text.Length == 0 || text.Contains("..") || NumberText.TryPlain(text, out _) || NotPlaces.Contains(text))
            return false;
        if (CoordinatePair.IsMeant(text))
            return CoordinatePair.HasTwoHalves(text) && !IsLatitude(text);

        // A few names start with an apostrophe or a digit, as 's-Hertogenbosch does.
        return char.IsLetter(text[0]) || text.Count(char.IsLetter) >= 3;
    }

    /// <summary>One text for each place. Without quotes, a shell makes a list of 52.52, 13.405 and of Paris, France.</summary>
    internal static List<string> Texts(object value)
    {
        List<string> texts = InputValue.Items(value).ConvertAll(InputValue.Tidy);
        if (texts.Count == 2 && texts.TrueForAll(IsOneCoordinate))
            return [texts[0] + ", " + texts[1]];

        for (int i = 1; i < texts.Count; i++)
        {
            bool continuesUri = CoordinatePair.IsUri(texts[i - 1]) && NumberText.TryPlain(texts[i].Split('?')[0], out _);
            if (continuesUri || IsAreaOf(texts[i - 1], texts[i]))
            {
                texts[i - 1] += (continuesUri ? "," : ", ") + texts[i];
                texts.RemoveAt(i--);
            }
        }

        return texts;
    }

    private static Place Parse(string text)
    {
        if (text.Length == 0)
            throw new InsolationException(DataErrorIds.InvalidPlace, $"Place is empty. Give a town, or {CoordinatePair.Examples}.");
        return CoordinatePair.IsMeant(text) ? CoordinatePair.Read(text) : new(TownName.Resolve(text));
    }

    private static bool IsOneCoordinate(string text) => CoordinatePair.IsMeant(text) && !CoordinatePair.HasTwoHalves(text);

    /// <summary>Whether the second item of a list is the region or country of the first, rather than another town.</summary>
    private static bool IsAreaOf(string first, string second)
    {
        if (CoordinatePair.IsMeant(first) || CoordinatePair.IsMeant(second))
            return false;
        string area = Gazetteer.Key(second);
        List<Town> qualified = TownName.Candidates(first + ", " + second);
        if (!qualified.Exists(town => town.IsIn(area)))
            return false;

        // São Paulo lies in the state of that name, and so is a town here. Washington does not lie in Washington.
        List<Town> namesakes = Gazetteer.TownsOf(Gazetteer.Names.Find(area));
        if (namesakes.Exists(town => town.IsIn(area)))
            return false;
        if (namesakes.Count == 0 || area.Length <= LongestAreaCode)
            return true;
        namesakes.Sort(TownSearch.LargestFirst);
        throw new InsolationException(DataErrorIds.AmbiguousPlace,
            $"Place {first}, {second} could be one town or two. Quote it as '{first}, {second}' for one, " +
            $"or write '{TownName.WithArea(namesakes[0])}' for the second.");
    }

    private static bool IsLatitude(string text) => Try.OrNull<double?>(() => CoordinateText.Latitude.Read(text)) is not null;
}
