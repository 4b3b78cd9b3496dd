using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Draws a quantity over a plane, in colours or else in shades.</summary>
internal sealed class TerminalBands(TerminalPage page, ContourFigure figure)
{
    private const int Dark = -1;

    private readonly TerminalStyle style = page.Style;
    private readonly ColourScale colours = figure.Colours;
    private readonly string shades = page.Style.Unicode ? "·░▒▓█" : ".:-=+*#%@";

    /// <summary>Without colour there are fewer shades than bands, so several bands share one.</summary>
    private int BandsPerShade => style.Colour ? 1 : (colours.BandCount + shades.Length - 1) / shades.Length;

    private int ShadeCount => (colours.BandCount + BandsPerShade - 1) / BandsPerShade;

    internal void Draw()
    {
        page.AddLegend(Legend());
        CellGrid cells = page.LayOut(figure.Y)[0];
        for (int column = 0; column < cells.Columns; column++)
        {
            for (int row = 0; row < cells.Rows; row++)
                Paint(cells, column, row);
        }

        page.AddPlot($"{colours.Title} by {ChartText.InSentence(figure.Y.Title)}", figure.Y, cells);
        page.AddAxis(figure.X);
    }

    private IEnumerable<LegendEntry> Legend()
    {
        if (figure.Darkness is not null)
            yield return new(style.Colour ? "  " : "[ ]", Background(Dark), figure.DarkName);
        for (int shade = 0; shade < ShadeCount; shade += ShadeCount > 9 ? 2 : 1)
        {
            int band = shade * BandsPerShade;
            yield return new(new(ShadeOf(band), 2), Background(band), colours.Levels[band].Label + (style.Colour ? "" : "+"));
        }
    }

    private void Paint(CellGrid cells, int column, int row)
    {
        // An upper half block in two colours gives twice as many rows.
        if (style is { Unicode: true, Colour: true })
            cells.Set(column, row, '▀', $"{style.Foreground(ColourOf(BandAt(0.25)))};{Background(BandAt(0.75))}");
        else
            cells.Set(column, row, ShadeOf(BandAt(0.5)), Background(BandAt(0.5)));

        int BandAt(double down)
        {
            double x = figure.X.Low + (figure.X.High - figure.X.Low) * (column + 0.5) / cells.Columns;
            double y = figure.Y.High - (figure.Y.High - figure.Y.Low) * (row + down) / cells.Rows;
            return figure.IsDarkAt(x, y) ? Dark : colours.BandOf(figure.ValueAt(x, y));
        }
    }

    private char ShadeOf(int band) =>
        band == Dark || style.Colour ? ' ' : shades[band / BandsPerShade * (shades.Length - 1) / Math.Max(1, ShadeCount - 1)];

    private int ColourOf(int band) => band == Dark ? Palette.Night : colours.ColourOfBand(band);

    private string? Background(int band) => style.Colour ? style.Background(ColourOf(band)) : null;
}
