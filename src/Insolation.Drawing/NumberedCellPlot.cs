namespace Insolation.Drawing;

/// <summary>Draws a few cells of colour, each with its value.</summary>
internal static class NumberedCellPlot
{
    private const double LeastDigits = 6;

    internal static void Draw(Canvas canvas, CarpetFigure figure, double top)
    {
        var frame = new PlotFrame(canvas, figure.X, [figure.Y], top, canvas.Sizes.Margin);
        frame.Draw(figure);

        OxyRect area = frame.Area;
        (double width, double height) = (area.Width / figure.ColumnCount, area.Height / figure.RowCount);
        double size = Math.Floor(Math.Min(canvas.Sizes.Small, Math.Min(height - 1, (width - 2) / canvas.Measure("100", 1))));
        for (int column = 0; column < figure.ColumnCount; column++)
        {
            for (int row = 0; row < figure.RowCount; row++)
            {
                ScreenPoint corner = Polyline.Round(new(area.Left + column * width + 1, area.Bottom - (row + 1) * height));
                DrawCell(new(corner.X, corner.Y, Math.Round(width - 1, 1), Math.Round(height - 1, 1)), figure.Values[column, row]);
            }
        }

        void DrawCell(OxyRect cell, double value)
        {
            canvas.Box(cell, double.IsNaN(value) ? Theme.Grid : Theme.Colour(figure.ColourOf(value)));
            if (double.IsNaN(value) || size < LeastDigits)
                return;
            OxyColor ink = figure.Colours.IsDarkAt(figure.Colours.BandOf(value)) ? OxyColors.White : Theme.Text;
            canvas.Write(cell.Center, FormattableString.Invariant($"{value:0}"), size, ink);
        }
    }
}
