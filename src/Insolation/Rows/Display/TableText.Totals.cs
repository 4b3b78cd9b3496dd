namespace Insolation;

// The table of Measure-Insolation, whose columns depend on its rows, is written as the lines of a view with one column.
// A view is not told when a table starts. But PowerShell asks for the caption just before the first row of each group.
public static partial class TableText
{
    private const string ResetStyle = "\u001B[0m";

    /// <summary>Null until a table has its labels.</summary>
    [ThreadStatic]
    private static string? shownLabels;

    /// <summary>The key by which totals are grouped: those that need other columns or another caption start a new table.</summary>
    public static string NextTotal(PSObject row)
    {
        TotalsLayout layout = new(row);
        return layout.Caption + layout.Labels;
    }

    /// <summary>The caption of a table of totals.</summary>
    public static string StartTotals(PSObject row)
    {
        shownLabels = null;
        return new TotalsLayout(row).Caption;
    }

    /// <summary>As many of a total's energies as fit, each after the name of what was summed.</summary>
    public static string Energies(PSObject row, int width) => List(
        [.. TotalsLayout.EnergiesOf(row).Select(name => $"{TotalsLayout.Quantity(name)} {Number(Get(row, name) ?? "-", 3, 6)}")], width);

    /// <summary>A total's line. The first of a table comes under the labels, in the style that some escape codes give.</summary>
    public static string Total(PSObject row, string? labelStyle)
    {
        TotalsLayout layout = new(row);
        if (layout.Labels == shownLabels)
            return layout.Line(row);
        shownLabels = layout.Labels;
        return $"{Styled(layout.Labels)}\n{Styled(layout.Rules)}\n{layout.Line(row)}";

        string Styled(string line) => string.IsNullOrEmpty(labelStyle) ? line : labelStyle + line + ResetStyle;
    }
}
