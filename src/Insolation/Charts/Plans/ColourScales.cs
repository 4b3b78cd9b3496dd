using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Cuts the range of some values into bands with round edges.</summary>
internal static class ColourScales
{
    private const int MostBands = 17;

    internal static ColourScale For(Measure measure, IEnumerable<double> values) =>
        new(measure.AxisTitle, Levels(values.Min(), values.Max(), measure));

    private static Tick[] Levels(double low, double high, Measure measure)
    {
        double span = high - low > 1e-9 * Math.Abs(high) ? high - low : Math.Max(Math.Abs(high), 1) / 10;
        double step = (measure.Unit, span / (MostBands - 1)) switch
        {
            ("°", > 10 and <= 15) => 15,
            ("°", > 15 and <= 30) => 30,
            (_, var least) => Scales.RoundStep(least),
        };
        double first = Math.Floor(low / step + 1e-9);
        int bands = (int)Math.Max(1, Math.Ceiling(high / step - 1e-9) - first);
        IEnumerable<double> levels = Enumerable.Range(0, bands + 1).Select(i => (first + i) * step);
        return [.. levels.Select(level => new Tick(level, ChartText.Stepped(level, step)))];
    }
}
