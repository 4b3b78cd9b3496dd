namespace Insolation.Data;

/// <summary>Follows symbolic links, where the runtime can.</summary>
internal static class SymbolicLinks
{
    /// <summary>The file that a path names in the end.</summary>
    internal static string Follow(string path)
    {
#if NET
        try
        {
            return new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InsolationException(DataErrorIds.InvalidOutputPath, $"Cannot write '{path}': {error.Message}", error);
        }
#else
        return path;
#endif
    }
}
