using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans bars from zero: one for each period or step, or else one for each row, by its name.</summary>
internal sealed class BarChart
{
    private const int MostSlots = 400, MostNamedRows = 40;

    private readonly TableDimensions all;
    private readonly Dimension axis;
    private readonly List<LineRows> lines;
    private readonly Measure[] measures;

    private BarChart(TableDimensions all, Measure[] measures)
    {
        (this.all, this.measures) = (all, measures);
        if ((all.Times.Count > 1 || !HasNamedRows(all) ? LineAxis.Find(all) : null) is { } steps)
        {
            var grouping = new LineGrouping(all, axis = steps);
            lines = grouping.Lines(measures.Select(measure => measure.Property));
            grouping.CheckCount(lines.Count * measures.Length);
        }
        else
        {
            axis = RowsByName(all);
            lines = [new("", [.. all.Table.Rows])];
        }
    }

    /// <summary>Whether a Coverage says that a period lacks enough of its data to show in a bar.</summary>
    internal static bool IsPartial(double coverage) => coverage < 0.995;

    /// <summary>Whether rows differ in something that has a name, and no place on an axis.</summary>
    internal static bool HasNamedRows(TableDimensions all) => all.Site.Varies || all.Mount.Varies || all.Sky.Varies;

    internal static BarFigure Plan(TableDimensions all, MeasureChoice choice)
    {
        Measure[] measures = choice.IsDefault ? [MeasureChoice.Main(choice.All())] : choice.All();
        if (measures.Select(measure => measure.Unit).Distinct().Count() > 1)
            throw ChartError.DoesNotFit("Bars share one axis, and the properties have several units.", "Draw a chart for each unit.");
        return new BarChart(all, measures).Plan();
    }

    private static Dimension RowsByName(TableDimensions all)
    {
        if (all.Table.Count > MostNamedRows)
        {
            throw ChartError.DoesNotFit(
                $"There are {ChartText.Count(all.Table.Count)} rows, and no more than {MostNamedRows} bars can be named.",
                "Pipe in fewer.");
        }

        Dimension[] place = all.Site.Varies ? [all.Site] : [all.Latitude, all.Longitude];
        Dimension[] naming =
            [.. place, all.Orbit, all.Sky, all.Model, all.Mount, all.Tilt, all.SurfaceAzimuth, .. all.TrackerSettings];
        Dimension[] differing = Array.FindAll(naming, dimension => dimension.Count > 1);
        string[] names = [.. all.Table.Rows.Select(NameOf)];
        return new(all.Table, "name", row => row, row => names[(int)row], (low, high) => Scales.Names(names, low, high));

        string NameOf(int row)
        {
            string name = ChartText.Join(differing.Select(dimension => dimension.DescribeRow(row)));
            return name.Length > 0 ? name : all.Table.Count == 1 ? "Total" : $"Series {row + 1}";
        }
    }

    private BarFigure Plan()
    {
        double slot = axis.Count > 1 ? axis.Steps.Min() : 1;
        (double first, double last) = (axis.Levels[0], axis.Levels.Last());
        if ((last - first) / slot > MostSlots)
        {
            throw ChartError.DoesNotFit(
                $"The input has more than {MostSlots} steps of the {axis.Name}, which is too many for bars.",
                "Sum it first, as Measure-Insolation -By Month does, or leave out -Kind.");
        }

        List<string> seriesNames = [];
        List<Bar> bars = [];
        foreach (LineRows line in lines)
        {
            foreach (Measure measure in measures)
            {
                Bar[] series = [.. BarsOf(line, measure, seriesNames.Count)];
                bars.AddRange(series);
                if (series.Length > 0 || !all.Drawn.Varies)
                    seriesNames.Add(line.NameWith(measures.Length > 1 ? measure.Name : ""));
            }
        }

        // A bar's length stands for its value only if it starts at zero.
        Measure main = measures[0];
        double[] covered = [0, .. bars.Select(bar => bar.Value)];
        string title = ChartText.AxisTitle(measures.Length > 1 ? main.SharedAxisName : main.AxisName, main.Unit);
        Scale y = Scales.Around(title, main, covered.Min() * 1.05, covered.Max(), 0.08);
        return new(axis.ScaleOver(first - slot / 2, last + slot / 2), y, slot, [.. seriesNames], [.. bars])
        {
            Title = ChartTitle.Of(all, measures),
            Subtitle = seriesNames.Count == 1 ? NoteOnSum(bars) : "",
        };
    }

    private IEnumerable<Bar> BarsOf(LineRows line, Measure measure, int series)
    {
        ChartColumn values = all.Table[measure.Property], coverage = all.Table["Coverage"];
        double largest = all.Table.Rows.Select(row => Math.Abs(values[row])).Where(size => size > 0).DefaultIfEmpty(1).Max();
        foreach (int row in line.Rows)
        {
            double value = measure.Defined(values[row]);
            string label = ChartText.Stepped(value, largest / 10);
            if (!double.IsNaN(value + axis.At(row)))
                yield return new(axis.At(row), value, series, label, all.Table.IsTotals && IsPartial(coverage[row]));
        }
    }

    private string NoteOnSum(List<Bar> bars)
    {
        bool addsUp = all.Table.IsTotals && axis == all.Times.Day && Measures.IsTotal(measures[0].Property);
        return addsUp ? $"In all {measures[0].Describe(bars.Sum(bar => bar.Value))}" : "";
    }
}
