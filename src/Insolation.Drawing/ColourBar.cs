namespace Insolation.Drawing;

/// <summary>The key to a colour scale, at the right of a plot.</summary>
internal sealed class ColourBar(Canvas canvas, ColourScale colours)
{
    private const double Gap = 18, BarWidth = 16, LabelSpacing = 22;

    private readonly double labelWidth = colours.Levels.Max(level => canvas.Measure(level.Label, Theme.LabelSize));

    /// <summary>What it takes between the plot and the edge of the picture.</summary>
    internal double Room => Gap + BarWidth + labelWidth + 32 + Theme.Margin;

    internal void DrawBeside(OxyRect plot)
    {
        double left = plot.Right + Gap;
        double bandHeight = plot.Height / colours.BandCount;
        for (int band = 0; band < colours.BandCount; band++)
        {
            var upward = new OxyRect(left, plot.Top, BarWidth, Math.Round(plot.Height - band * bandHeight, 1));
            canvas.Box(upward, Theme.Colour(colours.ColourOfBand(band)));
        }

        int stride = (int)Math.Ceiling(LabelSpacing / bandHeight);
        for (int level = colours.ZeroLevel % stride; level <= colours.BandCount; level += stride)
        {
            var at = new ScreenPoint(left + BarWidth + 6, plot.Bottom - level * bandHeight);
            canvas.Write(at, colours.Levels[level].Label, Theme.LabelSize, Theme.Quiet, HorizontalAlignment.Left);
        }

        string title = canvas.Fit(colours.Title, Theme.TextSize, plot.Height + 40);
        canvas.Write(new(left + BarWidth + labelWidth + 24, plot.Center.Y), title, Theme.TextSize, Theme.Text, rotation: -90);
    }
}
