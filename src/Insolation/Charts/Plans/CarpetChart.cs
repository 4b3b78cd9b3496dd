using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans a cell for each hour of each day. Nothing is interpolated, so a gap in the data shows as one.</summary>
internal static class CarpetChart
{
    /// <summary>Two years of days, and a day of ten minutes. Finer data are averaged.</summary>
    private const int MostColumns = 732, MostRows = 145;

    internal static CarpetFigure Plan(TableDimensions all, Measure measure)
    {
        TimeDimensions times = all.Times;
        if (!times.HasHours || times.Day.Count < 2)
        {
            throw ChartError.DoesNotFit(
                "A carpet needs several days, with several times in each.",
                "Give -Date, -End and a -Step such as 1h, or pipe in Import-SolarWeather.");
        }

        CheckOneSeries(all, measure);
        var columns = Bins.Over(times.Day, times.Day.UsualStep, MostColumns);
        var rows = Bins.Over(times.Hour, HourStep(times), MostRows);
        double[,] means = Average(all, measure, columns, rows);
        IEnumerable<double> values = means.Cells().Where(value => !double.IsNaN(value)).DefaultIfEmpty();
        Scale x = times.Day.ScaleOver(columns.Start, columns.End), y = times.Hour.ScaleOver(rows.Start, rows.End);
        ColourScale colours = ColourScales.For(measure, values);
        return new(x, y, colours, means)
        {
            Title = ChartTitle.Of(all, measure),
            DarkName = measure.IsSunshine && !colours.IsDiverging && values.Any(value => value <= 0) ? "No light" : null,
        };
    }

    /// <summary>A logger whose clock wanders has many more hours in all than it has in any day.</summary>
    private static double HourStep(TimeDimensions times)
    {
        double perDay = Math.Round((double)times.Count / times.Day.Count);
        return times.Hour.Count > 3 * perDay ? (times.Hour.Levels.Last() - times.Hour.Levels[0]) / perDay : times.Hour.UsualStep;
    }

    /// <summary>An hour may be repeated where the clocks go back, but several sites or surfaces must not be averaged.</summary>
    private static void CheckOneSeries(TableDimensions all, Measure measure)
    {
        (Dimension day, Dimension hour, ChartColumn values) = (all.Times.Day, all.Times.Hour, all.Table[measure.Property]);
        int moments = all.Table.Rows.CountDistinct(row => (day.At(row), hour.At(row)));
        double allowed = 1.01 * moments;
        if (all.Table.Count > allowed && all.Table.Rows.CountDistinct(row => (day.At(row), hour.At(row), values[row])) > allowed)
        {
            throw ChartError.DoesNotFit(
                $"{measure.Property} has several values for one time, and a carpet shows one site and one surface.",
                "Draw a chart for each.");
        }
    }

    private static double[,] Average(TableDimensions all, Measure measure, Bins columns, Bins rows)
    {
        (Dimension day, Dimension hour, ChartColumn values) = (all.Times.Day, all.Times.Hour, all.Table[measure.Property]);
        CellSums cells = new(columns.Count, rows.Count);
        foreach (int row in all.Table.Rows.Where(row => !double.IsNaN(day.At(row) + hour.At(row))))
            cells.Add(columns.IndexOf(day.At(row)), rows.IndexOf(hour.At(row)), measure.Defined(values[row]));
        return Matrix.Create(columns.Count, rows.Count, cells.Mean);
    }

    /// <summary>Equal parts of an axis.</summary>
    private sealed record Bins(double Start, double Width, int Count)
    {
        internal double End => Start + Count * Width;

        /// <summary>Each step in the middle of its own bin, or a whole number of steps in each where there are too many.</summary>
        internal static Bins Over(Dimension dimension, double step, int most)
        {
            double steps = Math.Round((dimension.Levels.Last() - dimension.Levels[0]) / step) + 1;
            double stepsPerBin = Math.Ceiling(steps / most);
            return new(dimension.Levels[0] - step / 2, stepsPerBin * step, (int)Math.Ceiling(steps / stepsPerBin));
        }

        internal int IndexOf(double value) => Math.Min(Count - 1, (int)((value - Start) / Width));
    }
}
