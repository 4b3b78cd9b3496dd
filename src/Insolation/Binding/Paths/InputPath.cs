namespace Insolation.Binding;

/// <summary>Finds the files that a path names.</summary>
internal static class InputPath
{
    /// <summary>The full paths of a pattern's files. A name such as "sites [2026].csv" that exists as written is no pattern.</summary>
    internal static string[] Matches(SessionState session, string path) => Resolve(session, path, full =>
        File.Exists(full) ? [full] : [.. session.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)]);

    /// <summary>The full path of the one file that has this very name.</summary>
    internal static string Literal(SessionState session, string path) => Resolve(session, path, full => File.Exists(full) ? [full] : [])[0];

    private static string[] Resolve(SessionState session, string path, Func<string, string[]> find)
    {
        string full = path;
        try
        {
            full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem" && find(full) is { Length: > 0 } files)
                return files;
        }
        catch (Exception error) when (error is SessionStateException or ProviderInvocationException or WildcardPatternException
            or ArgumentException or NotSupportedException)
        {
            // A path that cannot be resolved names no file, which is the error below.
        }

        throw new InsolationException(DataErrorIds.FileNotFound, Directory.Exists(full)
            ? $"'{full}' is a folder. Give a file, or a pattern such as *.csv."
            : $"There is no file '{full}'. Check the path.");
    }
}
