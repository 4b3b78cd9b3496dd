using System.IO.Compression;

namespace Insolation.Data.Tables;

/// <summary>Unpacks gzip and checks zip files. Sizes are counted before anything is kept, since an archive can lie about them.</summary>
internal static class Archives
{
    private const int MostEntries = 10_000, TrailerLength = 8, ShortestGzip = 20;
    private const ushort EmptyDeflatedBlock = 0x0003, EmptyStoredBlock = 0xFFFF;

    internal static MemoryStream Gunzip(Stream packed, Action<double> progress)
    {
        try
        {
            using GZipStream trial = FromStart(packed);
            var content = new MemoryStream((int)Measure(trial, InputFile.LargestFile, progress));
            using GZipStream source = FromStart(packed);
            source.CopyTo(content);
            return MatchesTrailer(packed, content) ? content : throw Damaged();
        }
        catch (InvalidDataException error)
        {
            throw Damaged(error);
        }
    }

    /// <summary>The names of a zip file's entries, once all of them together are known to be within the limit.</summary>
    internal static List<string> CheckZip(Stream packed, Action<double> progress)
    {
        try
        {
            using var zip = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
            if (zip.Entries.Count > MostEntries)
            {
                throw InsolationException.Of(DataErrorIds.FileTooLarge,
                    $"The archive has {zip.Entries.Count:N0} entries, and the limit is {MostEntries:N0}. Save the table as CSV.");
            }

            long room = InputFile.LargestFile;
            foreach (ZipArchiveEntry entry in zip.Entries)
            {
                using Stream content = entry.Length <= room ? entry.Open() : throw Swells();
                room -= Measure(content, room, progress);
            }

            return [.. zip.Entries.Select(entry => entry.FullName)];
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException or NotSupportedException)
        {
            throw new InsolationException(DataErrorIds.NotATextFile,
                "The file is a workbook or a zip archive that is cut short or damaged. Download or save it again.", error);
        }
    }

    internal static InsolationException Swells() => new(DataErrorIds.FileTooLarge,
        "The file unpacks to over 256 MB, which is the limit. Unpack it yourself, and split it.");

    private static GZipStream FromStart(Stream packed)
    {
        packed.Position = 0;
        return new(packed, CompressionMode.Decompress, leaveOpen: true);
    }

    private static long Measure(Stream content, long room, Action<double> progress)
    {
        byte[] block = new byte[64 * 1024];
        long length = 0;
        for (int count; (count = content.Read(block, 0, block.Length)) > 0; progress(0))
        {
            length += count;
            if (length > room)
                throw Swells();
        }

        return length;
    }

    /// <summary>Whether the content ends as the last eight bytes say (RFC 1952). GZipStream takes a cut file for a whole one.</summary>
    private static bool MatchesTrailer(Stream packed, MemoryStream content)
    {
        if (packed.Length < ShortestGzip)
            return false;

        packed.Position = packed.Length - sizeof(ushort) - TrailerLength;
        using var end = new BinaryReader(packed, System.Text.Encoding.ASCII, leaveOpen: true);
        ushort lastBlock = end.ReadUInt16();
        uint checksum = end.ReadUInt32(), length = end.ReadUInt32();

        // Zeros are the trailer of an empty member, with which bgzip ends a file, but also what an unfinished download ends in.
        if (length == 0)
            return lastBlock is EmptyDeflatedBlock or EmptyStoredBlock;

        // Of files that were joined, the trailer describes only the last.
        return length == content.Length
            || (length < content.Length && checksum == Crc32(content.GetBuffer(), content.Length - length, content.Length));
    }

    private static uint Crc32(byte[] bytes, long start, long end)
    {
        uint remainder = uint.MaxValue;
        for (long i = start; i < end; i++)
        {
            remainder ^= bytes[i];
            for (int bit = 0; bit < 8; bit++)
                remainder = (remainder >> 1) ^ ((remainder & 1) * 0xEDB88320);
        }

        return ~remainder;
    }

    private static InsolationException Damaged(Exception? cause = null) =>
        new(DataErrorIds.TruncatedFile, "The gzip file is cut short or damaged. Download or pack it again.", cause);
}
