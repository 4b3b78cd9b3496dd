namespace Insolation.Drawing;

/// <summary>Draws a map as one small picture, under a scale bar and an arrow to the north.</summary>
internal static class TerrainPlot
{
    internal static void Draw(Canvas canvas, TerrainFigure figure, double top)
    {
        // A strip of land keeps a few pixels across.
        double proportions = Math.Max(0.02, Math.Min(figure.GroundWidth / figure.GroundHeight, 50));
        var bar = new ColourBar(canvas, figure.Colours);
        var frame = new PlotFrame(canvas, figure.X, [figure.Y], top + canvas.Sizes.Line, bar.Room, proportions);
        frame.Draw(figure);
        OxyRect area = frame.Area;
        double barHeight = Math.Max(area.Height, 0.3 * canvas.Height), line = area.Top - 0.8 * canvas.Sizes.Line;
        bar.DrawBeside(new(area.Left, area.Center.Y - barHeight / 2, area.Width, barHeight));

        // Where a cell takes several pixels, it keeps its edges.
        byte[] picture = PalettePng.Of(figure.ColumnCount, figure.RowCount, (i, down) => figure.ColourAt(i, figure.RowCount - 1 - down));
        canvas.AddPicture(picture, area, isSharp: area.Width > 2 * figure.ColumnCount);

        double length = figure.ScaleBar.At / figure.GroundWidth * area.Width;
        double end = DrawScaleBar(canvas, new(area.Left, line), length, figure.ScaleBar.Label);
        if (figure.HasGaps && end + 8 * canvas.Sizes.Small < area.Right - 3 * canvas.Sizes.Line)
            end = bar.DrawKey(new(end + canvas.Sizes.Line, line), Palette.Missing, figure.GapName);
        DrawNorthArrow(canvas, new(Math.Max(area.Right - canvas.Sizes.Small / 2, end + 2 * canvas.Sizes.Line), line), figure.TrueNorth);
    }

    /// <summary>Returns where its label ends.</summary>
    private static double DrawScaleBar(Canvas canvas, ScreenPoint left, double length, string label)
    {
        ScreenVector along = new(length, 0), up = new(0, -3);
        canvas.Line([left + up, left - up, left + along - up, left + along + up], Theme.Text, 1.5);
        canvas.Write(new(left.X + length + 6, left.Y), label, canvas.Sizes.Label, Theme.Text, HorizontalAlignment.Left);
        return left.X + length + 6 + canvas.Measure(label, canvas.Sizes.Label);
    }

    private static void DrawNorthArrow(Canvas canvas, ScreenPoint middle, double degrees)
    {
        (double size, double turn) = (0.45 * canvas.Sizes.Line, degrees * Math.PI / 180);
        ScreenVector ahead = new(size * Math.Sin(turn), -size * Math.Cos(turn)), aside = new(-0.6 * ahead.Y, 0.6 * ahead.X);
        canvas.Fill([[middle + ahead, middle - ahead + aside, middle - ahead * 0.5, middle - ahead - aside]], Theme.Text);
        canvas.Write(new(middle.X - size - 2, middle.Y), "N", canvas.Sizes.Label, Theme.Text, HorizontalAlignment.Right);
    }
}
