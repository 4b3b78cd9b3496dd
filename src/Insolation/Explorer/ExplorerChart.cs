using Insolation.Charts.Files;
using Insolation.Figures;

namespace Insolation.Explorer;

/// <summary>Draws a chart at the size that the page keeps free for it.</summary>
internal static class ExplorerChart
{
    internal const int Width = 860, Height = 470;

    internal static string Draw(Figure figure) => Svg.Draw(figure, Width, Height);
}
