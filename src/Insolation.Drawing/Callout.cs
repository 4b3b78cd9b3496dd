namespace Insolation.Drawing;

/// <summary>A dot with a text above it, or below it where the plot ends.</summary>
internal sealed class Callout
{
    private const double Distance = 19, HalfHeight = 10;

    private readonly Canvas canvas;
    private readonly ScreenPoint dot, middle;
    private readonly string text;

    internal Callout(Canvas canvas, OxyRect plot, ScreenPoint dot, string text)
    {
        (this.canvas, this.dot) = (canvas, dot);
        this.text = canvas.Fit(text, Theme.LabelSize, plot.Width - 12, FontWeights.Bold);
        double halfWidth = canvas.Measure(this.text, Theme.LabelSize, FontWeights.Bold) / 2 + 5;
        double x = Math.Max(plot.Left + halfWidth + 1, Math.Min(plot.Right - halfWidth, dot.X));
        middle = new(x, dot.Y - plot.Top < HalfHeight ? dot.Y + Distance : dot.Y - Distance);
        Box = new(Math.Round(x - halfWidth), Math.Round(middle.Y - HalfHeight), Math.Round(2 * halfWidth), 2 * HalfHeight);
    }

    /// <summary>What the text covers.</summary>
    internal OxyRect Box { get; }

    internal void Draw(OxyColor colour)
    {
        canvas.Box(Box, OxyColor.FromAColor(204, OxyColors.White));
        canvas.Write(middle, text, Theme.LabelSize, Theme.Text, weight: FontWeights.Bold);
        canvas.Disc(dot, 5.5, colour, OxyColors.White, 1.5);
    }
}
