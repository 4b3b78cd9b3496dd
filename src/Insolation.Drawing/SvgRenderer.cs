namespace Insolation.Drawing;

/// <summary>The way in, which the module finds by name.</summary>
public sealed class SvgRenderer : IFigureRenderer
{
    /// <inheritdoc/>
    public string Render(Figure figure, int width, int height)
    {
        using var canvas = new Canvas(new MemoryStream(), width, height);
        double top = new TitleBlock(canvas).Draw(figure);
        switch (figure)
        {
            case LineFigure lines:
                LinePlot.Draw(canvas, lines, top);
                break;
            case ContourFigure contours:
                new ContourPlot(canvas, contours, top).Draw();
                break;
            case CarpetFigure { ShowsNumbers: true } table:
                NumberedCellPlot.Draw(canvas, table, top);
                break;
            case TerrainFigure map:
                TerrainPlot.Draw(canvas, map, top);
                break;
            case CarpetFigure carpet:
                CarpetPlot.Draw(canvas, carpet, top);
                break;
            case BarFigure bars:
                new BarPlot(canvas, bars, top).Draw();
                break;
            case SkyFigure sky:
                new SkyPlot(canvas, sky, top).Draw();
                break;
        }

        return canvas.Finish(figure);
    }
}
