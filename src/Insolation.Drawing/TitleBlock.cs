namespace Insolation.Drawing;

/// <summary>The title, the subtitle and the legend, above the plot.</summary>
internal static class TitleBlock
{
    private const double Swatch = 26, Gap = 7, Spacing = 20, LineHeight = 22;

    /// <summary>Returns where the plot may begin.</summary>
    internal static double Draw(Canvas canvas, Figure figure)
    {
        double room = canvas.Width - 2 * Ink.Margin, y = Ink.Margin + 8;
        double size = Math.Max(Ink.LabelSize, Math.Min(Ink.TitleSize, Math.Floor(room / canvas.Measure(figure.Title, 1, bold: true))));
        canvas.Write(new(Ink.Margin, y), canvas.Fit(figure.Title, size, room, bold: true), size, Ink.Text, HorizontalAlignment.Left, bold: true);
        if (figure.Subtitle.Length > 0)
        {
            size = canvas.Measure(figure.Subtitle, Ink.LabelSize) > room ? Ink.SmallSize : Ink.LabelSize;
            canvas.Write(new(Ink.Margin, y += LineHeight + 2), canvas.Fit(figure.Subtitle, size, room), size, Ink.Quiet, HorizontalAlignment.Left);
        }

        Curve[] entries = figure switch
        {
            LineFigure lines => lines.Legend,
            SkyFigure { Paths.Length: > 1 } sky => sky.Paths,
            _ => [],
        };
        return Legend(canvas, entries, y + (entries.Length > 0 ? 5 : 0), room) + LineHeight + 2;
    }

    private static double Legend(Canvas canvas, Curve[] entries, double y, double room)
    {
        // A long legend has its names cut so that it leaves the plot most of the height.
        double lines = Math.Max(1, Math.Floor(canvas.Height * 0.3 / LineHeight)), x = double.PositiveInfinity;
        double widest = Math.Max(30, room / Math.Ceiling(entries.Length / lines) - Swatch - Gap - Spacing);
        foreach (Curve curve in entries)
        {
            string name = canvas.Fit(curve.Name, Ink.LabelSize, widest);
            double width = Swatch + Gap + canvas.Measure(name, Ink.LabelSize);
            if (x + width > Ink.Margin + room)
                (x, y) = (Ink.Margin, y + LineHeight);
            if (curve.Stroke == Stroke.Dots)
                canvas.Disc(new(x + Swatch - 5, y), 4, Ink.Of(curve), OxyColors.Undefined);
            else
                canvas.Line([new(x, y), new(x + Swatch, y)], Ink.Of(curve), Ink.WidthOf(curve), Ink.DashesOf(curve));
            canvas.Write(new(x + Swatch + Gap, y), name, Ink.LabelSize, Ink.Text, HorizontalAlignment.Left);
            x += width + Spacing;
        }

        return y;
    }
}
