using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Binding;

namespace Insolation.Files;

/// <summary>Learns from all of a file's rows how it writes dates and decimals, so that a cell which reads two ways follows the others.</summary>
internal sealed class ColumnHabits
{
    private static readonly Regex YearLast = new(@"^([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4})");

    private readonly HashSet<string> decimalMarks = [];
    private Sighting? dayFirst, monthFirst, twoWays;

    internal void SeeNumber(string cell, bool mayBeGrouped)
    {
        if (NumberText.DecimalMarkOf(Raw.Tidy(cell), mayBeGrouped) is { } mark)
            decimalMarks.Add(mark);
    }

    internal void SeeDate(string cell, int line)
    {
        if (YearLast.Match(Raw.Tidy(cell)) is not { Success: true } match)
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

    /// <summary>Takes note of a heading that spells the order out, such as "Date (dd/mm/yyyy)".</summary>
    internal void SeeHeading(string heading)
    {
        if (Regex.IsMatch(heading, @"(?i)dd\Wmm\Wyy"))
            dayFirst ??= new(heading, "the header");
        else if (Regex.IsMatch(heading, @"(?i)mm\Wdd\Wyy"))
            monthFirst ??= new(heading, "the header");
    }

    /// <summary>Hands on what was learnt. Where the rows show no order, the culture decides as it does elsewhere.</summary>
    internal void Settle(TextRules rules)
    {
        rules.DecimalMark = decimalMarks.Count == 1 ? decimalMarks.First() : null;
        if (dayFirst is null && monthFirst is null)
            return;

        bool? chosen = rules.ChosenCulture is { } culture ? TextRules.PutsDayFirst(culture) : null;
        bool order = monthFirst is null || (dayFirst is not null && (chosen ?? throw new InsolationException(ErrorIds.MixedDateOrder,
            $"{dayFirst} has the day first, and {monthFirst} the month. Mend one, or give -Culture to read the rows of one order (en-GB is day first, en-US month first).")));
        Sighting proof = (order ? dayFirst : monthFirst)!;
        if (chosen == !order && twoWays is not null)
        {
            throw new InsolationException(ErrorIds.MixedDateOrder,
                $"{proof} is {TextRules.OrderName(order)}, but -Culture {rules.Culture.Name} would read {twoWays} {TextRules.OrderName(!order)}. Leave -Culture out.");
        }

        rules.SettleOrder(order, proof.Text);
    }

    private sealed record Sighting(string Text, string Place)
    {
        public override string ToString() => $"{Printable.Quote(Text)} in {Place}";
    }
}
