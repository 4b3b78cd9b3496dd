namespace Insolation.Drawing;

/// <summary>The title, the subtitle and the legend, above the plot.</summary>
internal static class TitleBlock
{
    private const double Swatch = 26, Gap = 7, Spacing = 20, LineHeight = 22;
    private const HorizontalAlignment Left = HorizontalAlignment.Left;

    /// <summary>Returns where the plot may begin.</summary>
    internal static double Draw(Canvas canvas, Figure figure)
    {
        double room = canvas.Width - 2 * Theme.Margin;
        double y = Theme.Margin + 8;
        DrawTitle(canvas, figure.Title, y, room);
        if (figure.Subtitle.Length > 0)
        {
            y += LineHeight + 2;
            double size = canvas.Measure(figure.Subtitle, Theme.LabelSize) > room ? Theme.SmallSize : Theme.LabelSize;
            canvas.Write(new(Theme.Margin, y), canvas.Fit(figure.Subtitle, size, room), size, Theme.Quiet, Left);
        }

        Curve[] entries = figure switch
        {
            LineFigure lines => lines.Legend,
            BarFigure bars => bars.Legend,
            SkyFigure { Paths.Length: > 1 } sky => sky.Paths,
            _ => [],
        };
        if (entries.Length > 0)
            y = DrawLegend(canvas, entries, y + 5, room);
        return y + LineHeight + 2;
    }

    private static void DrawTitle(Canvas canvas, string title, double y, double room)
    {
        double fittingSize = Math.Floor(room / canvas.Measure(title, 1, FontWeights.Bold));
        double size = Math.Max(Theme.LabelSize, Math.Min(Theme.TitleSize, fittingSize));
        canvas.Write(new(Theme.Margin, y), canvas.Fit(title, size, room, FontWeights.Bold), size, Theme.Text, Left, FontWeights.Bold);
    }

    /// <summary>Returns the height of its last line.</summary>
    private static double DrawLegend(Canvas canvas, Curve[] entries, double y, double room)
    {
        // A long legend has its names cut so that it leaves the plot most of the height.
        double mostLines = Math.Max(1, Math.Floor(canvas.Height * 0.3 / LineHeight));
        double widestName = Math.Max(30, room / Math.Ceiling(entries.Length / mostLines) - Swatch - Gap - Spacing);
        double x = double.PositiveInfinity;
        foreach (Curve curve in entries)
        {
            string name = canvas.Fit(curve.Name, Theme.LabelSize, widestName);
            double width = Swatch + Gap + canvas.Measure(name, Theme.LabelSize);
            if (x + width > Theme.Margin + room)
                (x, y) = (Theme.Margin, y + LineHeight);
            DrawSwatch(canvas, curve, x, y);
            canvas.Write(new(x + Swatch + Gap, y), name, Theme.LabelSize, Theme.Text, Left);
            x += width + Spacing;
        }

        return y;
    }

    private static void DrawSwatch(Canvas canvas, Curve curve, double x, double y)
    {
        if (curve.Stroke == Stroke.Dots)
            canvas.Disc(new(x + Swatch - 5, y), 4, Theme.Colour(curve), OxyColors.Undefined);
        else if (curve.Stroke == Stroke.Bar)
            canvas.Box(new(Math.Round(x + Swatch - 14), y - 7, 14, 14), Theme.BarColour(curve.Style));
        else
            canvas.Line([new(x, y), new(x + Swatch, y)], Theme.Colour(curve), Theme.WidthOf(curve), Theme.DashesOf(curve));
    }
}
