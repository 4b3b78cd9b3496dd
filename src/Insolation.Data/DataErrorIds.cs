namespace Insolation.Data;

/// <summary>The ids of errors from users' text and files. Scripts match on them, so none may change or go.</summary>
internal static class DataErrorIds
{
    internal const string AmbiguousAzimuth = nameof(AmbiguousAzimuth);
    internal const string AmbiguousField = nameof(AmbiguousField);
    internal const string AmbiguousPlace = nameof(AmbiguousPlace);
    internal const string ChecksumMismatch = nameof(ChecksumMismatch);
    internal const string DownloadFailed = nameof(DownloadFailed);
    internal const string FileInUse = nameof(FileInUse);
    internal const string FileNotFound = nameof(FileNotFound);
    internal const string FileTooLarge = nameof(FileTooLarge);
    internal const string GridMismatch = nameof(GridMismatch);
    internal const string InvalidAnswer = nameof(InvalidAnswer);
    internal const string InvalidColumn = nameof(InvalidColumn);
    internal const string InvalidCulture = nameof(InvalidCulture);
    internal const string InvalidDateFormat = nameof(InvalidDateFormat);
    internal const string InvalidDelimiter = nameof(InvalidDelimiter);
    internal const string InvalidDuration = nameof(InvalidDuration);
    internal const string InvalidEncoding = nameof(InvalidEncoding);
    internal const string InvalidHeader = nameof(InvalidHeader);
    internal const string InvalidJson = nameof(InvalidJson);
    internal const string InvalidNumber = nameof(InvalidNumber);
    internal const string InvalidOutputPath = nameof(InvalidOutputPath);
    internal const string InvalidPlace = nameof(InvalidPlace);
    internal const string InvalidRow = nameof(InvalidRow);
    internal const string InvalidSource = nameof(InvalidSource);
    internal const string InvalidTime = nameof(InvalidTime);
    internal const string InvalidTimeZone = nameof(InvalidTimeZone);
    internal const string InvalidUnit = nameof(InvalidUnit);
    internal const string InvalidUri = nameof(InvalidUri);
    internal const string InvalidXml = nameof(InvalidXml);
    internal const string LineTooLong = nameof(LineTooLong);
    internal const string MixedDateOrder = nameof(MixedDateOrder);
    internal const string NestedTooDeeply = nameof(NestedTooDeeply);
    internal const string NotATextFile = nameof(NotATextFile);
    internal const string OrbitTableNotFound = nameof(OrbitTableNotFound);
    internal const string RangeTooLarge = nameof(RangeTooLarge);
    internal const string ReadFailed = nameof(ReadFailed);
    internal const string RequestRefused = nameof(RequestRefused);
    internal const string SkippedDate = nameof(SkippedDate);
    internal const string SkippedTime = nameof(SkippedTime);
    internal const string SolutionNotInstalled = nameof(SolutionNotInstalled);
    internal const string TimeZoneNeeded = nameof(TimeZoneNeeded);
    internal const string TooManyColumns = nameof(TooManyColumns);
    internal const string TooManyErrors = nameof(TooManyErrors);
    internal const string TruncatedFile = nameof(TruncatedFile);
    internal const string UnknownCalendar = nameof(UnknownCalendar);
    internal const string UnknownCountry = nameof(UnknownCountry);
    internal const string UnknownPlace = nameof(UnknownPlace);
    internal const string UnknownSolution = nameof(UnknownSolution);
    internal const string UnrecognizedRecord = nameof(UnrecognizedRecord);
    internal const string WeatherUnavailable = nameof(WeatherUnavailable);
    internal const string WriteFailed = nameof(WriteFailed);
    internal const string WrongFormat = nameof(WrongFormat);
}
