using static Insolation.Data.Export.TemporaryFiles;

namespace Insolation.Data.Export;

/// <summary>Guards a file that is to be replaced by a copy of itself against a logger, whose new rows would be lost.</summary>
internal sealed class GrowingFile : IDisposable
{
    private const int MostWaits = 50, MillisecondsEach = 20;

    private readonly string path;
    private readonly (long Length, DateTime Written) before;

    /// <summary>The old file, which stays readable after it is replaced. Windows does not replace a file that is being written.</summary>
    private readonly FileStream? old;

    /// <exception cref="InsolationException">Another program has the file open for writing.</exception>
    internal GrowingFile(string path)
    {
        this.path = SymbolicLinks.Follow(path);
        before = State;
        old = OnWindows ? null : new(this.path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1);
        if (!HasWriter())
            return;
        Dispose();
        throw InUse("Another program has the file open for writing");
    }

    private (long Length, DateTime Written) State => new FileInfo(path) is var file ? (file.Length, file.LastWriteTimeUtc) : default;

    /// <summary>Puts the copy in place, unless the file has changed. It gives how many bytes came too late to gain results.</summary>
    /// <exception cref="InsolationException">The file has changed, or is open for writing.</exception>
    internal long Replace(Action commit)
    {
        if (State != before || HasWriter())
            throw InUse("Another program wrote to the file meanwhile");
        commit();
        if (old is null)
            return 0;

        // A logger may have opened the old file just before it was replaced. What it writes there is carried over.
        for (int waits = 0; waits < MostWaits && HasWriter(); waits++)
            Thread.Sleep(MillisecondsEach);
        if (old.Length <= before.Length)
            return 0;

        using FileStream current = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        old.Position = before.Length;
        old.CopyTo(current);
        return old.Position - before.Length;
    }

    public void Dispose() => old?.Dispose();

    private bool HasWriter()
    {
#if NET
        if (OperatingSystem.IsLinux())
            return LinuxFiles.HasWriter(old!);
#endif
        try
        {
            using FileStream? alone = OnWindows ? new(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete) : null;
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private InsolationException InUse(string finding) => new(DataErrorIds.FileInUse,
        $"{Path.GetFileName(path)}: {finding}, and its new rows would be lost. The file is unchanged. " +
        "Give another -Destination, or stop the logger first.");
}
