using System.Diagnostics;
using System.Globalization;

namespace Insolation.Data.Export;

/// <summary>Names the files that an <see cref="AtomicFile"/> writes first, and clears those that a killed process left behind.</summary>
/// <remarks>A name holds the machine and the process, as in .insolation-3f9a-4711-c01dcafe.tmp, since a folder may be shared.</remarks>
internal static class TemporaryFiles
{
    private const string Prefix = ".insolation-", Suffix = ".tmp";

    /// <summary>The length from which Windows PowerShell refuses a path in its usual form.</summary>
    private const int MaxPath = 260;

    /// <summary>How long a file must have lain untouched, where its name does not show that its writer is gone.</summary>
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    private static readonly string OwnPrefix = $"{Prefix}{Environment.MachineName.Aggregate(0, (hash, c) => (hash * 31 + c) % 65521):x}-";

    internal static bool OnWindows => Path.DirectorySeparatorChar == '\\';

    internal static string NewPathIn(string folder)
    {
        using var process = Process.GetCurrentProcess();
        string unique = Guid.NewGuid().ToString("N").Substring(0, 8);
        string path = Path.Combine(folder, FormattableString.Invariant($"{OwnPrefix}{process.Id}-{unique}{Suffix}"));
        return OnWindows ? ExtendIfLong(path) : path;
    }

    /// <summary>A full Windows path, in the form that has no limit on its length if it needs that. The target's own may just fit.</summary>
    internal static string ExtendIfLong(string path)
    {
        if (path.Length < MaxPath || path.StartsWith(@"\\?\", StringComparison.Ordinal))
            return path;
        return path.StartsWith(@"\\", StringComparison.Ordinal) ? @"\\?\UNC\" + path.Substring(2) : @"\\?\" + path;
    }

    /// <summary>Never fails: a file that cannot be cleared is no reason to stop an export.</summary>
    internal static void DeleteStaleIn(string folder) => Quietly(() =>
    {
        foreach (FileInfo file in new DirectoryInfo(folder).GetFiles(Prefix + "*" + Suffix))
            Quietly(() => DeleteIfStale(file));
    });

    private static void DeleteIfStale(FileInfo file)
    {
        // On Windows the pattern also matches longer endings.
        if (!file.Name.EndsWith(Suffix, StringComparison.Ordinal) || file.Attributes.HasFlag(FileAttributes.ReparsePoint))
            return;
        if (!WriterIsGone(file.Name) && DateTime.UtcNow - file.LastWriteTimeUtc < LongestPause)
            return;

        // This throws while a writer holds its lock. A named pipe has no length, and opening it only to read would wait for ever.
        file.Open(FileMode.Open, file.Length == 0 ? FileAccess.ReadWrite : FileAccess.Read, FileShare.None).Dispose();
        file.Delete();
    }

    private static bool WriterIsGone(string name)
    {
        if (!name.StartsWith(OwnPrefix, StringComparison.Ordinal))
            return false;
        if (!int.TryParse(name.Substring(OwnPrefix.Length).Split('-')[0], NumberStyles.None, CultureInfo.InvariantCulture, out int id))
            return false;
        try
        {
            Process.GetProcessById(id).Dispose();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }

    /// <summary>The runtime reports a file that outgrows its size limit as an argument out of range.</summary>
    internal static bool IsFileFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    /// <summary>Takes a step whose failure is no reason to stop, such as clearing up.</summary>
    internal static void Quietly(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsFileFault(error))
        {
        }
    }
}
