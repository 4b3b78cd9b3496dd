namespace Insolation;

internal static partial class ErrorIds
{
    internal const string NoSuchEvent = nameof(NoSuchEvent);
    internal const string UnknownEvent = nameof(UnknownEvent);
    internal const string WaitTimedOut = nameof(WaitTimedOut);
}
