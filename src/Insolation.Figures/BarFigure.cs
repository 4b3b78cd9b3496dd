namespace Insolation.Figures;

/// <summary>Bars from zero. Those of several series stand side by side in a slot.</summary>
/// <param name="SlotWidth">The least distance between two slots, along the horizontal axis.</param>
internal sealed record BarFigure(Scale X, Scale Y, double SlotWidth, string[] SeriesNames, Bar[] Bars) : Figure
{
    internal override Curve[] Legend =>
        SeriesNames.Length > 1 ? [.. SeriesNames.Select((name, i) => new Curve(name, [], [], i, Stroke.Bar))] : [];
}

/// <summary>One value of a series.</summary>
/// <param name="X">The middle of its slot.</param>
/// <param name="Series">Counts from 0, and picks the colour and the place in the slot.</param>
/// <param name="Label">The value as text.</param>
/// <param name="IsPartial">Whether it sums only a part of its period.</param>
internal sealed record Bar(double X, double Value, int Series, string Label, bool IsPartial);
