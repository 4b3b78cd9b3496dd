using System.Collections.ObjectModel;

namespace Insolation.Binding;

/// <summary>Turns a PowerShell path into that of a file that can be written.</summary>
internal static class OutputPath
{
    /// <summary>The full path. A * or ? must match one file.</summary>
    /// <remarks>Brackets are part of the name, so that out[1].csv never replaces out1.csv.</remarks>
    internal static string Resolve(SessionState session, string path, bool literal)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(
                literal ? path : path.Replace("`[", "[").Replace("`]", "]"), out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
                throw Refusal(path, $"it belongs to the {provider.Name} provider. Give a path in the file system.");
            if (!literal && path.Replace(@"\\?\", "").IndexOfAny(['*', '?']) >= 0)
                full = OnlyMatch(session, path);
            Check(session, full);
            return full;
        }
        catch (Exception error) when (IsPathFault(error))
        {
            throw Refusal(path, error.Message, error);
        }
    }

    /// <summary>A file as Get-Item gives it.</summary>
    internal static PSObject Item(SessionState session, string fullPath) =>
        session.InvokeProvider.Item.Get([@"Microsoft.PowerShell.Core\FileSystem::" + fullPath], force: true, literalPath: true)[0];

    private static bool IsPathFault(Exception error) =>
        error is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException or IOException;

    private static string OnlyMatch(SessionState session, string pattern)
    {
        Collection<string> matches = session.Path.GetResolvedProviderPathFromPSPath(pattern, out _);
        return matches.Count == 1 ? matches[0] : throw Refusal(pattern, $"its wildcards match {matches.Count} files. Name one file.");
    }

    private static void Check(SessionState session, string path)
    {
        string target = SymbolicLinks.Follow(path);
        if (Directory.Exists(target))
            throw Refusal(path, "it is a folder. Add a file name.");
        if (Path.GetDirectoryName(target) is var folder && !Directory.Exists(folder))
            throw Refusal(path, $"the folder '{folder}' does not exist. Make it first, with New-Item -ItemType Directory.");

        // The rename would put a plain file in the place of a device or a pipe.
        if (File.Exists(target) && Item(session, target).Properties["UnixStat"]?.Value is { } status
            && PSObject.AsPSObject(status).Properties["ItemType"]?.Value.ToString() is not ("File" or null))
        {
            throw Refusal(path, "it is a device or a pipe. Name a plain file.");
        }
    }

    private static InsolationException Refusal(string path, string reason, Exception? cause = null) =>
        new(DataErrorIds.InvalidOutputPath, $"Cannot write '{path}': {reason}", cause);
}
