using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Formats;

/// <summary>Reads a table of dates and W/m² into a series. Times without an offset are in UTC.</summary>
internal sealed class IrradianceFile
{
    internal const string Delimiters = "\t;|, ";
    internal const string Lack = "No row has a date and an irradiance. Write rows such as 2020-01-15,1360.8, and give -Delimiter if it is an unusual one.";

    private const string Name = "Irradiance";

    private static readonly Bounds Measured = new(Name, 1e-6, 1e9, "W/m²", _ => "If it marks a gap, remove the row: the series is interpolated across it.");
    private static readonly Regex YearOrMonth = new("^(?:(?<year>[0-9]{3,4})(?:(?<fraction>[.,][0-9]+)|[-/](?<month>[0-9]{1,2}))?|(?<month>[0-9]{1,2})[-/](?<year>[0-9]{4}))$");

    private readonly CsvTable table;
    private readonly TimeColumns times;
    private readonly int valueColumn;
    private readonly Dictionary<long, (double Value, int Line)> entries = [];
    private long start = long.MaxValue, end = long.MinValue;

    internal IrradianceFile(CsvTable table)
    {
        this.table = table;
        ColumnHeader[] headers = table.Headers;
        CsvRow[] sample = [.. table.Rows().Take(20)];
        int[] filled = [.. Enumerable.Range(0, headers.Length).Where(column => Array.Exists(sample, row => row[column].Length > 0))];
        int[] named = Array.FindAll(filled, column => Regex.IsMatch(headers[column].Text, "(?i)tsi|irradiance|solar.?constant|W.?m") && !Regex.IsMatch(headers[column].Text, "(?i)unc|err|sigma|std"));

        // An irradiance looks like a decimal year, so the dates are the column that is least like one, and else the first.
        int[] unnamed = named.Length == 1 && filled.Length > 1 ? [.. filled.Except(named)] : filled;
        times = new(table, unnamed.OrderByDescending(column => headers[column].Stem.Contains("year"))
            .ThenByDescending(column => sample.Count(row => IsDate(row[column]) && !NumberText.TryPlain(row[column], out _)))
            .ThenBy(column => sample.All(row => NumberText.TryPlain(row[column], out double value) && value is > 1355 and < 1375)).First());
        int[] free = Array.FindAll(filled, column => !times.Uses(column));
        valueColumn = (free.Length == 1 ? free : [.. free.Intersect(named)]) is { Length: 1 } only ? only[0] : throw InsolationException.Of(DataErrorIds.InvalidHeader,
            $"The table has {free.Length} columns beside its dates, and not just one that is named as the irradiance. Keep two columns, or name one TSI; in a file with commas, quote a decimal comma.");

        var conventions = new ColumnConventions();
        foreach (ColumnHeader header in headers)
            conventions.SeeHeader(header.Text);
        foreach (CsvRow row in table.Rows().Where(table.Fits))
        {
            conventions.SeeNumber(row[valueColumn], mayBeGrouped: true);
            times.See(row, conventions);
        }

        conventions.Settle(table.Rules);
    }

    /// <summary>The table starts at the first row with a date and a number. A header is optional.</summary>
    internal static TableStart? Find(List<CsvRow> rows)
    {
        bool[] isData = [.. rows.Select(IsData)];
        int first = Array.IndexOf(isData, true);
        if (first < 0)
            return null;

        // Bad rows at the top belong to the table, so that they are reported and not taken for a title.
        int width = rows.Where((_, i) => isData[i]).GroupBy(row => row.Cells.Length).OrderByDescending(group => group.Count()).First().Key;
        while (first > 0 && Regex.IsMatch(rows[first - 1].Text, "^[\\s\",;|]*(?:[0-9]{1,4}[-/.,;][0-9]|[0-9][^A-Za-z]*$)"))
            first--;
        string[] header = first > 0 && rows[first - 1].Cells.Length >= Array.FindLastIndex(rows[first].Cells, cell => cell.Length > 0) + 1 && rows[first - 1].Cells.Length <= width
            && rows[first - 1].Cells.Count(cell => cell.Length > 0) > 1 ? rows[first - 1].Cells : [.. Enumerable.Repeat("", width)];
        return new(isData.Count(each => each), header, rows[first].Line);
    }

