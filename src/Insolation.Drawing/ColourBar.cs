namespace Insolation.Drawing;

/// <summary>The key to a colour scale, at the right of a plot.</summary>
internal sealed class ColourBar(Canvas canvas, ColourScale colours)
{
    private readonly Sizes sizes = canvas.Sizes;
    private readonly double labelWidth = colours.Levels.Max(level => canvas.Measure(level.Label, canvas.Sizes.Label));

    /// <summary>What it takes between the plot and the edge of the picture.</summary>
    internal double Room => Gap + BarWidth + labelWidth + BesideLabels + sizes.Text / 2 + sizes.Margin;

    /// <summary>Between the plot and the bar.</summary>
    internal double Gap => Math.Round(0.9 * sizes.Margin);

    private double BarWidth => 6 + sizes.Margin / 2;

    private double KeySide => sizes.Small + 0.1 * sizes.Margin;

    /// <summary>From the bar's edge to the middle of the title, less the labels.</summary>
    private double BesideLabels => sizes.Text + 0.45 * sizes.Margin + 0.5;

    /// <summary>Draws a sample of a colour that is not on the scale, with its name, and returns where that ends.</summary>
    internal double DrawKey(ScreenPoint left, int colour, string name)
    {
        canvas.Box(new(Math.Round(left.X), Math.Round(left.Y - KeySide / 2), KeySide, KeySide), Theme.Colour(colour));
        canvas.Write(new(left.X + 1.4 * KeySide, left.Y), name, sizes.Small, Theme.Quiet, HorizontalAlignment.Left);
        return left.X + KeyWidth(name);
    }

    internal double KeyWidth(string name) => 1.4 * KeySide + canvas.Measure(name, sizes.Small);

    internal void DrawBeside(OxyRect plot)
    {
        double left = plot.Right + Gap;
        double bandHeight = plot.Height / colours.BandCount;
        for (int band = 0; band < colours.BandCount; band++)
        {
            var upward = new OxyRect(left, plot.Top, BarWidth, Math.Round(plot.Height - band * bandHeight, 1));
            canvas.Box(upward, Theme.Colour(colours.ColourOfBand(band)));
        }

        int stride = (int)Math.Ceiling(sizes.Line / bandHeight);
        for (int level = colours.ZeroLevel % stride; level <= colours.BandCount; level += stride)
        {
            var at = new ScreenPoint(left + BarWidth + 2 + sizes.Margin / 5, plot.Bottom - level * bandHeight);
            canvas.Write(at, colours.Levels[level].Label, sizes.Label, Theme.Quiet, HorizontalAlignment.Left);
        }

        var middle = new ScreenPoint(left + BarWidth + labelWidth + BesideLabels, plot.Center.Y);
        new UprightTitle(canvas, colours.Title, plot.Height + 3 * sizes.Line).Draw(middle);
    }
}
