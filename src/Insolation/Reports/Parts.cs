using Insolation.Charts.Files;

namespace Insolation.Reports;

/// <summary>What several sections of a report are built from.</summary>
internal static class Parts
{
    internal static Html Section(string id, string heading, FormattableString content) => Html.Of($"""
        <section id="{id}">
        <h2>{heading}</h2>
        {Html.Of(content)}
        </section>
        """);

    /// <summary>A name that a user gave, which may be written from right to left.</summary>
    internal static Html Name(string text) => Html.Of($"<bdi>{text}</bdi>");

    internal static Html Key(string colour, string meaning) => Html.Of($"""<span><i class="{colour}"></i>{meaning}</span>""");

    /// <summary>The axis of one of so many charts. Three side by side have room for initials only.</summary>
    internal static Html MonthLabels(int charts) => Html.Of(
        $"""<div class="axis">{Html.Each(Words.Months, month => $"<span>{month.Substring(0, charts > 2 ? 1 : 3)}</span>")}</div>""");

    /// <summary>Small charts side by side.</summary>
    internal static Html Panels(Html[] panels) =>
        Html.Of($"""<div class="panels" style="--across: {(panels.Length == 4 ? 2 : Math.Min(panels.Length, 3))}">{panels}</div>""");

    /// <summary>A table with a row for each surface and for level ground, a column for each month, and a last one for the year.</summary>
    internal static Html MonthTable(
        SolarReport report, string caption, Func<PeriodLight, double?> ofMonth, Func<PeriodLight, double?> ofYear)
    {
        string last = report.IsWholeYear ? "Year" : "All";
        return Html.Of($"""
            <table class="months">
            <caption>{caption}</caption>
            <thead><tr><td></td>{Html.Each(Words.Months, month => $"""<th scope="col">{month}</th>""")}<th scope="col">{last}</th></tr>
            </thead>
            <tbody>{report.Surfaces.Select(surface => Row(surface, "")).Append(Row(report.Level, "reference"))}</tbody>
            </table>
            """);

        Html Row(SurfaceYear surface, string kind)
        {
            Html cells = Html.Each(surface.Months.Select(ofMonth).Append(ofYear(surface.Year)), value => $"<td>{Words.Amount(value)}</td>");
            return Html.Of($"""<tr class="{kind}"><th scope="row">{Name(surface.Name)}</th>{cells}</tr>""");
        }
    }

    /// <summary>A share of the width or the height of a chart, for a style.</summary>
    internal static double PercentOf(double? value, double whole) => whole > 0 && value > 0 ? Math.Round(100 * value.Value / whole, 2) : 0;
}
