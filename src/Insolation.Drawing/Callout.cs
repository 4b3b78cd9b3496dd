namespace Insolation.Drawing;

/// <summary>A dot with a text above it, or below it where the plot ends.</summary>
internal static class Callout
{
    private const double Distance = 19, HalfHeight = 10;

    internal static void Draw(Canvas canvas, OxyRect plot, ScreenPoint at, string text, OxyColor colour)
    {
        string shown = canvas.Fit(text, Theme.LabelSize, plot.Width - 12, FontWeights.Bold);
        double halfWidth = canvas.Measure(shown, Theme.LabelSize, FontWeights.Bold) / 2 + 5;
        double x = Math.Max(plot.Left + halfWidth + 1, Math.Min(plot.Right - halfWidth, at.X));
        double y = at.Y - plot.Top < HalfHeight ? at.Y + Distance : at.Y - Distance;

        var box = new OxyRect(Math.Round(x - halfWidth), Math.Round(y - HalfHeight), Math.Round(2 * halfWidth), 2 * HalfHeight);
        canvas.Box(box, OxyColor.FromAColor(204, OxyColors.White));
        canvas.Write(new(x, y), shown, Theme.LabelSize, Theme.Text, weight: FontWeights.Bold);
        canvas.Disc(at, 5.5, colour, OxyColors.White, 1.5);
    }
}