    internal void Add(CsvRow row)
    {
        (long first, long instant, long last) = ReadTime(row);
        double value = Measured.Check(NumberText.ReadLarge(row[valueColumn], Name, Measured.Unit, Measured.Unit, table.Rules));
        if (!entries.TryGetValue(instant, out var earlier))
            entries[instant] = (value, row.Line);
        else if (earlier.Value != value)
            throw InsolationException.Of(ErrorIds.InvalidIrradiance, $"{new DateTime(instant):u} has {value} W/m², and has {earlier.Value} in line {earlier.Line}. Keep one.");
        (start, end) = (Math.Min(start, first), Math.Max(end, last));
    }

    internal IrradianceSeries Finish()
    {
        if (entries.Count == 0)
            throw new InsolationException(ErrorIds.InvalidIrradiance, "No row could be read, so there is no series.");

        long[] instants = [.. entries.Keys.OrderBy(instant => instant)];
        double[] values = Array.ConvertAll(instants, instant => entries[instant].Value);
        if (values.Max() < 400)
            table.Rules.WarnOnce("faint", "The values are all under 400, and are read as W/m² facing the Sun. Earth's are near 1361: not kW/m², anomalies or a mean over the globe.");
        return new(instants, values, start, end);
    }

    private static bool IsDate(string cell) => YearOrMonth.IsMatch(cell) || Regex.IsMatch(cell, @"^(?:[0-9]{1,4}[-/.] ?[0-9]{1,2}[-/.] ?[0-9]{1,4}|[0-9]{8}(?:T|$)|(?:[0-9]{1,2}[-. ]+\p{L}+|\p{L}+\.? [0-9]{1,2},?)[-. ]+[0-9]{2,4})");

    private static bool IsData(CsvRow row) => row.Text[0] != '#' && Array.FindIndex(row.Cells, IsDate) is >= 0 and int date
        && row.Cells.Where((_, column) => column != date).Any(cell => Regex.IsMatch(cell, @"^[-+−]?[0-9][0-9.,'’\s]*(?:[Ee][-+−]?[0-9]+)?(?: ?W/m.)?$") || IsDate(cell));

    /// <summary>The instant of a row's value and the span that it covers. A month's or a year's is its middle, and a date's its start.</summary>
    private (long First, long Instant, long Last) ReadTime(CsvRow row)
    {
        string text = InputValue.Tidy(times.Time >= 0 ? row[times.Time] : times.DateText(row));
        if (YearOrMonth.Match(text) is { Success: true } match)
        {
            bool isMonth = match.Groups["month"].Success;
            DateTime from = DateText.Make(Part("year"), isMonth ? Part("month") : 1, 1, new("Date", text, table.Rules));
            long length = TimeSpan.TicksPerDay * (isMonth ? DateTime.DaysInMonth(from.Year, from.Month) : DateTime.IsLeapYear(from.Year) ? 366 : 365);
            if (!NumberText.TryPlain(match.Groups["fraction"].Value, out double fraction))
                return (from.Ticks, from.Ticks + length / 2, from.Ticks + length - 1);

            long within = from.Ticks + Math.Min((long)Math.Round(fraction * length / TimeSpan.TicksPerSecond) * TimeSpan.TicksPerSecond, length - 1);
            return (within, within, within);
        }

        WrittenTime time = times.Read(row);
        long instant = time.CheckedInstantIn(times.Zone ?? Zone.Utc, "Date", table.Rules);
        return (instant, instant, time is { Clock: null or 0, Offset: null } ? instant + TimeSpan.TicksPerDay - 1 : instant);

        int Part(string name) => int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture);
    }
}
