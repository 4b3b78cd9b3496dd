using Insolation.Charts.Files;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Charts.Plans;
using Insolation.Figures;
using Insolation.Grids;

namespace Insolation.Explorer;

/// <summary>Draws a chart for the width that the page has for it, so that its labels keep their size on any screen.</summary>
internal static class ExplorerChart
{
    /// <summary>The optional parameter of a query that gives the width in pixels.</summary>
    internal const string WidthName = "width";

    private const int UsualWidth = 860, UsualHeight = 470, LeastHeight = 340, StripHeight = 250;

    private static readonly Bounds WidthBounds = new("Width", 200, 2000, "pixels");

    /// <summary>The chart of a grid, on a scale that covers a range whatever the data. The sky goes into the subtitle.</summary>
    internal static Figure Plan(SolarGrid grid, ChartKind kind, double[] range, SkySetting? sky = null)
    {
        ChartTable table = new() { FixedRange = range };
        new GridReader(table, grid).Read();
        foreach ((string name, double value) in sky is null ? [] : RowSky.CellsOf(sky, table))
            table.Fill(name, 0, _ => value);
        return ChartPlanner.Plan(table, kind);
    }

    internal static string Draw(QueryString query, Figure figure)
    {
        int width = WidthOf(query);
        return Svg.Draw(figure, width, Math.Max(LeastHeight, width * UsualHeight / UsualWidth));
    }

    /// <summary>A low chart that goes with another.</summary>
    internal static string DrawStrip(QueryString query, Figure figure) => Svg.Draw(figure, WidthOf(query), StripHeight);

    private static int WidthOf(QueryString query) => query.Has(WidthName) ? query.WholeNumber(WidthBounds) : UsualWidth;
}
