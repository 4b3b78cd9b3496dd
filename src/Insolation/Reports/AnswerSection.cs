using Insolation.Charts.Files;
using static Insolation.Reports.Parts;
using static Insolation.Reports.Words;

namespace Insolation.Reports;

/// <summary>Each surface's year: what it gets, what shade costs it, and how near it is to the best tilt and bearing.</summary>
internal sealed class AnswerSection(SolarReport report)
{
    private readonly double fullBar = report.Surfaces.Append(report.Best).Max(surface => surface?.Year.UnshadedEnergy ?? 0);

    private string Span => report.IsWholeYear ? "in a year" : "in the time that the weather covers";

    internal Html Write() => Section("answer", report.IsWholeYear ? "A year of sunlight" : "The sunlight in all", $"""
        <p class="lead">{Summary()}</p>
        <p class="legend">{Key("light", "Sunlight that arrives")}{Html.If(report.HasShade, $"{Key("shade", "Lost to shade")}")}
        {Key("turned", "More at the best tilt and bearing")}</p>
        {report.Surfaces.Select(Card)}
        <p class="aside">{Best()} A kilowatt-hour (kWh) is the unit on an electricity bill, and kWh/m² is what falls on each square metre.
        This is sunlight, not electricity: solar panels turn about a fifth of it into power.</p>
        """);

    private static Html Fact(string label, FormattableString value) => Html.Of($"<div><dt>{label}</dt><dd>{Html.Of(value)}</dd></div>");

    private Html Summary()
    {
        SurfaceYear most = report.Surfaces.OrderByDescending(surface => surface.Year.Energy).First();
        if (!(report.Level.Year.Energy > 0))
            return Html.Of($"No sunlight arrives here {Span}.");

        string which = report.Surfaces.Count > 1 ? "gets the most for its size:" : "gets";
        return Html.Of($"""
            <b>{Name(most.Name)}</b> {which} <b>{Amount(most.Year.Energy)}&nbsp;kWh</b> of sunlight on each square metre {Span}.
            Open, level ground here gets {Amount(report.Level.Year.Energy)}.
            """);
    }

    private string? Best() => report.Best is { } best
        ? $"The best surface here is {OrientationOf(best)}, and without shade gets {Amount(best.Year.Energy)} kWh/m²."
        : null;

    private string OrientationOf(SurfaceYear year) => Orientation(year.Surface.Mount, report.Weather.Latitude!.Value);

    private Html BarSegment(string colour, double? energy) =>
        Html.Of($"""<i class="{colour}" style="width: {PercentOf(energy, fullBar)}%"></i>""");

    private Html Card(SurfaceYear surface)
    {
        PeriodLight year = surface.Year;
        double area = surface.Surface.Size.Width * surface.Surface.Size.Length;
        Html[] facts =
        [
            Fact("Sunlight", $"<b>{Amount(year.Energy)}</b> <small>kWh/m²</small>"),
            Fact("Shade takes", $"{Percent(year.ShadeLoss)}"),
            Fact("Tilt and bearing", $"{Percent(surface.ShareOfBest)} <small>of the best</small>"),
            area > 0 ? Fact($"On its {Amount(area)} m²", $"{Amount(year.Energy * area)} <small>kWh</small>") : Html.Empty,
        ];
        Html[] bar =
        [
            BarSegment("light", year.Energy),
            BarSegment("shade", year.UnshadedEnergy - year.Energy),
            BarSegment("turned", report.Best?.Year.Energy - year.UnshadedEnergy),
        ];
        return Html.Of($"""
            <article class="surface">
            <div><h3>{Name(surface.Name)}</h3><p class="aside">{Capital(OrientationOf(surface))}</p></div>
            <div><dl>{facts}</dl><div class="bar">{bar}</div></div>
            </article>
            """);
    }
}
