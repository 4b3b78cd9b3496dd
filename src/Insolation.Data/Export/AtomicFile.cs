using System.Runtime.InteropServices;
using static Insolation.Data.Export.TemporaryFiles;

namespace Insolation.Data.Export;

/// <summary>A file that appears whole or not at all. It is written beside its target under another name, and then renamed.</summary>
/// <remarks>Disposing it before <see cref="Commit"/> deletes what was written, and leaves any old file as it was.</remarks>
internal sealed class AtomicFile : IDisposable
{
    /// <summary>Windows's codes for a file that another program has open or locked, or that cannot be removed for that reason.</summary>
    private const int SharingViolation = 32, LockViolation = 33, UnableToRemoveReplaced = 1175;

    private readonly string target, temporary;
    private readonly List<IDisposable> watches = [];
    private FileStream? stream;

    /// <param name="path">A full path in a folder that exists. A symbolic link stays, and the file that it names is replaced.</param>
    /// <exception cref="InsolationException">The folder cannot be written to, or another program holds the file.</exception>
    internal AtomicFile(string path)
    {
        target = SymbolicLinks.Follow(path);
        string folder = Path.GetDirectoryName(target)!;
        temporary = TemporaryFiles.NewPathIn(folder);
        TemporaryFiles.DeleteStaleIn(folder);
        Attempt(() =>
        {
            // Windows cannot replace a file that Excel has open. That is better known before the work than after.
            if (OnWindows && new FileInfo(target) is { Exists: true, IsReadOnly: false })
                new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();

            // The lock shows other exports that the file is in use. Only Windows needs leave to delete a file that is open.
            stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, OnWindows ? FileShare.Delete : FileShare.None);
#if NET
            // These end the process without stopping its pipelines.
            foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGTERM, PosixSignal.SIGHUP])
                watches.Add(PosixSignalRegistration.Create(signal, _ => Quietly(() => File.Delete(temporary))));
            KeepsOwner = !OperatingSystem.IsLinux() || LinuxFiles.CopyOwner(target, stream);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
#endif
        });
    }

    /// <summary>False where the old file is another user's, and the new one cannot be given to them.</summary>
    internal bool KeepsOwner { get; private set; } = true;

    /// <summary>Lends the stream, which can seek, and which the writer must leave open. Call it as often as needed.</summary>
    /// <exception cref="InsolationException">The disk is full, or the write failed in another way.</exception>
    internal void Write(Action<Stream> write) => Attempt(() => write(stream ?? throw new ObjectDisposedException(target)));

    /// <summary>Puts the file in place. One that was read-only stays so.</summary>
    /// <param name="replace">False to fail if the target has come to exist.</param>
    internal void Commit(bool replace = true) => Attempt(() =>
    {
        (stream ?? throw new ObjectDisposedException(target)).Dispose();
        Retry(replace ? Replace : () => File.Move(temporary, target));
        stream = null;
    });

    public void Dispose()
    {
        watches.ForEach(watch => watch.Dispose());
        if (stream is not { } open)
            return;

        // Closing flushes, which fails again on a full disk. Neither step may hide the fault that led here.
        stream = null;
        Quietly(open.Dispose);
        Quietly(() => File.Delete(temporary));
    }

    private static bool IsInUse(Exception error) =>
        OnWindows && error is IOException && (error.HResult & 0xFFFF) is SharingViolation or LockViolation or UnableToRemoveReplaced;

    /// <summary>On Windows, a virus scanner or an indexer may hold a new file for a moment.</summary>
    private static void Retry(Action step)
    {
        for (int triesLeft = OnWindows ? 10 : 0; triesLeft > 0; triesLeft--)
        {
            try
            {
                step();
                return;
            }
            catch (IOException)
            {
                Thread.Sleep(100);
            }
        }

        step();
    }

    private void Replace()
    {
        if (!File.Exists(target))
        {
            File.Move(temporary, target);
            return;
        }

        // Windows refuses to replace a read-only file. File.Replace keeps the old file's access rules there.
        bool wasReadOnly = new FileInfo(target).IsReadOnly;
        if (wasReadOnly && OnWindows)
            new FileInfo(target).IsReadOnly = false;
        try
        {
            File.Replace(temporary, target, null, ignoreMetadataErrors: true);
        }
#if NET
        catch (IOException error) when (OnWindows && !IsInUse(error))
        {
            // File.Replace moves the old file aside first, which can fail where a plain rename does not, as near the longest path.
            File.Move(temporary, target, overwrite: true);
        }
#endif
        finally
        {
            if (wasReadOnly)
                new FileInfo(target).IsReadOnly = true;
        }
    }

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsFileFault(error))
        {
            Dispose();
            throw new InsolationException(DataErrorIds.WriteFailed, $"Cannot write '{target}': {Explain(error)}", error);
        }
    }

    private string Explain(Exception error)
    {
        if (IsInUse(error))
            return "another program, such as Excel, has it open. It is unchanged. Close it there, or choose another name.";
        string cause = error is ArgumentOutOfRangeException ? "The file is larger than the system allows" : error.Message.TrimEnd('.');
        return $"{cause.Replace(temporary, target)}. Any old file is unchanged. Check the free space and your rights to the folder.";
    }
}
