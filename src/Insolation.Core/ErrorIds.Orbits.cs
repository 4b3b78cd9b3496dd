namespace Insolation;

internal static partial class ErrorIds
{
    internal const string ChecksumMismatch = nameof(ChecksumMismatch);
    internal const string DownloadFailed = nameof(DownloadFailed);
    internal const string InvalidOrbitTable = nameof(InvalidOrbitTable);
    internal const string InvalidSource = nameof(InvalidSource);
    internal const string KyearOutOfRange = nameof(KyearOutOfRange);
    internal const string OrbitTableNotFound = nameof(OrbitTableNotFound);
    internal const string SolutionNotInstalled = nameof(SolutionNotInstalled);
    internal const string UnknownSolution = nameof(UnknownSolution);
}
