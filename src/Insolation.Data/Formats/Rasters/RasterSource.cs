using System.IO.Compression;
using System.Text.RegularExpressions;
using Insolation.Data.Tables;

namespace Insolation.Data.Rasters;

/// <summary>The bytes of one raster: a file, a file in gzip, or an entry of a zip archive. No file stays open between reads.</summary>
internal sealed class RasterSource
{
    private const int MostEntries = 10_000, LongestSidecar = 64 * 1024, HeadLength = 1024;

    private static readonly Regex RasterName = new(@"^[^.].*\.(tiff?|hgt|asc)(\.gz)?$", RegexOptions.IgnoreCase);

    private readonly string path;
    private readonly string? entry;
    private readonly bool isGzip;

    private RasterSource(string path, string? entry, bool isGzip, long length) =>
        (this.path, this.entry, this.isGzip, Length) = (path, entry, isGzip, length);

    /// <summary>That of the raster itself, without its folder or the ending of a gzip.</summary>
    internal string Name => Regex.Replace(Path.GetFileName(entry ?? path), @"\.gz$", "", RegexOptions.IgnoreCase);

    /// <summary>In bytes, unpacked. For an archive it is only what that claims.</summary>
    internal long Length { get; }

    /// <summary>How a command of GDAL names it, in quotes that PowerShell takes as they are.</summary>
    internal string GdalPath =>
        "'" + (entry is not null ? $"/vsizip/{path}/{entry}" : isGzip ? $"/vsigzip/{path}" : path).Replace("'", "''") + "'";

    /// <summary>Whether a file in a folder or an archive is taken for a raster.</summary>
    internal static bool HasRasterName(string path) => RasterName.IsMatch(Path.GetFileName(path));

    /// <summary>The file itself, or the rasters in it if it is a zip archive.</summary>
    internal static RasterSource[] In(string path)
    {
        using FileStream file = InputFile.OpenShared(path);
        byte[] head = InputFile.HeadOf(file);
        if (InputFile.Starts(head, 0x1F, 0x8B, 8))
        {
            file.Position = Math.Max(file.Length - sizeof(uint), 0);
            using BinaryReader trailer = new(file);
            return [new(path, null, true, trailer.ReadUInt32())];
        }

        if (!InputFile.Starts(head, 0x50, 0x4B, 3, 4))
            return [new(path, null, false, file.Length)];

        using ZipArchive zip = new(file, ZipArchiveMode.Read);
        return zip.Entries.Count <= MostEntries
            ? [.. zip.Entries.Where(each => HasRasterName(each.Name))
                .Select(each => new RasterSource(path, each.FullName, false, each.Length))]
            : throw InsolationException.Of(ErrorIds.RasterTooLarge,
                $"The archive has {zip.Entries.Count:N0} entries, and the limit is {MostEntries:N0}. Unpack it, and give the folder.");
    }

    /// <summary>Lends the content as a stream that runs forward.</summary>
    internal T Read<T>(Func<Stream, T> read) => Read(entry, read);

    /// <summary>Lends the content as a stream that can seek. What is packed is unpacked into memory for that.</summary>
    internal T ReadAnywhere<T>(Func<Stream, T> read) => Read(stream =>
    {
        if (entry is null && !isGzip)
            return read(stream);
        if (Length > InputFile.LargestFile)
        {
            throw new InsolationException(
                ErrorIds.RasterTooLarge, "It unpacks to more than 256 MB, which is the limit for a packed GeoTIFF. Unpack it yourself.");
        }

        byte[] content = InputFile.Take(stream, (int)Length);
        return content.Length == Length ? read(new MemoryStream(content)) : throw RasterFaults.Truncated();
    });

    internal byte[] Head() => Read(stream => InputFile.Take(stream, HeadLength));

    /// <summary>The text of the file beside it that has the same name with one of some endings, or null.</summary>
    internal string? Sidecar(params string[] endings)
    {
        string own = entry ?? Path.Combine(Path.GetDirectoryName(path)!, Name);
        foreach (string ending in endings.Concat(endings.Select(each => each.ToUpperInvariant())))
        {
            string name = Path.ChangeExtension(own, ending);
            using FileStream? file = entry is null && File.Exists(name) ? InputFile.OpenShared(name) : null;
            if ((file is not null ? Text(file) : entry is not null ? Read(name, Text) : null) is { Length: > 0 } text)
                return text;
        }

        return null;

        static string Text(Stream stream)
        {
            using StreamReader reader = new(new MemoryStream(InputFile.Take(stream, LongestSidecar)));
            return reader.ReadToEnd();
        }
    }

    private T Read<T>(string? entryName, Func<Stream, T> read)
    {
        using FileStream file = InputFile.OpenShared(path);
        using ZipArchive? zip = entryName is null ? null : new(file, ZipArchiveMode.Read);
        using Stream content = zip is not null ? zip.GetEntry(entryName!)?.Open() ?? Stream.Null
            : isGzip ? new GZipStream(file, CompressionMode.Decompress)
            : file;
        return read(content);
    }
}
