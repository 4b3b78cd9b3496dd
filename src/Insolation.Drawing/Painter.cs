namespace Insolation.Drawing;

/// <summary>The way in, which the module finds by name.</summary>
internal static class Painter
{
    /// <summary>The figure as an svg element, at a size in pixels.</summary>
    internal static string Draw(Figure figure, int width, int height)
    {
        using var canvas = new Canvas(new MemoryStream(), width, height);
        double top = TitleBlock.Draw(canvas, figure);
        switch (figure)
        {
            case LineFigure lines:
                LinePlot.Draw(canvas, lines, top);
                break;
            case SurfaceFigure surface:
                new SurfacePlot(canvas, surface, top).Draw();
                break;
            case SkyFigure sky:
                new SkyPlot(canvas, sky, top).Draw();
                break;
        }

        return canvas.Finish(figure);
    }
}
