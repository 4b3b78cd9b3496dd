using Insolation.Charts.Files;
using Insolation.Charts.Input;
using Insolation.Charts.Plans;

namespace Insolation.Explorer;

/// <summary>Draws a chart at the size that the page keeps free for it.</summary>
internal static class ExplorerChart
{
    private const int Width = 860, Height = 470;

    internal static string Draw(ChartTable table, ChartKind kind) => Svg.Draw(new ChartPlanner(table).Plan(kind), Width, Height);
}
