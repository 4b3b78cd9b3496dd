using Insolation.Data.Places;

namespace Insolation.Explorer;

/// <summary>The towns that the start of a name may mean, the largest first.</summary>
internal static class PlaceSuggestions
{
    private const int Most = 8;

    internal static (string, object)[] Answer(string text)
    {
        string start = new QueryString(text, "start").Text("Start");
        return [("places", TownSearch.Complete(start, Most).Select(town => town.Text).ToArray())];
    }
}
