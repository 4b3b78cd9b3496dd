namespace Insolation.Drawing;

/// <summary>The title, the subtitle and the legend, above the plot. While there is room, each wraps rather than be cut.</summary>
internal sealed class TitleBlock(Canvas canvas)
{
    private const HorizontalAlignment Left = HorizontalAlignment.Left;

    private readonly Sizes sizes = canvas.Sizes;
    private readonly double room = canvas.Width - 2 * canvas.Sizes.Margin;

    /// <summary>The middle of the last line that was written.</summary>
    private double y = 1.4 * canvas.Sizes.Margin + Math.Max(0, canvas.Sizes.Title / 2 - 0.55 * canvas.Sizes.Margin);

    private double Swatch => 2 * sizes.Label - 2;

    private double Gap => sizes.Label / 2;

    /// <summary>Returns where the plot may begin.</summary>
    internal double Draw(Figure figure)
    {
        if (figure.IsBare)
            y = -sizes.Line / 2;
        else
            DrawTitle(figure.Title);
        if (figure.Subtitle.Length > 0)
            DrawSubtitle(figure.Subtitle);
        if (figure.Legend is { Length: > 0 } entries)
            DrawLegend(entries);
        return Math.Round(y + sizes.Line + 2);
    }

    private int LinesIn(double shareOfHeight) => Math.Max(1, (int)(canvas.Height * shareOfHeight / sizes.Line));

    private void DrawTitle(string title)
    {
        double fittingSize = Math.Floor(room / canvas.Measure(title, 1, FontWeights.Bold));
        double size = Math.Max(sizes.Label + 1, Math.Min(sizes.Title, fittingSize));
        y -= size + 3;
        foreach (string line in canvas.Wrap(title, size, room, 2, FontWeights.Bold))
            canvas.Write(new(sizes.Margin, y += size + 3), line, size, Theme.Text, Left, FontWeights.Bold);
    }

    private void DrawSubtitle(string subtitle)
    {
        double size = canvas.Measure(subtitle, sizes.Label) > room ? sizes.Small : sizes.Label;
        y += sizes.Line - size - 1;
        foreach (string line in canvas.Wrap(subtitle, size, room, Math.Min(4, LinesIn(0.2))))
            canvas.Write(new(sizes.Margin, y += size + 3), line, size, Theme.Quiet, Left);
    }

    private void DrawLegend(Curve[] entries)
    {
        // A long legend has its names cut so that it leaves the plot most of the height.
        int mostLines = LinesIn(0.3);
        string[] names = NamesWithin(entries, room);
        if (Flow(names).Last().Line > mostLines)
            names = NamesWithin(entries, room / Math.Ceiling((double)entries.Length / mostLines) - sizes.Margin);

        (double X, int Line)[] places = [.. Flow(names)];
        y += sizes.Margin / 4;
        for (int i = 0; i < entries.Length; i++)
        {
            var left = new ScreenPoint(sizes.Margin + places[i].X, y + places[i].Line * sizes.Line);
            DrawSwatch(entries[i], left);
            canvas.Write(new(left.X + Swatch + Gap, left.Y), names[i], sizes.Label, Theme.Text, Left);
        }

        y += places.Last().Line * sizes.Line;
    }

    private string[] NamesWithin(Curve[] entries, double entryWidth) =>
        Array.ConvertAll(entries, curve => canvas.Fit(curve.Name, sizes.Label, Math.Max(2 * sizes.Label, entryWidth - Swatch - Gap)));

    /// <summary>Where each entry starts, with the lines counted from 1.</summary>
    private IEnumerable<(double X, int Line)> Flow(string[] names)
    {
        (double x, int line) = (double.PositiveInfinity, 0);
        foreach (double width in names.Select(name => Swatch + Gap + canvas.Measure(name, sizes.Label)))
        {
            if (x + width > room)
                (x, line) = (0, line + 1);
            yield return (x, line);
            x += width + sizes.Margin;
        }
    }

    private void DrawSwatch(Curve curve, ScreenPoint left)
    {
        (double right, double side) = (left.X + Swatch, sizes.Label);
        if (curve.Stroke == Stroke.Dots)
            canvas.Disc(new(right - 5, left.Y), 4, Theme.Colour(curve), OxyColors.Undefined);
        else if (curve.Stroke == Stroke.Bar)
            canvas.Box(new(Math.Round(right - side), left.Y - side / 2, side, side), Theme.BarColour(curve.Style));
        else
            canvas.Line([left, new(right, left.Y)], Theme.Colour(curve), Theme.WidthOf(curve), Theme.DashesOf(curve));
    }
}
