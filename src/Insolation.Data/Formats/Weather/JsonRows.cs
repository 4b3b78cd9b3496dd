using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>Gives the values of a JSON file the shape of a table's rows, so that a format reads both alike.</summary>
internal static class JsonRows
{
    /// <summary>Members are found by a search, so many of them in many rows would be slow.</summary>
    private const int MostColumns = 1000;

    internal static CsvRow Header(string[] names) => names.Length <= MostColumns
        ? Of(-1, names)
        : throw InsolationException.Of(DataErrorIds.TooManyColumns,
            $"The JSON has {names.Length:N0} quantities, and the limit is {MostColumns:N0}. Keep those that are needed.");

    /// <summary>The row at an index from 0.</summary>
    internal static CsvRow Of(int index, string[] cells) => new(index + 1, string.Join(",", cells), cells);
}
