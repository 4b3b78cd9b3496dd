namespace Insolation.Data.Places;

/// <summary>Lines of tab-separated cells in ordinal order, searched where they lie, so that loading them parses nothing.</summary>
internal sealed class SortedTable(string text)
{
    /// <summary>The cells of the line whose first cell is the key, or null.</summary>
    internal string[]? Find(string key)
    {
        string prefix = key + "\t";
        int start = FirstNotBefore(prefix);
        return Compare(start, prefix) == 0 ? CellsAt(start) : null;
    }

    /// <summary>The cells of each line that starts so.</summary>
    internal IEnumerable<string[]> StartingWith(string prefix)
    {
        for (int start = FirstNotBefore(prefix); start < text.Length && Compare(start, prefix) == 0; start = NextLine(start))
            yield return CellsAt(start);
    }

    private int FirstNotBefore(string prefix)
    {
        int low = 0, high = text.Length;
        while (low < high)
        {
            int middle = LineStart((low + high) / 2);
            if (Compare(middle, prefix) < 0)
                low = NextLine(middle);
            else
                high = middle;
        }

        return low;
    }

    private int Compare(int start, string prefix) => string.CompareOrdinal(text, start, prefix, 0, prefix.Length);

    private int LineStart(int position) => position == 0 ? 0 : text.LastIndexOf('\n', position - 1) + 1;

    private int NextLine(int start) => text.IndexOf('\n', start) + 1;

    private string[] CellsAt(int start) => text.Substring(start, NextLine(start) - start - 1).Split('\t');
}
