namespace Insolation;

internal static partial class ErrorIds
{
    internal const string ChartDoesNotFit = nameof(ChartDoesNotFit);
    internal const string ChartTooLarge = nameof(ChartTooLarge);
    internal const string DrawingUnavailable = nameof(DrawingUnavailable);
    internal const string NothingToChart = nameof(NothingToChart);
    internal const string PortUnavailable = nameof(PortUnavailable);
}
