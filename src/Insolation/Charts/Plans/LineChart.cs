using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Plans curves along one dimension: a day's curve, a series or a profile.</summary>
internal static class LineChart
{
    internal const int MostLines = 24;

    private const int MostPanels = 5;

    /// <param name="table">The input.</param>
    /// <param name="all">Its dimensions.</param>
    /// <param name="axis">The horizontal one.</param>
    /// <param name="measures">What to draw. Those of one unit share a panel.</param>
    /// <param name="byDefault">Whether nobody asked for the measures, so that all but one may be left out of a crowded chart.</param>
    internal static LineFigure Make(Table table, Dimensions all, Dimension axis, Measure[] measures, bool byDefault)
    {
        var grouping = new Grouping(table, all, axis);
        Column[] columns = [.. measures.Select(measure => table[measure.Property])];
        List<Group> groups = grouping.Lines((a, b) => Array.TrueForAll(columns, column => !(Math.Abs(column[a] - column[b]) > 1e-9 * (1 + Math.Abs(column[a])))));
        bool isDay = axis == all.Times.Hour;
        if (byDefault && !measures[0].IsElement && (groups.Count > 1 || (!isDay && all.Times.HasHours)))
            measures = [Array.Find(measures, measure => measure.Property is "Tilted" or "TiltedEnergy") ?? measures[0]];

        Measure[][] panels = [.. measures.GroupBy(m => m.IsElement ? m.Property : m.IsClock ? "clock" : m.Unit).Select(same => same.ToArray())];
        CheckSize(groups.Count * panels.Max(panel => panel.Length), panels.Length, grouping);

        Scale x = axis.ScaleOver(isDay && axis.Levels[0] == 0 && axis.Levels.Last() is >= 23 and < 24 ? [0, 24] : axis.Levels);
        return new(x, [.. panels.Select((shown, index) => PanelOf(shown, groups.Count == 1 ? panels.Take(index).Sum(panel => panel.Length) : 0))])
        {
            Title = ChartPlan.Subject(table, all, measures),
        };

        Panel PanelOf(Measure[] shown, int style)
        {
            Curve[] curves = [.. groups.SelectMany(group => shown.Select(measure => CurveOf(group, measure, shown.Length > 1, style++)))];
            double[] values = [.. curves.SelectMany(curve => curve.Y).Where(value => !double.IsNaN(value)).Concat(table.Span).DefaultIfEmpty()];
            Measure first = shown[0];
            Mark? peak = isDay && first.IsSunshine ? PeakOf(curves, first, axis) : null;
            string name = shown.Length > 1 ? first.Family : first.AxisName, title = first.IsClock ? name + " (clock time)" : first.Titled(name);
            return new(Scales.Around(title, first, values.Min(), values.Max(), peak is null ? 0.05 : 0.12), curves) { Peak = peak };
        }

        Curve CurveOf(Group group, Measure measure, bool amongOthers, int style)
        {
            string name = Words.List([group.Name, amongOthers || groups.Count == 1 ? measure.Name : ""]);
            Stroke stroke = grouping.IsScattered ? Stroke.Dots
                : measure.Property == "TopOfAtmosphere" && amongOthers && groups.Count == 1 ? Stroke.Reference
                : isDay && groups.Count == 1 && measure == measures[0] && measure.IsSunshine ? Stroke.Area
                : Stroke.Line;
            Column column = table[measure.Property];

            // A row that has no place on the axis, such as an annual mean among days, holds all along it.
            if (double.IsNaN(axis.At(group.Rows[group.Rows.Length - 1])))
                return new(name, [x.Low, x.High], [column[group.Rows[0]], column[group.Rows[0]]], style, Stroke.Reference);
            (double[] across, double[] up) = Points(group.Rows.Where(row => !double.IsNaN(axis.At(row))).Select(row => (axis.At(row), column[row])), measure.Period);
            return new(name, across, up, style, stroke == Stroke.Area && up.Any(double.IsNaN) ? Stroke.Line : stroke);
        }
    }

    internal static void CheckSize(int lines, int panels, Grouping grouping)
    {
        if (lines > MostLines)
        {
            string cause = grouping.Causes.Any() ? $", one for each {string.Join(" and ", grouping.Causes)}" : "";
            throw ChartPlan.Misfit($"The chart would have {lines:N0} lines{cause}, and more than {MostLines} cannot be told apart. Pipe in fewer, or vary only latitude and time for contours.");
        }

        if (panels > MostPanels)
            throw ChartPlan.Misfit($"The properties need {panels} panels, one for each unit, and {MostPanels} is the most. Give fewer to -Property.");
    }

    /// <summary>The points, with a break wherever an angle or a clock starts again.</summary>
    private static (double[] X, double[] Y) Points(IEnumerable<(double X, double Y)> points, double period)
    {
        List<double> across = [], up = [];
        foreach ((double x, double y) in points)
        {
            if (period > 0 && up.Count > 0 && Math.Abs(y - up[up.Count - 1]) > 0.51 * period)
            {
                across.Add(x);
                up.Add(double.NaN);
            }

            across.Add(x);
            up.Add(y);
        }

        return ([.. across], [.. up]);
    }

    /// <summary>The highest point of the panel's own curves.</summary>
    private static Mark? PeakOf(Curve[] curves, Measure measure, Dimension hours)
    {
        Mark? peak = null;
        foreach (Curve curve in curves.Where(curve => curve.Stroke != Stroke.Reference))
        {
            double high = curve.Y.Max();
            if (high > (peak?.Y ?? 0))
            {
                double hour = curve.X[Array.IndexOf(curve.Y, high)];
                peak = new(hour, high, $"Peak {Words.Amount(Words.Number(high, high < 10 ? "0.00" : "0.0"), measure.Unit)} at {hours.Describe(hour)}", curve.Style);
            }
        }

        return peak;
    }
}
