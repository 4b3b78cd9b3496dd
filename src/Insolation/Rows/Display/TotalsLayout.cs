using System.Globalization;
using System.Text.RegularExpressions;
using static Insolation.TableText;

namespace Insolation;

/// <summary>The caption and the columns that suit a row of Measure-Insolation, within 79 characters.</summary>
internal sealed class TotalsLayout
{
    private const string Energy = nameof(Energy), Unshaded = "TiltedUnshaded" + Energy, Spacing = "GroundCoverageRatio";
    private const int Width = 79, LeastNameWidth = 12, MostNameWidth = 24, MonthWidth = 7, HourWidth = 12, EnergyWidth = 8;

    private readonly List<Column> columns;

    /// <summary>Short of room, the labels get brief, then the site moves into the caption, then the last columns go.</summary>
    internal TotalsLayout(PSObject row)
    {
        columns = [.. ColumnsFor(row, isBrief: false)];
        if (Spare < LeastNameWidth)
            columns = [.. ColumnsFor(row, isBrief: true)];

        bool hasName = Spare >= LeastNameWidth;
        int nameWidth = Math.Min(Spare, MostNameWidth);
        if (hasName)
            columns.Insert(0, new("Name", nameWidth, total => Shorten(TableText.Site(total, nameWidth), nameWidth), IsText: true));

        List<string> hidden = [];
        for (; Spare < -1; columns.RemoveAt(columns.Count - 1))
            hidden.Insert(0, columns[columns.Count - 1].Label);

        string kind = Get(row, "IsClearSky") is true ? ", clear sky" : IsTypical(row) ? ", typical year" : "";
        string note = hidden.Count > 0 ? $" (not shown: {string.Join(", ", hidden)})" : "";
        Caption = (hasName ? "" : SiteHeading(row) + "\n") + $"Energy in kWh/m\u00B2{kind}{note}";
    }

    internal string Caption { get; }

    internal string Labels => Join(column => column.Label);

    internal string Rules => Join(column => new string('-', column.Label.Length));

    /// <summary>The width that one more column could have.</summary>
    private int Spare => Width - columns.Sum(column => column.Width + 1);

    /// <summary>The names of a total's sums.</summary>
    internal static IEnumerable<string> EnergiesOf(PSObject row) =>
        row.Properties.Select(property => property.Name).Where(name => name.EndsWith(Energy, StringComparison.Ordinal));

    /// <summary>What was summed, such as GHI for GHIEnergy.</summary>
    internal static string Quantity(string energy) => energy == Energy ? energy : energy.Substring(0, energy.Length - Energy.Length);

    internal string Line(PSObject row) => Join(column => column.Cell(row));

    /// <summary>The years of a typical year mean nothing, so 1995-01 is shown as Jan, and 1995-01-31 as Jan 31.</summary>
    private static string Period(PSObject row)
    {
        string period = Text(Get(row, "Period"));
        if (!IsTypical(row) || Regex.Match(period, "^[0-9]{4}-(0[1-9]|1[0-2])-?(.*)") is not { Success: true } parts)
            return period;
        int month = int.Parse(parts.Groups[1].Value, CultureInfo.InvariantCulture);
        return $"{DateTimeFormatInfo.InvariantInfo.GetAbbreviatedMonthName(month)} {parts.Groups[2].Value}".TrimEnd();
    }

    private static string Loss(object? value) => value is double share ? Number(100 * share, 1, 6) + "%" : Text(value);

    private static bool IsTypical(PSObject row) => Get(row, "IsTypicalYear") is true;

    /// <summary>The sums of -Property stand before the orbit, and those that every total has after it.</summary>
    private static bool WasAskedFor(PSObject row, string energy) =>
        row.Properties.TakeWhile(property => property.Name != "Orbit").Any(property => property.Name == energy);

    private static IEnumerable<Column> ColumnsFor(PSObject row, bool isBrief)
    {
        int tiltWidth = isBrief ? 7 : 10;
        if ((Get(row, "Tilt") ?? Get(row, "Tracker")) is not null)
            yield return new("Tilt", tiltWidth, total => TableText.Mount(total, tiltWidth), IsText: true);
        if (Get(row, Spacing) is not null)
            yield return new(isBrief ? "GCR" : Spacing, isBrief ? 4 : Spacing.Length, total => Number(Get(total, Spacing), 2, 4));
        yield return new("Period", Math.Max(Period(row).Contains(':') ? HourWidth : MonthWidth, Period(row).Length), Period, IsText: true);
        yield return new("Coverage", 8, total => Percent(Get(total, "Coverage")));

        Column[] sums = [.. EnergiesOf(row).Where(name => name != Unshaded || WasAskedFor(row, name)).Select(Sum)];
        Column[] ofShade = Get(row, "HasShade") is not true ? [] :
        [
            Sum(Unshaded),
            new("ShadeLoss", 9, total => Loss(Get(total, "ShadeLoss"))),
            new("SunlitHours", 11, total => Number(Get(total, "SunlitHours"), 1, 11)),
        ];
        foreach (var namesakes in sums.Take(1).Concat(ofShade).Concat(sums.Skip(1)).GroupBy(column => column.Label))
            yield return namesakes.First();

        Column Sum(string name)
        {
            string label = Shorten(Text(isBrief ? Quantity(name) : name), MostNameWidth);
            int width = Math.Max(EnergyWidth, label.Length);
            return new(label, width, total => Number(Get(total, name) ?? "-", 3, width));
        }
    }

    private string Join(Func<Column, string> textOf) => string.Join(
        " ", columns.Select(column => column.IsText ? textOf(column).PadRight(column.Width) : textOf(column).PadLeft(column.Width)));

    private sealed record Column(string Label, int Width, Func<PSObject, string> Cell, bool IsText = false);
}
