using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Draws a quantity over a plane, in colours or else in shades.</summary>
internal sealed class TerminalBands(TerminalPage page, PlaneFigure figure)
{
    private readonly TerminalStyle style = page.Style;
    private readonly ColourScale colours = figure.Colours;
    private readonly BandShades shades = new(figure.Colours, page.Style);

    /// <summary>In the table of sunlit shares a gap is the night, and so is left blank.</summary>
    private readonly char gapShade = figure is CarpetFigure { ShowsNumbers: true } ? ' ' : '?';

    internal void Draw()
    {
        page.AddLegend(figure.Keys.Select(EntryOf).Concat(style.Colour ? ColourEntries() : shades.Legend()));
        CellGrid cells = page.LayOut(figure.Y)[0];
        for (int column = 0; column < cells.Columns; column++)
        {
            for (int row = 0; row < cells.Rows; row++)
                Paint(cells, column, row);
        }

        string caption = figure is TerrainFigure ? colours.Title : $"{colours.Title} by {ChartText.InSentence(figure.Y.Title)}";
        if (figure is ContourFigure { Best: { } best })
        {
            int row = cells.Rows - 1 - CellGrid.CellOf(figure.Y, best.Y, cells.Rows);
            cells.Set(CellGrid.CellOf(figure.X, best.X, cells.Columns), row, 'X', TerminalStyle.Inverse);
            caption = ChartText.Caption(figure.Y.Title, "X " + best.Text);
        }

        page.AddPlot(caption, figure.Y, cells);
        page.AddAxis(figure.X);
    }

    private LegendEntry EntryOf((int Colour, string Name) key) =>
        new(style.Colour ? "  " : key.Colour == Palette.Missing && gapShade == '?' ? "??" : "[ ]", style.Background(key.Colour), key.Name);

    /// <summary>Each colour by the value at which it starts. Of many, every second is named, and zero among them.</summary>
    private IEnumerable<LegendEntry> ColourEntries() =>
        from band in Enumerable.Range(0, colours.BandCount)
        where colours.BandCount <= 9 || (band - colours.ZeroLevel) % 2 == 0
        select new LegendEntry("  ", style.Background(colours.ColourOfBand(band)), colours.Levels[band].Label);

    private void Paint(CellGrid cells, int column, int row)
    {
        // An upper half block in two colours gives twice as many rows.
        if (style is { Unicode: true, Colour: true })
            cells.Set(column, row, '▀', $"{style.Foreground(ColourAt(0.25, 0.5))};{style.Background(ColourAt(0.75, 0.5))}");
        else if (style.Colour)
            cells.Set(column, row, ' ', style.Background(ColourAt(0.5, 1)));
        else
            cells.Set(column, row, ValueAt(0.5, 1) switch { null => ' ', double.NaN => gapShade, { } value => shades.Of(value) }, null);

        int ColourAt(double down, double rows) => figure.ColourOf(ValueAt(down, rows));

        double? ValueAt(double down, double rows)
        {
            double width = figure.X.High - figure.X.Low, height = figure.Y.High - figure.Y.Low;
            double x = figure.X.Low + width * (column + 0.5) / cells.Columns;
            double y = figure.Y.High - height * (row + down) / cells.Rows;
            return figure.ValueAround(x, y, width / cells.Columns, height * rows / cells.Rows);
        }
    }
}
