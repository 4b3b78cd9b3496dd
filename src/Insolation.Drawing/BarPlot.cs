namespace Insolation.Drawing;

/// <summary>Draws bars, each with its value where all of those fit.</summary>
internal sealed class BarPlot(Canvas canvas, BarFigure figure, double top)
{
    private const double ShareOfSlot = 0.76, WidestBar = 120;

    private readonly PlotFrame frame = new(canvas, figure.X, [figure.Y], top, Theme.Margin + 14);

    internal void Draw()
    {
        frame.HideVerticalGridlines();
        frame.Draw(Paint);
    }

    private void Paint()
    {
        double slot = figure.SlotWidth / (figure.X.High - figure.X.Low) * frame.Area.Width;
        int seriesCount = figure.SeriesNames.Length;
        double width = Math.Min(WidestBar, ShareOfSlot * slot / seriesCount);
        double labelRoom = seriesCount == 1 ? slot - 4 : width - 1;
        bool labelsFit = figure.Bars.All(bar => canvas.Measure(bar.Label, Theme.SmallSize) <= labelRoom);
        double zero = frame.Place(figure.X.Low, 0).Y;
        foreach (Bar bar in figure.Bars)
        {
            ScreenPoint end = frame.Place(bar.X, bar.Value);
            double left = end.X + (bar.Series - seriesCount / 2.0) * width;
            OxyColor colour = Theme.BarColour(bar.Series);
            var box = new OxyRect(Tenths(left), Tenths(Math.Min(zero, end.Y)), Tenths(width), Tenths(Math.Abs(zero - end.Y)));
            canvas.Box(box, bar.IsPartial ? OxyColor.FromAColor(77, colour) : colour);
            if (labelsFit)
                canvas.Write(new(left + width / 2, end.Y + (bar.Value < 0 ? 10 : -9)), bar.Label, Theme.SmallSize, Theme.Text);
        }

        if (figure.Y.Low < 0)
            frame.DrawZeroLine(0);
    }

    private static double Tenths(double pixels) => Math.Round(pixels, 1);
}
