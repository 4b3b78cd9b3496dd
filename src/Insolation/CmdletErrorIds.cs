namespace Insolation;

/// <summary>The ids of errors from cmdlets and charts. Scripts match on them, so none may change or go.</summary>
internal static partial class CmdletErrorIds
{
    internal const string ChartDoesNotFit = nameof(ChartDoesNotFit);
    internal const string ChartTooLarge = nameof(ChartTooLarge);
    internal const string DrawingUnavailable = nameof(DrawingUnavailable);
    internal const string FileReadOnly = nameof(FileReadOnly);
    internal const string NoClobber = nameof(NoClobber);
    internal const string NotAGrid = nameof(NotAGrid);
    internal const string NothingToChart = nameof(NothingToChart);
    internal const string PortUnavailable = nameof(PortUnavailable);
    internal const string UnknownEvent = nameof(UnknownEvent);
    internal const string UnknownFileType = nameof(UnknownFileType);
    internal const string UnknownOrbit = nameof(UnknownOrbit);
    internal const string WaitTimedOut = nameof(WaitTimedOut);
}
