using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Draws bars with block characters, or else with symbols.</summary>
internal sealed class TerminalBars(TerminalPage page, BarFigure figure)
{
    private const string Eighths = " ▁▂▃▄▅▆▇█", Symbols = "#o+x@%&=*ABCDEFGHJKLMNPQ";

    private readonly TerminalStyle style = page.Style;

    private bool UsesBlocks => style.HasGraphicsFor(figure.SeriesNames.Length);

    internal void Draw()
    {
        page.AddLegend(figure.Legend.Select(series =>
            new LegendEntry(new(SymbolOf(series.Style), 2), TerminalStyle.LineColour(series.Style), series.Name)));
        CellGrid cells = page.LayOut(figure.Y)[0];
        foreach (Bar bar in figure.Bars.OrderBy(bar => Math.Abs(bar.Value)))
        {
            foreach (int column in ColumnsOf(bar, cells.Columns))
                DrawColumn(cells, column, bar);
        }

        page.AddPlot(figure.Y.Title, figure.Y, cells);
        page.AddAxis(figure.X);
    }

    private char SymbolOf(int series) => UsesBlocks ? '█' : Symbols[series % Symbols.Length];

    /// <summary>All bars have one width, with a column between slots where there is room.</summary>
    private IEnumerable<int> ColumnsOf(Bar bar, int columns)
    {
        double slot = figure.SlotWidth / (figure.X.High - figure.X.Low) * columns;
        int seriesCount = figure.SeriesNames.Length;
        int width = Math.Max(1, (int)(Math.Min(slot - 1, 0.85 * slot) / seriesCount));
        int first = (int)Math.Round(figure.X.Fraction(bar.X) * columns - width * seriesCount / 2.0) + bar.Series * width;
        return Enumerable.Range(first, width).Where(column => column >= 0 && column < columns);
    }

    private void DrawColumn(CellGrid cells, int column, Bar bar)
    {
        double zero = Math.Round(figure.Y.Fraction(0) * cells.Rows), end = figure.Y.Fraction(bar.Value) * cells.Rows;
        (double bottom, double top) = bar.Value < 0 ? (Math.Round(end), zero) : (zero, end);
        for (int up = (int)bottom; up < Math.Min(top, cells.Rows); up++)
        {
            double filled = Math.Min(1, top - up);
            char whole = bar.IsPartial ? style.Glyph('░', ':') : SymbolOf(bar.Series);
            char letter = UsesBlocks && !bar.IsPartial ? Eighths[(int)Math.Round(8 * filled)] : filled >= 0.5 ? whole : ' ';
            cells.Set(column, cells.Rows - 1 - up, letter, TerminalStyle.LineColour(bar.Series));
        }
    }
}
