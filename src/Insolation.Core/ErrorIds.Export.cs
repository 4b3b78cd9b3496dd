namespace Insolation;

internal static partial class ErrorIds
{
    internal const string FileReadOnly = nameof(FileReadOnly);
    internal const string GridMismatch = nameof(GridMismatch);
    internal const string InvalidPackedGrid = nameof(InvalidPackedGrid);
    internal const string InvalidOutputPath = nameof(InvalidOutputPath);
    internal const string NoClobber = nameof(NoClobber);
    internal const string NotAGrid = nameof(NotAGrid);
    internal const string UnknownFileType = nameof(UnknownFileType);
    internal const string WriteFailed = nameof(WriteFailed);
}
