namespace Insolation.Drawing;

/// <summary>Draws bars with their values: level where all fit, and else upright, until the bars are thinner than a digit.</summary>
internal sealed class BarPlot
{
    private const double WidestBar = 120, LeastDigits = 6, BesideBar = 4;

    private readonly Canvas canvas;
    private readonly BarFigure figure;
    private readonly PlotFrame frame;

    internal BarPlot(Canvas canvas, BarFigure figure, double top)
    {
        (this.canvas, this.figure) = (canvas, figure);
        frame = FrameBelow(top);
        if (UprightSize is { } size)
        {
            // Upright values may rise above the plot.
            double height = frame.Area.Height;
            double Overhang(Bar bar) => canvas.Measure(bar.Label, size) - height * (1 - figure.Y.Fraction(Math.Max(bar.Value, 0)));
            frame = FrameBelow(top + Math.Ceiling(Math.Max(0, figure.Bars.Max(Overhang))));
        }
    }

    private int SeriesCount => figure.SeriesNames.Length;

    private double Slot => figure.SlotWidth / (figure.X.High - figure.X.Low) * frame.Area.Width;

    private double BarWidth => Math.Min(WidestBar, (SeriesCount > 2 ? 0.86 : 0.76) * Slot / SeriesCount);

    /// <summary>The width that a value has to itself.</summary>
    private double LabelRoom => SeriesCount == 1 ? Slot : BarWidth;

    private bool LabelsLieLevel => Array.TrueForAll(figure.Bars, bar => canvas.Measure(bar.Label, canvas.Sizes.Small) <= LabelRoom - 3);

    /// <summary>Null where the values lie level, or have no room at all.</summary>
    private double? UprightSize =>
        LabelsLieLevel || LabelRoom < LeastDigits ? null : Math.Min(canvas.Sizes.Small, Math.Floor(1.2 * LabelRoom));

    internal void Draw()
    {
        frame.Draw(figure, Paint);
        if (LabelsLieLevel)
            Array.ForEach(figure.Bars, WriteLevel);
        else if (UprightSize is { } size)
            Array.ForEach(figure.Bars, bar => WriteUpright(bar, size));
    }

    private static double Tenths(double pixels) => Math.Round(pixels, 1);

    private PlotFrame FrameBelow(double top) => new(canvas, figure.X, [figure.Y], top, 1.7 * canvas.Sizes.Margin);

    private double MiddleOf(Bar bar) => frame.Place(bar.X, 0).X + (bar.Series + 0.5 - SeriesCount / 2.0) * BarWidth;

    private double HeightOf(double value) => frame.Place(figure.X.Low, value).Y;

    private void Paint()
    {
        double zero = HeightOf(0);
        foreach (Bar bar in figure.Bars)
        {
            (double left, double end) = (MiddleOf(bar) - BarWidth / 2, HeightOf(bar.Value));
            OxyColor colour = Theme.BarColour(bar.Series);
            var box = new OxyRect(Tenths(left), Tenths(Math.Min(zero, end)), Tenths(BarWidth), Tenths(Math.Abs(zero - end)));
            canvas.Box(box, bar.IsPartial ? OxyColor.FromAColor(77, colour) : colour);
        }

        if (figure.Y.Low < 0)
            frame.DrawZeroLine(0);
    }

    private void WriteLevel(Bar bar)
    {
        double away = (bar.Value < 0 ? 0.8 : -0.75) * canvas.Sizes.Small;
        canvas.Write(new(MiddleOf(bar), HeightOf(bar.Value) + away), bar.Label, canvas.Sizes.Small, Theme.Text);
    }

    /// <summary>That of a bar below zero stands on the zero line.</summary>
    private void WriteUpright(Bar bar, double size)
    {
        var foot = new ScreenPoint(MiddleOf(bar), HeightOf(Math.Max(bar.Value, 0)) - BesideBar);
        canvas.Write(foot, bar.Label, size, Theme.Text, HorizontalAlignment.Left, rotation: -90);
    }
}
