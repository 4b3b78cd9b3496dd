using Insolation.Charts.Files;
using static Insolation.Reports.Parts;
using static Insolation.Reports.Words;

namespace Insolation.Reports;

/// <summary>The months of each surface, as columns on one scale and as a table.</summary>
/// <remarks>The columns are boxes and not a drawing, so that their text keeps its size on a page of any width.</remarks>
internal sealed class MonthsSection(SolarReport report)
{
    private readonly double tallest = report.Surfaces.SelectMany(surface => surface.Months).Max(month => month.UnshadedEnergy ?? 0);

    internal Html Write() => Section("months", "Month by month", $"""
        <p class="legend">{Key("light", "Sunlight that arrives, in kWh/m²")}
        {Html.If(report.HasShade, $"{Key("shade", "Lost to shade")}")}</p>
        {Panels([.. report.Surfaces.Select(Chart)])}
        {MonthTable(report, "Sunlight, in kWh/m²", month => month.Energy, year => year.Energy)}
        """);

    private Html Chart(SurfaceYear surface) => Html.Of($"""
        <figure role="img" aria-label="{surface.Name}, by month. The table below has the figures.">
        <h3>{Name(surface.Name)}</h3>
        <div class="columns">{surface.Months.Select(Column)}</div>
        {MonthLabels(report.Surfaces.Count)}
        </figure>
        """);

    private Html Column(PeriodLight month) => Html.Of($"""
        <div><span>{Amount(month.Energy)}</span><i class="shade" style="height: {PercentOf(month.UnshadedEnergy - month.Energy, tallest)}%">
        </i><i class="light" style="height: {PercentOf(month.Energy, tallest)}%"></i></div>
        """);
}
