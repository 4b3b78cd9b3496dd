using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Picks the chart that fits a table, from the dimensions in which its rows differ, and plans its figure.</summary>
internal sealed class ChartPlanner
{
    /// <summary>Up to this many latitudes or days are drawn as lines, and more as contours.</summary>
    private const int FewLevels = 8;

    private readonly TableDimensions all;
    private readonly MeasureChoice choice;

    /// <param name="table">The input.</param>
    /// <param name="properties">What to draw, or null for the input's main quantity.</param>
    internal ChartPlanner(ChartTable table, string[]? properties = null)
    {
        if (table.Count == 0)
        {
            throw ChartError.NothingToDraw(
                "There is nothing to draw.", "Pipe in rows, orbits or a grid, such as those of Get-DailyInsolation.");
        }

        all = new(table);
        choice = new(table, properties);
    }

    private int MomentCount => Math.Max(all.Times.Count, all.Kyear.Count);

    internal ChartKind SuggestKind()
    {
        if (FitsMap())
            return ChartKind.Map;
        if (all.Latitude.Count > FewLevels && MomentCount > FewLevels && all.Longitude.Count < 2 && all.Site.Count < 2)
            return ChartKind.Contour;
        if (FitsProfile())
            return ChartKind.Profile;
        if (HasTooManyDaysForLines())
            return ChartKind.Contour;
        return FitsSunPath() ? ChartKind.SunPath : ChartKind.Line;
    }

    /// <param name="kind">The chart to draw.</param>
    /// <param name="title">Null for one that says what is drawn.</param>
    internal Figure Plan(ChartKind kind, string? title = null)
    {
        Figure figure = kind switch
        {
            ChartKind.SunPath => SunPathChart.Plan(all, choice),
            ChartKind.Map => ContourChart.PlanMap(all, choice.Single()),
            ChartKind.Contour => ContourChart.Plan(all, choice.Single()),
            ChartKind.Profile => LineChart.Plan(all, LineAxis.OfProfile(all), choice),
            _ => LineChart.Plan(all, LineAxis.OfSeries(all), choice),
        };
        figure.Title = title is null ? figure.Title : ChartText.Clean(title);
        figure.Subtitle = ChartText.Caption(all.SharedText, figure.Subtitle);
        return figure;
    }

    private bool FitsMap()
    {
        (long latitudes, long longitudes) = (all.Latitude.Count, all.Longitude.Count);
        return MomentCount == 1 && latitudes > 2 && longitudes > 2 && latitudes * longitudes > 25 && all.IsLattice;
    }

    private bool FitsProfile() =>
        all.Latitude.Count > Math.Max(MomentCount, 1) && (all.Latitude.Count >= all.Longitude.Count || !all.IsLattice);

    private bool HasTooManyDaysForLines()
    {
        int lines = Math.Max(all.Times.IsOverlaid ? all.Times.Day.Count : 0, Math.Min(all.Kyear.Count, all.Times.Count));
        return all.Latitude.Count < 2 && lines > ChartLimits.Lines;
    }

    private bool FitsSunPath()
    {
        bool arePositions = SunPathChart.HasAngles(all.Table) && !all.Table.Has("Global") && all.Event.Count == 0;
        return choice.IsDefault && arePositions && all.Times.IsOverlaid;
    }
}
