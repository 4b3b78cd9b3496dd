namespace Insolation.Charts.Labels;

/// <summary>The errors that many steps of a chart can end in.</summary>
internal static class ChartError
{
    internal static InsolationException DoesNotFit(string cause, string fix) => new(CmdletErrorIds.ChartDoesNotFit, $"{cause} {fix}");

    internal static InsolationException NothingToDraw(string cause, string fix) => new(CmdletErrorIds.NothingToChart, $"{cause} {fix}");
}
