using System.Text;
using System.Text.RegularExpressions;

namespace Insolation.Data.Tables;

/// <summary>What a file holds, as its first bytes show. Its name plays no part.</summary>
internal enum FileKind
{
    Text,
    Workbook,
    Json,
    Xml,
}

/// <summary>A file that is to be imported: within the limit on size, unpacked if it is a gzip, and of a known kind.</summary>
internal sealed class InputFile : IDisposable
{
    internal const long LargestFile = 256 * 1024 * 1024;

    private InputFile(Stream stream, string name, Action<double> progress) =>
        (Stream, Name, Progress, Kind) = (stream, name, progress, KindOf(HeadOf(stream)));

    /// <summary>The content, which can be read more than once.</summary>
    internal Stream Stream { get; }

    /// <summary>The name of the file, without its folder, or of whatever else the bytes come from.</summary>
    internal string Name { get; }

    /// <summary>Is to be told often how far a reading has come. It may throw to stop the work.</summary>
    internal Action<double> Progress { get; }

    internal FileKind Kind { get; }

    /// <param name="path">A full path.</param>
    /// <param name="progress">See <see cref="Progress"/>.</param>
    /// <param name="largest">The limit on the file's own size. That on what it unpacks to always holds.</param>
    internal static InputFile Open(string path, Action<double> progress, long largest = LargestFile) =>
        Open(OpenShared(path), Path.GetFileName(path), progress, largest);

    /// <summary>The same for bytes that are at hand, such as a service's answer. The stream is disposed with this object.</summary>
    internal static InputFile Open(Stream stream, string name, Action<double> progress, long largest = LargestFile)
    {
        try
        {
            if (!stream.CanSeek)
                stream = Replace(stream, InMemory(stream));
            if (stream.Length > largest)
                throw TooLarge(stream.Length);
            if (Starts(HeadOf(stream), 0x1F, 0x8B))
                stream = Replace(stream, Archives.Gunzip(stream, progress));
            return new(stream, name, progress);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Opens a file that a spreadsheet or a logger may have open for writing, or may replace.</summary>
    internal static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>The first bytes of a stream, which is left at its start.</summary>
    internal static byte[] HeadOf(Stream stream)
    {
        stream.Position = 0;
        byte[] head = Take(stream, 512);
        stream.Position = 0;
        return head;
    }

    /// <summary>The next bytes of a stream. There are fewer only where it ends.</summary>
    internal static byte[] Take(Stream stream, int count)
    {
        using BinaryReader reader = new(stream, Encoding.ASCII, leaveOpen: true);
        return reader.ReadBytes(count);
    }

    internal static bool Starts(byte[] head, params byte[] mark) => head.Take(mark.Length).SequenceEqual(mark);

    public void Dispose() => Stream.Dispose();

    private static FileKind KindOf(byte[] head)
    {
        if (Starts(head, 0x50, 0x4B, 3, 4))
            return FileKind.Workbook;

        string start = (TextEncodings.Declared(head, null) ?? Encoding.UTF8).GetString(head).TrimStart('\uFEFF').TrimStart();
        return start.FirstOrDefault() switch
        {
            '{' or '[' when Regex.IsMatch(start, @"^(?:\{\s*(?:[""}]|$)|\[\s*(?:[\[{\]]|$))") => FileKind.Json,
            '<' when Regex.IsMatch(start, @"^<(?:[?!]|(?:gpx|kml|html|svg)\b)", RegexOptions.IgnoreCase) => FileKind.Xml,
            _ => FileKind.Text,
        };
    }

    private static MemoryStream Replace(Stream old, MemoryStream content)
    {
        old.Dispose();
        return content;
    }

    internal static MemoryStream InMemory(Stream pipe)
    {
        MemoryStream copy = new();
        byte[] block = new byte[64 * 1024];
        for (int count; (count = pipe.Read(block, 0, block.Length)) > 0;)
            copy.Write(block, 0, copy.Length + count <= LargestFile ? count : throw TooLarge(copy.Length + count));
        return copy;
    }

    private static InsolationException TooLarge(long size) => InsolationException.Of(DataErrorIds.FileTooLarge,
        $"The file has {size:N0} bytes, and the limit is 256 MB. Split it, or read it with Import-Csv, whose rows the cmdlets take too.");
}
