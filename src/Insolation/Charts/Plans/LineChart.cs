using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans curves along one dimension: a day's curve, a series or a profile.</summary>
internal sealed class LineChart
{
    private readonly TableDimensions all;
    private readonly Dimension axis;
    private readonly LineGrouping grouping;
    private readonly List<LineRows> lines;
    private readonly Measure[] measures;
    private readonly Scale x;

    private LineChart(TableDimensions all, Dimension axis, MeasureChoice choice)
    {
        (this.all, this.axis) = (all, axis);
        measures = choice.All();
        grouping = new(all, axis);
        lines = grouping.Lines(measures.Select(measure => measure.Property));

        bool isCrowded = lines.Count > 1 || (!IsDayCurve && all.Times.HasHours);
        if (choice.IsDefault && isCrowded && !measures[0].IsOrbitalElement)
            measures = [MeasureChoice.Main(measures)];

        // Where the clocks change, a day starts an hour early or late.
        bool isWholeDay = IsDayCurve && axis.Levels[0] is 0 or 1 or -1 && axis.Levels.Last() is >= 23 and < 24;
        x = axis.ScaleOver(isWholeDay ? [Math.Min(0, axis.Levels[0]), 24] : axis.Levels);
    }

    private bool IsDayCurve => axis == all.Times.Hour;

    private bool IsYieldCurve => all.Table.IsTotals && (axis == all.Tilt || axis == all.SurfaceAzimuth);

    internal static LineFigure Plan(TableDimensions all, Dimension axis, MeasureChoice choice) => new LineChart(all, axis, choice).Plan();

    /// <summary>Measures of one unit share a panel.</summary>
    private static string PanelKey(Measure measure) =>
        measure.IsOrbitalElement ? measure.Property : measure.IsClock ? "clock" : measure.Unit;

    private LineFigure Plan()
    {
        Measure[][] byPanel = [.. measures.GroupBy(PanelKey).Select(same => same.ToArray())];
        grouping.CheckCount(lines.Count * byPanel.Max(shown => shown.Length));
        if (byPanel.Length > ChartLimits.Panels)
        {
            throw ChartError.DoesNotFit(
                $"The properties need {byPanel.Length} panels, one for each unit, and {ChartLimits.Panels} is the most.",
                "Give fewer to -Property.");
        }

        // Several lines keep their colours from panel to panel. A lone line has a colour for each measure.
        List<Panel> panels = [];
        foreach (Measure[] shown in byPanel)
            panels.Add(PlanPanel(shown, lines.Count == 1 || all.Drawn.Varies ? panels.Sum(panel => panel.Curves.Length) : 0));
        string notes = ChartText.Caption(NoteOnEmptyLines(), NoteOnGaps(), NoteOnNight());
        return new(x, [.. panels]) { Title = ChartTitle.Of(all, measures), Subtitle = notes };
    }

    private bool HasValues(LineRows line, Measure measure) =>
        line.Rows.Select(all.Table[measure.Property].At).Any(value => !double.IsNaN(value));

    /// <summary>A line without a value is not in the legend, so the reader is told of it in words.</summary>
    private string NoteOnEmptyLines()
    {
        ILookup<bool, string> names = lines.ToLookup(line => measures.Any(measure => HasValues(line, measure)), line => line.Name);
        if (!names[false].Any())
            return "";
        string empty = ChartText.Join(names[false], "; ");
        all.Table.Warn($"{measures[0].Property} has no value for {empty}, so that is not drawn. Give a -Property that all the rows have.");
        return ChartText.Caption(names[true].Count() == 1 ? names[true].First() : "", $"No value for {empty}");
    }

    /// <summary>A day's curve that lies flat on its axis would look like no curve.</summary>
    private string NoteOnNight()
    {
        bool isDark = IsDayCurve && measures.All(measure => measure.IsSunshine && !all.Table.Any(measure.Property, value => value > 0));
        return isDark ? "No sunlight in these hours" : "";
    }

