using System.Runtime.InteropServices;

namespace Insolation.Data.Export;

/// <summary>A file that appears whole or not at all. It is written beside its target under another name, and then renamed.</summary>
/// <remarks>Disposing it before <see cref="Commit"/> deletes what was written, and leaves any old file as it was.</remarks>
internal sealed class AtomicFile : IDisposable
{
    private readonly string target, temporary;
    private readonly List<IDisposable> watches = [];
    private FileStream? stream;

    /// <param name="path">A full path in a folder that exists. A symbolic link stays, and the file that it names is replaced.</param>
    /// <exception cref="InsolationException">The folder cannot be written to.</exception>
    internal AtomicFile(string path)
    {
        target = SymbolicLinks.Follow(path);
        temporary = Path.Combine(Path.GetDirectoryName(target)!, $".insolation-{Guid.NewGuid():N}.tmp");
        Attempt(() =>
        {
            stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete);
#if NET
            // These end the process without stopping its pipelines.
            foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGTERM, PosixSignal.SIGHUP])
                watches.Add(PosixSignalRegistration.Create(signal, _ => Quietly(() => File.Delete(temporary))));
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
#endif
        });
    }

    /// <summary>Lends the stream, which can seek, and which the writer must leave open. Call it as often as needed.</summary>
    /// <exception cref="InsolationException">The disk is full, or the write failed in another way.</exception>
    internal void Write(Action<Stream> write) => Attempt(() => write(stream ?? throw new ObjectDisposedException(target)));

    /// <summary>Puts the file in place. One that was read-only stays so.</summary>
    /// <param name="replace">False to fail if the target has come to exist.</param>
    internal void Commit(bool replace = true) => Attempt(() =>
    {
        (stream ?? throw new ObjectDisposedException(target)).Dispose();
        if (replace && File.Exists(target))
            Replace();
        else
            File.Move(temporary, target);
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

    /// <summary>The runtime reports a file that outgrows its size limit as an argument out of range.</summary>
    private static bool IsFileFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    private static void Quietly(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsFileFault(error))
        {
        }
    }

    private void Replace()
    {
        // Windows refuses to replace a read-only file. File.Replace keeps the old file's access rules there.
        bool wasReadOnly = new FileInfo(target).IsReadOnly;
        if (wasReadOnly && Path.DirectorySeparatorChar == '\\')
            new FileInfo(target).IsReadOnly = false;
        try
        {
            File.Replace(temporary, target, null, ignoreMetadataErrors: true);
        }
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
            string cause = error is ArgumentOutOfRangeException ? "The file is larger than the system allows" : error.Message.Replace(temporary, target).TrimEnd('.');
            throw new InsolationException(DataErrorIds.WriteFailed,
                $"Cannot write '{target}': {cause}. Any old file is unchanged. Check the free space and your rights to the folder.", error);
        }
    }
}
