using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans the figure for a table.</summary>
internal static class ChartPlanner
{
    /// <summary>The chart of what was piped to a cmdlet, under a title of the user's or else one that says what is drawn.</summary>
    internal static Figure Plan(ChartInput input, string? title, bool isForTerminal = false)
    {
        ChartTable table = input.Complete();
        bool isEmpty = table.Count == 0 && !table.Shade.IsGiven, isTerrain = input.MapParts.Count > 0;
        if (isEmpty && !isTerrain)
        {
            throw ChartError.NothingToDraw(
                "There is nothing to draw.", "Pipe in rows, orbits or a grid, such as those of Get-DailyInsolation.");
        }

        if (isTerrain && !(isEmpty && input.Kind is null or ChartKind.Map))
            throw ChartError.DoesNotFit("A map of terrain is drawn alone, and as a map.", "Leave out -Kind, -Horizon and other input.");

        Figure figure = isTerrain
            ? TerrainChart.Plan(Terrain.MapJoin.Of(input.MapParts), input.Properties)
            : Plan(table, input.Kind, input.Properties, isForTerminal);
        return title is null ? figure : figure with { Title = ChartText.Clean(title) };
    }

    /// <param name="asked">The chart to draw, or null for the one that fits.</param>
    /// <param name="properties">What to draw, or null for the input's main quantity.</param>
    internal static Figure Plan(ChartTable table, ChartKind? asked, string[]? properties = null, bool isForTerminal = false)
    {
        RowSelection rows = new(table, properties);
        ChartKind kind = asked ?? new KindSuggestion(rows.Leading.All, rows.Leading.Choice).Find(isForTerminal);
        (TableDimensions all, MeasureChoice choice) = rows.For(kind);
        if (all.Table.Shade.IsGiven && (kind != ChartKind.SunPath || !choice.IsDefault))
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "A horizon and obstacles are drawn only in the Sun's path. " +
                "Leave out -Kind and -Property, or give them to the cmdlet that makes the rows.");
        }

        Figure figure = kind switch
        {
            ChartKind.SunPath => SunPathChart.Plan(all, choice),
            ChartKind.Map => ContourChart.PlanMap(all, choice.Single()),
            ChartKind.Contour when !OrientationChart.Fits(all) => ContourChart.Plan(all, choice.Single()),
            ChartKind.Contour or ChartKind.Orientation => OrientationChart.Plan(all, choice.SingleOnSurface()),
            ChartKind.Carpet => CarpetChart.Plan(all, choice.SingleOnSurface()),
            ChartKind.Sunlit => SunlitChart.Plan(all, choice),
            ChartKind.Bar => BarChart.Plan(all, choice),
            ChartKind.Profile => LineChart.Plan(all, LineAxis.OfProfile(all), choice),
            _ => LineChart.Plan(all, LineAxis.OfSeries(all), choice),
        };
        return figure with { Subtitle = ChartText.Caption(all.SharedText, figure.Subtitle, NoteOnCoverage(all, figure)) };
    }

    /// <summary>A sum over a period with gaps is too low, which the reader must be told.</summary>
    private static string NoteOnCoverage(TableDimensions all, Figure figure)
    {
        if (!all.Table.IsTotals || !all.Table.Any("Coverage", BarChart.IsPartial))
            return "";
        double least = all.Table.Rows.Select(all.Table["Coverage"].At).Where(BarChart.IsPartial).Min();
        string subject = figure is BarFigure ? "Pale bars have gaps" : "The data have gaps";
        return $"{subject} (least coverage {ChartText.Number(Math.Floor(100 * least))}%)";
    }
}
