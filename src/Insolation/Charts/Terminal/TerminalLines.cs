using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Terminal;

/// <summary>Draws curves in braille or with symbols.</summary>
internal static class TerminalLines
{
    private const string Symbols = "*o+x#@%&=ABCDEFGHJKLMNPQ";

    internal static void Draw(TerminalPage page, LineFigure figure)
    {
        bool usesBraille = page.Style.HasGraphicsFor(figure.Panels.Max(panel => panel.Curves.Length));
        page.AddLegend(figure.Legend.Select(curve =>
            new LegendEntry(usesBraille ? "──" : $"{SymbolOf(curve)}", CodeOf(curve), curve.Name)));

        CellGrid[] grids = page.LayOut([.. figure.Panels.Select(panel => panel.Y)]);
        foreach ((Panel panel, CellGrid cells) in figure.Panels.Zip(grids, (panel, cells) => (panel, cells)))
        {
            Curve[] zeroLine = panel.HasZeroLine ? [new("", [figure.X.Low, figure.X.High], [0, 0], 0, Stroke.Reference)] : [];
            foreach (Curve curve in zeroLine.Concat(Enumerable.Reverse(panel.Curves)))
            {
                if (usesBraille)
                    cells.DrawWithBraille(curve, figure.X, panel.Y, CodeOf(curve));
                else
                    cells.DrawWithSymbol(curve, figure.X, panel.Y, SymbolOf(curve), CodeOf(curve));
            }

            page.AddPlot(ChartText.Caption(panel.Y.Title, panel.Peak?.Text ?? ""), panel.Y, cells);
        }

        page.AddAxis(figure.X);
    }

    private static char SymbolOf(Curve curve) => curve.Stroke == Stroke.Reference ? '.' : Symbols[curve.Style % Symbols.Length];

    private static string CodeOf(Curve curve) =>
        curve.Stroke == Stroke.Reference ? TerminalStyle.Faint : TerminalStyle.LineColour(curve.Style);
}
