using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>Reads the name of an orbital solution, and the paths of its files.</summary>
internal static class SolutionInput
{
    internal static OrbitalSolution Read(object value)
    {
        string name = Raw.Tidy(Raw.Single(value, "Solution", ErrorIds.UnknownSolution));
        return OrbitalSolution.Named(name) ?? throw new InsolationException(ErrorIds.UnknownSolution,
            $"Solution {Printable.Quote(name)} is not one of {string.Join(", ", OrbitalSolution.All.Select(solution => solution.Name))}.");
    }

    /// <summary>The files or folders of a PowerShell path. One that exists as written is never taken for a pattern.</summary>
    internal static string[] Resolve(SessionState session, object value, string name, string errorId)
    {
        string path = Raw.Unwrap(value) is FileSystemInfo item ? item.FullName : Raw.Text(value);
        if (string.IsNullOrWhiteSpace(path))
            throw new InsolationException(errorId, $"{name} is empty. Give the place of the publisher's files.");

        Exception? cause = null;
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem" && (File.Exists(full) || Directory.Exists(full)))
                return [full];
            if (provider.Name == "FileSystem" && session.Path.GetResolvedProviderPathFromPSPath(path, out _) is { Count: > 0 } matches)
                return [.. matches];
        }
        catch (Exception error) when (error is RuntimeException and not PipelineStoppedException or ArgumentException or NotSupportedException or IOException)
        {
            cause = error;
        }

        throw new InsolationException(errorId, $"{name} '{path}' is not a file or a folder that exists. Give the place of the publisher's files.", cause);
    }
}

internal sealed class SolutionCompleter : NameCompleter
{
    protected override IEnumerable<string> Names => OrbitalSolution.All.Select(solution => solution.Name);
}
