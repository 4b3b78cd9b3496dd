using System.Text;

namespace Insolation.Drawing;

/// <summary>Draws cells of colour. Those of one colour make one path, which keeps a year of hours to a small file.</summary>
internal static class CarpetPlot
{
    internal static void Draw(Canvas canvas, CarpetFigure figure, double top)
    {
        var bar = new ColourBar(canvas, figure.Colours);
        var frame = new PlotFrame(canvas, figure.X, [figure.Y], top, bar.Room);
        frame.Draw(figure);
        bar.DrawBeside(frame.Area);

        // The paths count in cells from the lower left corner.
        OxyRect area = frame.Area;
        (double width, double height) = (area.Width / figure.ColumnCount, area.Height / figure.RowCount);
        string transform = FormattableString.Invariant($"translate({area.Left},{area.Bottom}) scale({width:0.######},{-height:0.######})");
        foreach (KeyValuePair<int, StringBuilder> path in PathsByColour(figure))
            canvas.AddSharpPath(path.Value.ToString(), transform, Theme.Colour(path.Key));

        double x = Math.Min(area.Right + bar.Gap, canvas.Width - 3 - bar.KeyWidth(figure.GapName));
        double y = frame.TitleLine - 0.85 * canvas.Sizes.Line;
        foreach ((int colour, string name) in figure.Keys)
        {
            bar.DrawKey(new(x, y), colour, name);
            y += canvas.Sizes.Line - 2;
        }
    }

    /// <summary>A rectangle for each unbroken stretch of one colour within a column.</summary>
    private static SortedDictionary<int, StringBuilder> PathsByColour(CarpetFigure figure)
    {
        SortedDictionary<int, StringBuilder> paths = [];
        for (int column = 0; column < figure.ColumnCount; column++)
        {
            for (int first = 0, end = 0; first < figure.RowCount; first = end)
            {
                int colour = figure.ColourAt(column, first);
                while (end < figure.RowCount && figure.ColourAt(column, end) == colour)
                    end++;
                if (!paths.TryGetValue(colour, out StringBuilder? path))
                    paths[colour] = path = new();
                path.Append(FormattableString.Invariant($"M{column} {first}h1v{end - first}h-1z"));
            }
        }

        return paths;
    }
}
