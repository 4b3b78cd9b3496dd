using Insolation.Charts.Files;
using Insolation.Charts.Plans;
using Insolation.Figures;
using Insolation.Time;
using static Insolation.Charts.Labels.ChartText;
using static Insolation.Reports.Parts;
using static Insolation.Reports.Words;

namespace Insolation.Reports;

/// <summary>The Sun's path with the skyline and the obstacles, and what each of those costs each surface.</summary>
/// <param name="report">Has the figures.</param>
/// <param name="clocks">The zone in which the hours are marked.</param>
internal sealed class ShadeSection(SolarReport report, Zone clocks)
{
    /// <summary>A loss under this fraction is shown as 0.</summary>
    private const double Negligible = 0.0005;

    /// <summary>In pixels: what a phone can show.</summary>
    private const int Width = 360, Height = 390;

    private readonly SunPathYear paths = new(report.Weather.Site, clocks);

    internal Html Write()
    {
        IEnumerable<SurfaceYear>[] views = [.. report.Surfaces.GroupBy(year => ViewOf(year.Surface))];
        Html[] losses = [.. report.Surfaces.Where(surface => surface.Causes.Count > 0).Select(Losses)];
        Html guide = Html.Of($"""
            <p>The circle is the whole sky, laid out like a map: straight up is in the middle, and the horizon is at the rim.
            The curves are the Sun's way across it at the turns of the seasons, with a dot for each hour on the local clock.
            {Html.If(paths.DarkDays.Length > 0, $"Around {List(paths.DarkDays)} it does not rise at all.")}
            {(report.HasShade ? "Where a curve passes behind something, that thing casts shade." : "")}
            {(report.HasSkyline ? "The band along the rim is the skyline." : "")}</p>
            <p>{(report.HasShade ? "Each loss is what the surface would gain if that one thing were gone."
                : "No hills, buildings or trees were given, so the sky is taken to be open.")}</p>
            """);
        bool isAlone = views.Length == 1 && losses.Length < 2;
        Html charts = views.Length == 1
            ? Html.Of($"""<div class="beside">{Chart(views[0], Html.Empty)}<div>{guide}{(isAlone ? losses : null)}</div></div>""")
            : Html.Of($"{guide}{Panels([.. views.Select(view => Chart(view, Html.Of($"<h3>{Names(view)}</h3>")))])}");
        return Section("shade", report.HasShade ? "Where the shade comes from" : "The Sun's path",
            $"{charts}{(isAlone ? null : Panels(losses))}");
    }

    /// <summary>Surfaces with equal views share a chart. Only an overhang or a fin turns with the surface.</summary>
    private static (Surface?, object?, object?, double) ViewOf(Surface surface) =>
        (surface.Parts.Obstacles?.Attached.Length > 0 ? surface : null, surface.Parts.Skyline, surface.Parts.Obstacles, surface.Height);

    private static Html Names(IEnumerable<SurfaceYear> surfaces) => Name(List([.. surfaces.Select(surface => surface.Name)]));

    private static Html Losses(SurfaceYear surface)
    {
        double whole = surface.Year.UnshadedEnergy ?? 0, lost = whole - surface.Year.Energy ?? 0, least = Negligible * whole;
        double overlap = lost - surface.Causes.Sum(cause => cause.Energy);
        ShadeCause[] slight = [.. surface.Causes.Where(cause => cause.Energy <= least)];
        return Html.Of($"""
            <table class="losses">
            <thead><tr><th scope="col"><h3>{Name(surface.Name)}</h3></th><th scope="col">kWh/m²</th><th scope="col">Share</th></tr></thead>
            <tbody>
            {surface.Causes.Except(slight).Select(cause => Row(cause.Name, cause.Energy))}
            {(slight.Length > 0 ? Row(List([.. slight.Select(cause => cause.Name)]), 0, "reference") : null)}
            {(overlap > least ? Row("Where shadows overlap", overlap, "reference") : null)}
            {Row("All shade", lost, "sum")}
            </tbody>
            </table>
            """);

        Html Row(string cause, double energy, string kind = "") => Html.Of($"""
            <tr class="{kind}"><th scope="row">{Name(cause)}</th>
            <td>{Amount(energy)}</td><td>{Percent(whole > 0 ? energy / whole : 0)}</td></tr>
            """);
    }

    private Html Chart(IEnumerable<SurfaceYear> view, Html heading)
    {
        Surface surface = view.First().Surface;
        Viewpoint from = surface.ViewpointAt(report.Weather.Latitude!.Value, report.Weather.Longitude!.Value);
        Figure figure = paths.Under(surface.Surroundings, from) with { IsBare = true };
        return Html.Of($"<figure>{heading}{Html.Trusted(Svg.Draw(figure, Width, Height))}</figure>");
    }
}
