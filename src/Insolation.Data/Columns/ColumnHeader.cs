using System.Text.RegularExpressions;

namespace Insolation.Data.Columns;

/// <summary>A column's name as people write it, such as "Lon [deg W]" or "time_utc": the field that it names, and the words around that.</summary>
internal sealed class ColumnHeader
{
    private static readonly Dictionary<string, Field> Synonyms = Index(
        (Fields.TimeZone, "utcoffset gmtoffset tzid"), (Fields.Time, "dateandtime timeofday"), (Fields.DayOfYear, "doy"));

    private static readonly Dictionary<string, Field> Guesses = Index(
        (Fields.Name, "station place location city"), (Fields.Altitude, "elevation elev ele height"), (Fields.TimeZone, "zone"), (Fields.Time, "utc gmt"));

    private static readonly Regex Word = new(@"(?i:hpa|kpa|mmhg|inhg)(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\p{N}+|[°%]", RegexOptions.CultureInvariant);

    internal ColumnHeader(string text)
    {
        Text = text;
        string tidy = InputValue.Tidy(text).Replace('º', '°');
        int bracket = tidy.IndexOfAny(['(', '[', '{']);
        Note = bracket < 0 ? "" : tidy.Substring(bracket + 1).Trim(')', ']', '}', ' ');
        string[] outside = WordsOf(bracket < 0 ? tidy : tidy.Substring(0, bracket)), inside = WordsOf(Note);
        Stem = string.Concat(outside);

        // The longest run of words that names a field, so that "Solar Time" is not a Time.
        for (int length = Math.Min(outside.Length, 16); length > 0 && Field is null; length--)
        {
            for (int start = 0; start + length <= outside.Length && Field is null; start++)
            {
                string name = string.Concat(outside.Skip(start).Take(length));
                Field? exact = Fields.Named(name), named = exact ?? Find(Synonyms, name), field = named ?? Find(Guesses, name);
                if (field is null)
                    continue;

                string[] around = [.. outside.Take(start), .. outside.Skip(start + length)];
                if (Array.TrueForAll(around, word => HeaderWords.Suits(field, word)))
                {
                    (Field, IsGuess, Words) = (field, named is null, [.. around, .. inside]);
                    Rank = IsGuess ? 4 : (name.Equals(field.Name, StringComparison.OrdinalIgnoreCase) ? 0 : 2) + (Words.Length > 0 ? 1 : 0);
                }
            }
        }
    }

    internal string Text { get; }

    /// <summary>The letters and digits before any bracket, in lower case.</summary>
    internal string Stem { get; }

    /// <summary>What stands in brackets.</summary>
    internal string Note { get; }

    internal Field? Field { get; }

    /// <summary>Whether the name only sometimes means the field, as Elevation does the altitude.</summary>
    internal bool IsGuess { get; }

    /// <summary>Of two columns for one field, the lower rank wins: the field's own name, then an alias, then a guess.</summary>
    internal int Rank { get; }

    /// <summary>The words other than the field's name, in lower case.</summary>
    internal string[] Words { get; } = [];

    private static string[] WordsOf(string text) => [.. Word.Matches(text).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    private static Field? Find(Dictionary<string, Field> index, string name) => index.TryGetValue(name, out Field? field) ? field : null;

    private static Dictionary<string, Field> Index(params (Field Field, string Names)[] entries) =>
        entries.SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Field))).ToDictionary(entry => entry.name, entry => entry.Field);
}
