using System.Text.RegularExpressions;
using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats;

/// <summary>Finds the table in a record of the solar constant, and its columns of dates and of W/m². A header is optional.</summary>
internal static class IrradianceTable
{
    /// <summary>A year, perhaps with decimals, or a month of a year.</summary>
    internal static readonly Regex YearOrMonth = new(
        "^(?:(?<year>[0-9]{3,4})(?:(?<fraction>[.,][0-9]+)|[-/](?<month>[0-9]{1,2}))?|(?<month>[0-9]{1,2})[-/](?<year>[0-9]{4}))$");

    private static readonly Regex Date = new(
        @"^(?:[0-9]{1,4}[-/.] ?[0-9]{1,2}[-/.] ?[0-9]{1,4}|[0-9]{8}(?:T|\.[0-9]+$|$)|2[2-4][0-9]{5}(?:\.[0-9]+)?$" +
        @"|(?:[0-9]{1,2}[-. ]+\p{L}+|\p{L}+\.? [0-9]{1,2},?)[-. ]+[0-9]{2,4})");

    private static readonly Regex Number = new(@"^[-+−]?[0-9][0-9.,'’\s]*(?:[Ee][-+−]?[0-9]+)?(?: ?W/m.)?$");

    private static readonly Regex BadRow = new("^[\\s\",;|]*(?:[0-9]{1,4}[-/.,;][0-9]|[0-9][^A-Za-z]*$)");

    /// <summary>LASP names each column in a comment of its own, with its type and its Fortran format.</summary>
    private static readonly Regex Definition = new(@"^;\s*(\w+),?\s+[A-Za-z][0-9]+,?\s+[A-Za-z][0-9]+(?:\.[0-9]+)?(?:\s|,|$)");

    /// <summary>The table starts at the first row with a date and a number.</summary>
    internal static TableStart? Find(List<CsvRow> rows)
    {
        bool[] isData = [.. rows.Select(IsData)];
        int first = Array.IndexOf(isData, true);
        if (first < 0)
            return null;

        // Bad rows at the top belong to the table, so that they are reported and not taken for a title.
        int width = rows.Where((_, i) => isData[i]).GroupBy(row => row.Cells.Length).OrderByDescending(group => group.Count()).First().Key;
        while (first > 0 && BadRow.IsMatch(rows[first - 1].Text) && !IsComment(rows[first - 1]))
            first--;

        string[] header = Defined(rows.Take(first), width) ?? HeaderAbove(rows, first, width) ?? [.. Enumerable.Repeat("", width)];
        return new(isData.Count(each => each), header, rows[first].Line);
    }

    /// <summary>The table's columns, with the irradiance's as the SolarConstant.</summary>
    internal static ColumnMap Map(CsvTable table, ColumnChoices choices)
    {
        ColumnMap map = table.MapColumns(choices);
        CsvRow[] sample = [.. table.Rows().Take(20)];
        int[] filled = [.. Enumerable.Range(0, table.Names.Length).Where(column => Array.Exists(sample, row => row[column].Length > 0))];
        int[] named = map[Fields.SolarConstant] is { IsChosen: true } chosen ? [chosen.Index] : NamedAsIrradiance(table.Names, filled);
        if (!map.Time.Exists && !map.Time.HasMonths && filled.Length > 0)
        {
            int dates = MostLikeDates(named.Length == 1 && filled.Length > 1 ? [.. filled.Except(named)] : filled, table.Names, sample);
            choices = choices.WithDefault(Fields.Time, ColumnNames.OrNumber(table.Names[dates], dates));
            map = table.MapColumns(choices);
        }

        HashSet<int> times = [.. map.Time.Columns, .. TimeParts.All.Select(map.IndexOf)];
        int[] free = Array.FindAll(filled, column => !times.Contains(column));
        if ((free.Length == 1 ? free : [.. free.Intersect(named)]) is not { Length: 1 } only)
        {
            throw new InsolationException(DataErrorIds.InvalidHeader,
                FormattableString.Invariant($"The table has {free.Length} columns beside its dates, ") +
                "and not just one that is named as the irradiance. Choose one, as in -Column @{ SolarConstant = 'H2' } for the " +
                "second where there is no header; in a file with commas, quote a decimal comma.");
        }

        return table.MapColumns(choices.WithDefault(Fields.SolarConstant, ColumnNames.OrNumber(table.Names[only[0]], only[0])));
    }

    /// <summary>The best-named columns. One that says TSI beats one that only has its unit, and the value at 1 au any other.</summary>
    private static int[] NamedAsIrradiance(string[] names, int[] columns)
    {
        int[] found = Array.FindAll(columns, column => !Says(column, "unc|err|sigma|std|accura|precis|deviat|true.?earth"));
        found = Array.FindAll(found, column => Says(column, "tsi|irradiance|solar.?constant|W.?m"));
        foreach (string better in new[] { "tsi|irradiance|solar.?constant", "1.?au" })
            found = Array.FindAll(found, column => Says(column, better)) is { Length: > 0 } fewer ? fewer : found;
        return found;

        bool Says(int column, string pattern) =>
            Regex.IsMatch(names[column], pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    /// <summary>An irradiance looks like a decimal year, so the dates are the column that is least like one, and else the first.</summary>
    private static int MostLikeDates(int[] columns, string[] names, CsvRow[] sample) => columns
        .OrderByDescending(column => names[column].IndexOf("year", StringComparison.OrdinalIgnoreCase) >= 0)
        .ThenByDescending(column => sample.Count(row => IsDate(row[column]) && Cells.Number(row[column]) is null))
        .ThenBy(column => sample.All(row => Cells.Number(row[column]) is > 1355 and < 1375))
        .First();

    private static string[]? Defined(IEnumerable<CsvRow> above, int width)
    {
        IEnumerable<Match> definitions = above.Select(row => Definition.Match(row.Text)).Where(match => match.Success);
        string[] names = [.. definitions.Select(match => match.Groups[1].Value)];
        return names.Length == width ? names : null;
    }

    private static string[]? HeaderAbove(List<CsvRow> rows, int first, int width)
    {
        string[] cells = first > 0 ? rows[first - 1].Cells : [];
        if (cells.Length > 0 && IsComment(rows[first - 1]))
            cells = [.. cells.Skip(cells[0] is ";" or "#" ? 1 : 0).Select(cell => cell.TrimStart(';', ' '))];

        bool fits = cells.Length >= Array.FindLastIndex(rows[first].Cells, cell => cell.Length > 0) + 1 && cells.Length <= width;
        return fits && cells.Count(cell => cell.Length > 0) > 1 ? cells : null;
    }

    /// <summary>A row that starts with a semicolon and a digit is one whose first column is empty.</summary>
    private static bool IsComment(CsvRow row) =>
        Cells.IsComment(row.Text)
        || (row.Text[0] == ';' && (row[0].Length > 0 || row.Text.StartsWith("; ", StringComparison.Ordinal)));

    private static bool IsDate(string cell) => YearOrMonth.IsMatch(cell) || Date.IsMatch(cell) || Cells.LooksLikeNumericTime(cell);

    private static bool IsData(CsvRow row) => !IsComment(row) && Array.FindIndex(row.Cells, IsDate) is >= 0 and int date
        && row.Cells.Where((_, column) => column != date).Any(cell => Number.IsMatch(cell) || IsDate(cell));
}
