namespace Insolation.Data;

/// <summary>The ids of errors from users' text and files. Scripts match on them, so none may change or go.</summary>
internal static partial class DataErrorIds
{
    internal const string AmbiguousField = nameof(AmbiguousField);
    internal const string ChecksumMismatch = nameof(ChecksumMismatch);
    internal const string DownloadFailed = nameof(DownloadFailed);
    internal const string FileNotFound = nameof(FileNotFound);
    internal const string FileTooLarge = nameof(FileTooLarge);
    internal const string GridMismatch = nameof(GridMismatch);
    internal const string InvalidCulture = nameof(InvalidCulture);
    internal const string InvalidDelimiter = nameof(InvalidDelimiter);
    internal const string InvalidDuration = nameof(InvalidDuration);
    internal const string InvalidEncoding = nameof(InvalidEncoding);
    internal const string InvalidHeader = nameof(InvalidHeader);
    internal const string InvalidNumber = nameof(InvalidNumber);
    internal const string InvalidOutputPath = nameof(InvalidOutputPath);
    internal const string InvalidRow = nameof(InvalidRow);
    internal const string InvalidSource = nameof(InvalidSource);
    internal const string InvalidTime = nameof(InvalidTime);
    internal const string InvalidTimeZone = nameof(InvalidTimeZone);
    internal const string LineTooLong = nameof(LineTooLong);
    internal const string MixedDateOrder = nameof(MixedDateOrder);
    internal const string NotATextFile = nameof(NotATextFile);
    internal const string OrbitTableNotFound = nameof(OrbitTableNotFound);
    internal const string RangeTooLarge = nameof(RangeTooLarge);
    internal const string ReadFailed = nameof(ReadFailed);
    internal const string SkippedDate = nameof(SkippedDate);
    internal const string SkippedTime = nameof(SkippedTime);
    internal const string SolutionNotInstalled = nameof(SolutionNotInstalled);
    internal const string UnknownCalendar = nameof(UnknownCalendar);
    internal const string UnknownSolution = nameof(UnknownSolution);
    internal const string UnrecognizedRecord = nameof(UnrecognizedRecord);
    internal const string WriteFailed = nameof(WriteFailed);
}
