using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Draws a figure as lines of text, no wider and no more than a size allows.</summary>
internal static class TerminalChart
{
    /// <summary>The lines that a figure takes where there is room.</summary>
    internal static int UsualHeight(Figure figure) => 18 + 6 * (figure is LineFigure lines ? lines.Panels.Length : 2);

    internal static List<string> Draw(Figure figure, TerminalStyle style, int width, int height)
    {
        var page = new TerminalPage(style, width, height);
        page.AddHeading(figure.Title, TerminalStyle.Bold);
        if (figure.Subtitle.Length > 0)
            page.AddHeading(figure.Subtitle, TerminalStyle.Faint);

        if (figure is LineFigure lines)
            TerminalLines.Draw(page, lines);
        else
            new TerminalBands(page, (ContourFigure)figure).Draw();
        return page.Lines;
    }
}
