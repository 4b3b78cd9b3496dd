using System.Text;

namespace Insolation.Data.Columns;

/// <summary>A column's name as people write it, such as "Lon [deg W]": the field that it names, and the words around that.</summary>
internal sealed class ColumnHeader
{
    private const int MostWords = 12;
    private const string Accented = "áàâäãåçčéèêëęěíìîïńñóòôöõøšúùûüýžąłśźż", Unaccented = "aaaaaacceeeeeeiiiinnoooooosuuuuyzalszz";

    /// <summary>Symbols whose capital does not start a word.</summary>
    private static readonly string[] Symbols = ["kwhr", "mmhg", "inhg", "mbar", "j/cm", "hpa", "kpa", "kwh", "kw", "kj", "mw"];

    internal ColumnHeader(string text)
    {
        Text = text;
        string tidy = InputValue.Tidy(text).Replace('º', '°').Replace("℃", "°C").Replace("℉", "°F");
        int bracket = tidy.IndexOfAny(['(', '[', '{']);
        Note = bracket < 0 ? "" : tidy.Substring(bracket + 1).Trim(')', ']', '}', ' ');
        OuterWords = WordsOf(bracket < 0 ? tidy : tidy.Substring(0, bracket));
        NoteWords = WordsOf(Note);
        Stem = string.Concat(OuterWords);

        // PVGIS names its columns by symbols, in which the bracket is no note.
        if (tidy switch { "G(h)" => Fields.GHI, "Gb(n)" => Fields.DNI, "Gd(h)" => Fields.DHI, _ => null } is { } flux)
            (Name, Rank, NoteWords) = (new(Stem, flux, ColumnName.Guess), ColumnName.Guess, []);
        else
            FindName();
    }

    internal string Text { get; }

    /// <summary>The letters and digits before any bracket, in lower case.</summary>
    internal string Stem { get; }

    /// <summary>What stands in brackets.</summary>
    internal string Note { get; }

    /// <summary>The words before any bracket, in lower case and without accents.</summary>
    internal string[] OuterWords { get; }

    internal string[] NoteWords { get; }

    /// <summary>The name of a field that it holds, with nothing around that but words which go with the field.</summary>
    internal ColumnName? Name { get; private set; }

    internal Field? Field => Name?.Field;

    /// <summary>Whether the name only sometimes means the field, as Elevation does the altitude.</summary>
    internal bool IsGuess => Rank >= ColumnName.Guess;

    /// <inheritdoc cref="ColumnName.Rank"/>
    internal int Rank { get; private set; }

    /// <summary>The words other than the field's name.</summary>
    internal string[] Words { get; private set; } = [];

    internal bool Has(string word) => Array.IndexOf(OuterWords, word) >= 0 || Array.IndexOf(NoteWords, word) >= 0;

    /// <summary>A name that a cmdlet would read as a field gets a prefix, since its column is not that field or not in its unit.</summary>
    /// <remarks>A name that only may mean a field needs none: the row has that field under its own name, which wins.</remarks>
    internal static string Unmistakable(string name) =>
        new ColumnHeader(name) is { Field: { } field, IsGuess: false } && !TimeParts.Contains(field) ? "File " + name : name;

    /// <summary>Parts the text at all that is no letter or digit, between those two, and before a capital that starts a word.</summary>
    private static string[] WordsOf(string text)
    {
        List<string> words = [];
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfWord(text, start);
            if (char.IsLetter(text[start]) || char.IsNumber(text[start]) || text[start] is '°' or '%')
                words.Add(Plain(text.Substring(start, end - start)));
        }

        return [.. words];
    }

    private static int EndOfWord(string text, int start)
    {
        foreach (string symbol in Symbols)
        {
            bool matches = string.Compare(text, start, symbol, 0, symbol.Length, StringComparison.OrdinalIgnoreCase) == 0;
            if (matches && !IsSmall(start + symbol.Length))
                return start + symbol.Length;
        }

        int end = start + 1;
        if (char.IsNumber(text[start]))
        {
            while (end < text.Length && char.IsNumber(text[end]))
                end++;
        }
        else if (char.IsUpper(text[start]) && !IsSmall(end))
        {
            while (end < text.Length && char.IsUpper(text[end]) && !IsSmall(end + 1))
                end++;
        }
        else if (char.IsLetter(text[start]))
        {
            while (IsSmall(end))
                end++;
        }

        return end;

        bool IsSmall(int index) => index < text.Length && char.IsLetter(text[index]) && !char.IsUpper(text[index]);
    }

    private static string Plain(string word)
    {
        StringBuilder plain = new(word.ToLowerInvariant());
        for (int i = 0; i < plain.Length; i++)
        {
            if (plain[i] > '~' && Accented.IndexOf(plain[i]) is >= 0 and int accented)
                plain[i] = Unaccented[accented];
        }

        return plain.ToString();
    }

    /// <summary>Takes the longest run of words that names a field, so that "Solar Time" is not a Time.</summary>
    private void FindName()
    {
        for (int length = OuterWords.Length > MostWords ? 0 : OuterWords.Length; length > 0; length--)
        {
            for (int start = 0; start + length <= OuterWords.Length; start++)
            {
                if (ColumnNames.Find(string.Join("", OuterWords, start, length)) is { } name)
                    Consider(name, [.. OuterWords.Take(start), .. OuterWords.Skip(start + length)]);
            }

            if (Name is not null)
                return;
        }
    }

    private void Consider(ColumnName name, string[] around)
    {
        bool suits = true, qualifies = true;
        foreach (string word in around)
        {
            bool isPlain = HeaderWords.Suits(name.Field, word);
            suits &= isPlain;
            qualifies &= isPlain || HeaderWords.Qualifies(name.Field, word);
        }

        // A single letter is a name only by itself.
        if (!qualifies || (name.Text.Length == 1 && around.Length > 0))
            return;

        int rank = (suits ? name.Rank : ColumnName.Guess) + (around.Length + NoteWords.Length > 0 ? 1 : 0);
        if (Name is null || rank < Rank)
            (Name, Rank, Words) = (name, rank, [.. around, .. NoteWords]);
    }
}
