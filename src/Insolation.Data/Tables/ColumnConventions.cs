using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>Learns from a file's rows how it writes dates and decimals, so that a cell which reads two ways follows the others.</summary>
internal sealed class ColumnConventions
{
    private static readonly Regex YearLast = new(@"^([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4})");

    private readonly HashSet<string> decimalMarks = [];
    private readonly ColumnMap map;
    private readonly int[] dates;
    private readonly FieldColumn[] numbers;
    private Evidence? dayFirst, monthFirst, twoWays;

    internal ColumnConventions(ColumnMap map)
    {
        this.map = map;
        Field[] dated = [Fields.Time, Fields.Date, Fields.End, Fields.IntervalStart, Fields.IntervalEnd];
        dates = [.. dated.Select(map.IndexOf).Where(column => column >= 0).Distinct()];
        numbers = [.. map.Columns.Where(column => column.IsLarge || column.Field == Fields.Latitude || column.Field == Fields.Longitude)];
        foreach (int column in dates)
            SeeHeader(map.Headers[column].Text);
    }

    /// <summary>Whether some date has read two ways, and none has yet shown the order.</summary>
    internal bool IsOrderOpen => twoWays is not null && dayFirst is null && monthFirst is null;

    /// <summary>Goes through all of a table's rows, and settles its rules.</summary>
    internal static void Learn(CsvTable table, ColumnMap map)
    {
        var conventions = new ColumnConventions(map);
        foreach (CsvRow row in table.Rows().Where(table.Fits))
            conventions.See(row);
        conventions.Settle(table.Rules);
    }

    internal void See(CsvRow row)
    {
        map.Time.See(row.Cells);
        foreach (int column in dates)
            SeeDate(row[column], row.Line);
        foreach (FieldColumn column in numbers)
            SeeNumber(row[column.Index], column.IsLarge);
    }

    internal void SeeNumber(string cell, bool mayBeGrouped)
    {
        if (NumberText.DecimalMarkOf(InputValue.Tidy(cell), mayBeGrouped) is { } mark)
            decimalMarks.Add(mark);
    }

    internal void SeeDate(string cell, int line)
    {
        if (TimeText.Digits(cell, 0, 3) >= 0 || YearLast.Match(InputValue.Tidy(cell)) is not { Success: true } match)
            return;

        int first = Part(1), second = Part(3), year = Part(4);
        bool asDayFirst = DateText.Exists(year, second, first), asMonthFirst = DateText.Exists(year, first, second);
        if (asDayFirst && asMonthFirst && first != second)
            twoWays ??= new(cell, $"line {line}");
        else if (asDayFirst && !asMonthFirst)
            dayFirst ??= new(cell, $"line {line}");
        else if (asMonthFirst && !asDayFirst)
            monthFirst ??= new(cell, $"line {line}");

        int Part(int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>Takes note of a header that spells the order out, such as "Date (dd/mm/yyyy)".</summary>
    private void SeeHeader(string header)
    {
        if (header.IndexOf("yy", StringComparison.OrdinalIgnoreCase) < 0)
            return;
        if (Regex.IsMatch(header, @"(?i)dd\Wmm\Wyy"))
            dayFirst ??= new(header, "the header");
        else if (Regex.IsMatch(header, @"(?i)mm\Wdd\Wyy"))
            monthFirst ??= new(header, "the header");
    }

    /// <summary>Hands on what was learnt. Where the rows show no order, the culture decides as it does elsewhere.</summary>
    internal void Settle(TextRules rules)
    {
        rules.DecimalMark = decimalMarks.Count == 1 ? decimalMarks.First() : null;
        if (dayFirst is null && monthFirst is null)
            return;

        bool? chosen = rules.ChosenCulture is { } culture ? TextRules.PutsDayFirst(culture) : null;
        if (dayFirst is not null && monthFirst is not null && chosen is null)
        {
            throw new InsolationException(DataErrorIds.MixedDateOrder,
                $"{dayFirst} has the day first, and {monthFirst} the month. " +
                "Mend one, or give -Culture to read the rows of one order (en-GB is day first, en-US month first).");
        }

        bool order = monthFirst is null || (dayFirst is not null && chosen == true);
        Evidence proof = (order ? dayFirst : monthFirst)!;
        if (chosen == !order && twoWays is not null)
        {
            throw new InsolationException(DataErrorIds.MixedDateOrder,
                $"{proof} is {TextRules.OrderName(order)}, but -Culture {rules.Culture.Name} " +
                $"would read {twoWays} {TextRules.OrderName(!order)}. Leave -Culture out.");
        }

        rules.SettleOrder(order, proof.Text);
    }

    private sealed record Evidence(string Text, string Place)
    {
        public override string ToString() => $"{Printable.Quote(Text)} in {Place}";
    }
}
