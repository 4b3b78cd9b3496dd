using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Cuts the range of some values into bands with round edges.</summary>
internal static class ColourScales
{
    private const int MostSteps = 16;

    /// <summary>How far below zero a value may lie and still count as zero, as a share of the greatest.</summary>
    private const double Rounding = 1e-10, SensorOffset = 0.05;

    /// <summary>A diverging scale for values that have a sign, and otherwise one from dark to bright.</summary>
    internal static ColourScale For(Measure measure, IEnumerable<double> values)
    {
        double low = values.Min(), high = values.Max();
        bool isSigned = low < -Math.Abs(high) * (measure.IsMeasured ? SensorOffset : Rounding);
        return isSigned || measure.IsDifference
            ? Diverging(measure, Math.Max(Math.Abs(low), Math.Abs(high)))
            : Sequential(measure, Math.Max(low, 0), high);
    }

    private static ColourScale Sequential(Measure measure, double low, double high)
    {
        double step = StepFor(measure, high - low > 1e-9 * high ? high - low : Math.Max(high, 1) / 10);
        double first = Math.Floor(low / step + 1e-9);
        int bands = (int)Math.Max(1, Math.Ceiling(high / step - 1e-9) - first);
        return new(measure.AxisTitle, Levels(first, bands, step));
    }

    private static ColourScale Diverging(Measure measure, double largest)
    {
        double step = StepFor(measure, largest > 1e-12 ? 2 * largest : 2);
        int eachSide = (int)Math.Max(1, Math.Ceiling(largest / step - 1e-9));
        return new(measure.AxisTitle, Levels(-eachSide, 2 * eachSide, step), IsDiverging: true);
    }

    private static double StepFor(Measure measure, double span) => (measure.Unit, span / MostSteps) switch
    {
        ("°", > 10 and <= 15) => 15,
        ("°", > 15 and <= 30) => 30,
        (_, var least) => Scales.RoundStep(least),
    };

    /// <summary>The edges of some bands, from a first multiple of the step.</summary>
    private static Tick[] Levels(double first, int bands, double step)
    {
        IEnumerable<double> levels = Enumerable.Range(0, bands + 1).Select(i => (first + i) * step);
        return [.. levels.Select(level => new Tick(level, ChartText.Stepped(level, step)))];
    }
}
