namespace Insolation.Figures;

/// <summary>Bars from zero. Those of several series stand side by side in a slot.</summary>
/// <param name="x">The horizontal axis.</param>
/// <param name="y">The vertical axis.</param>
/// <param name="slotWidth">The least distance between two slots, along the horizontal axis.</param>
/// <param name="seriesNames">For the legend, which a lone series does without.</param>
/// <param name="bars">Those of all the series.</param>
internal sealed class BarFigure(Scale x, Scale y, double slotWidth, string[] seriesNames, Bar[] bars) : Figure
{
    internal Scale X { get; } = x;

    internal Scale Y { get; } = y;

    internal double SlotWidth { get; } = slotWidth;

    internal string[] SeriesNames { get; } = seriesNames;

    internal Bar[] Bars { get; } = bars;

    internal Curve[] Legend => SeriesNames.Length > 1 ? [.. SeriesNames.Select((name, i) => new Curve(name, [], [], i, Stroke.Bar))] : [];
}

/// <summary>One value of a series.</summary>
internal sealed class Bar(double x, double value, int series, string label)
{
    /// <summary>The middle of its slot.</summary>
    internal double X { get; } = x;

    internal double Value { get; } = value;

    /// <summary>Counts from 0, and picks the colour and the place in the slot.</summary>
    internal int Series { get; } = series;

    /// <summary>The value as text.</summary>
    internal string Label { get; } = label;

    /// <summary>Whether it sums only a part of its period.</summary>
    internal bool IsPartial { get; set; }
}
