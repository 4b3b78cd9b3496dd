namespace Insolation;

internal static partial class ErrorIds
{
    internal const string FileNotFound = nameof(FileNotFound);
    internal const string FileTooLarge = nameof(FileTooLarge);
    internal const string InvalidDelimiter = nameof(InvalidDelimiter);
    internal const string InvalidEncoding = nameof(InvalidEncoding);
    internal const string InvalidHeader = nameof(InvalidHeader);
    internal const string InvalidIrradiance = nameof(InvalidIrradiance);
    internal const string InvalidRow = nameof(InvalidRow);
    internal const string LineTooLong = nameof(LineTooLong);
    internal const string NotATextFile = nameof(NotATextFile);
    internal const string ReadFailed = nameof(ReadFailed);
}