    private string NoteOnGaps()
    {
        bool hasGaps = measures.Any(measure => all.Table.Any(measure.Property, value => !measure.Defined(value).Equals(value)));
        return !hasGaps ? "" : all.IsInstantaneous ? "No value at night" : "No value in polar night";
    }

    private Panel PlanPanel(Measure[] shown, int firstStyle)
    {
        List<Curve> curves = [];
        foreach (LineRows line in lines)
        {
            foreach (Measure measure in shown.Where(measure => lines.Count == 1 || HasValues(line, measure)))
            {
                string name = line.NameWith(shown.Length > 1 || lines.Count == 1 || all.Drawn.Varies ? measure.Name : "");
                curves.Add(PlanCurve(name, line, measure, firstStyle + curves.Count, StrokeOf(measure, shown)));
            }
        }

        Measure first = shown[0];
        Mark? peak = (IsDayCurve || IsYieldCurve) && first.IsSunshine ? FindPeak(curves, first) : null;
        string axisName = shown.Length > 1 ? first.SharedAxisName : first.AxisName;
        string title = ChartText.AxisTitle(axisName, first.IsClock ? "clock time" : first.Unit);
        IEnumerable<double> drawn = curves.SelectMany(curve => curve.Y).Where(value => !double.IsNaN(value));
        bool hasZeroLine = shown.Any(measure => measure.IsDifference);
        IEnumerable<double> covered = drawn.Concat(all.Table.FixedRange).Concat(hasZeroLine ? [0] : []).DefaultIfEmpty();
        Scale y = Scales.Around(title, first, covered.Min(), covered.Max(), peak is null ? 0.05 : 0.12);
        return new(y, [.. curves], peak, hasZeroLine);
    }

    private Stroke StrokeOf(Measure measure, Measure[] shown)
    {
        if (grouping.IsScattered)
            return Stroke.Dots;
        if (lines.Count > 1)
            return Stroke.Line;
        if (measure.Property == "TopOfAtmosphere" && shown.Length > 1)
            return Stroke.Reference;
        return IsDayCurve && measure == measures[0] && measure.IsSunshine ? Stroke.Area : Stroke.Line;
    }

    private Curve PlanCurve(string name, LineRows line, Measure measure, int style, Stroke stroke)
    {
        ChartColumn column = all.Table[measure.Property];

        // A row that has no place on the axis, such as an annual mean among days, holds all along it.
        if (double.IsNaN(axis.At(line.Rows.Last())))
        {
            double level = measure.Defined(column[line.Rows[0]]);
            return new(name, [x.Low, x.High], [level, level], style, Stroke.Reference);
        }

        List<double> xs = [], ys = [];
        foreach (int row in line.Rows.Where(row => !double.IsNaN(axis.At(row))))
        {
            // The line breaks wherever an angle or a clock starts again.
            double value = measure.Defined(column[row]);
            if (measure.Period > 0 && ys.Count > 0 && Math.Abs(value - ys[ys.Count - 1]) > 0.51 * measure.Period)
            {
                xs.Add(axis.At(row));
                ys.Add(double.NaN);
            }

            xs.Add(axis.At(row));
            ys.Add(value);
        }

        return new(name, [.. xs], [.. ys], style, stroke == Stroke.Area && ys.Exists(double.IsNaN) ? Stroke.Line : stroke);
    }

    /// <summary>The highest point of the panel's own curves.</summary>
    private Mark? FindPeak(List<Curve> curves, Measure measure)
    {
        Mark? peak = null;
        foreach (Curve curve in curves.Where(curve => curve.Stroke != Stroke.Reference))
        {
            double high = curve.Y.Max();
            if (high > (peak?.Y ?? 0))
            {
                double place = curve.X[Array.IndexOf(curve.Y, high)];
                string text = IsYieldCurve
                    ? $"Best {measure.Describe(high)}: {ChartText.InSentence(axis.Describe(place))}"
                    : $"Peak {measure.Describe(high)} at {axis.Describe(place)}";
                peak = new(place, high, text, curve.Style);
            }
        }

        return peak;
    }
}
