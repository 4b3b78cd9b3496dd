using System.Text;
using Insolation.Data.Tables;

namespace Insolation.Data.Rasters;

/// <summary>The tags of TIFF 6, of GeoTIFF and of GDAL that rasters are read and written with.</summary>
internal enum TiffField
{
    Width = 256,
    Height = 257,
    BitsPerSample = 258,
    Compression = 259,
    Photometric = 262,
    Description = 270,
    StripOffsets = 273,
    Orientation = 274,
    SamplesPerPixel = 277,
    RowsPerStrip = 278,
    StripByteCounts = 279,
    PlanarConfiguration = 284,
    Predictor = 317,
    TileWidth = 322,
    TileHeight = 323,
    TileOffsets = 324,
    TileByteCounts = 325,
    ExtraSamples = 338,
    SampleFormat = 339,
    PixelScale = 33550,
    TiePoints = 33922,
    Transformation = 34264,
    GeoKeys = 34735,
    GeoDoubles = 34736,
    GeoText = 34737,
    GdalMetadata = 42112,
    GdalNoData = 42113,
}

/// <summary>The tags of the first image in a TIFF or a BigTIFF, each known to lie within the file.</summary>
/// <remarks>LibTiff takes the memory that a tag claims before it looks whether the bytes are there, so this reads them first.</remarks>
internal sealed class TiffDirectory
{
    /// <summary>The types of tags' values.</summary>
    internal const int Ascii = 2, Short = 3, Long = 4, Double = 12, Long8 = 16;

    private const int MostTags = 1000, MostBytes = 64 << 20, Float = 11;

    /// <summary>The bytes of a value, by its type.</summary>
    private static readonly int[] Sizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

    private readonly Dictionary<TiffField, (int Type, byte[] Bytes)> tags = [];
    private readonly bool isBigEndian;

    internal TiffDirectory(Stream file)
    {
        byte[] head = Take(file, 0, 16);
        isBigEndian = head[0] == 'M';
        bool isBig = Unsigned(head, 2, 2) == 43;
        IsBigEndianBigTiff = isBig && isBigEndian;
        (int word, int countSize) = isBig ? (8, 8) : (4, 2);
        ulong start = Unsigned(head, word, word), count = Unsigned(Take(file, start, (ulong)countSize), 0, countSize), room = MostBytes;
        int entrySize = 4 + 2 * word;
        if (count > MostTags)
            throw RasterFaults.Truncated();

        byte[] entries = Take(file, start + (ulong)countSize, count * (ulong)entrySize);
        for (int at = 0; at < entries.Length; at += entrySize)
        {
            (int type, ulong values) = ((int)Unsigned(entries, at + 2, 2), Unsigned(entries, at + 4, word));
            ulong length = Math.Min(values, MostBytes) * (ulong)SizeOf(type);
            room -= values < MostBytes && length <= room ? length : throw RasterFaults.Truncated();
            tags[(TiffField)Unsigned(entries, at, 2)] = (type, length <= (ulong)word
                ? [.. entries.Skip(at + 4 + word).Take((int)length)]
                : Take(file, Unsigned(entries, at + 4 + word, word), length));
        }
    }

    /// <summary>LibTiff.Net misreads this one form.</summary>
    internal bool IsBigEndianBigTiff { get; }

    internal static bool Is(byte[] head) =>
        head.Length > 3 && (head[0], head[1], head[2], head[3]) is (0x49, 0x49, 42 or 43, 0) or (0x4D, 0x4D, 0, 42 or 43);

    internal static int SizeOf(int type) => type < Sizes.Length ? Sizes[type] : 0;

    internal bool Has(TiffField tag) => tags.ContainsKey(tag);

    /// <summary>A tag's first number, or the usual one where there is none.</summary>
    internal double Number(TiffField tag, double usual) => Numbers(tag) is { Length: > 0 } numbers ? numbers[0] : usual;

    /// <summary>A tag's whole or floating numbers. There are none where the file lacks it.</summary>
    internal double[] Numbers(TiffField tag)
    {
        if (!tags.TryGetValue(tag, out (int Type, byte[] Bytes) found) || SizeOf(found.Type) is not (> 0 and int size))
            return [];

        double[] numbers = new double[found.Bytes.Length / size];
        for (int i = 0; i < numbers.Length; i++)
        {
            ulong bits = Unsigned(found.Bytes, i * size, size);
            numbers[i] = found.Type == Double ? BitConverter.Int64BitsToDouble((long)bits)
                : found.Type == Float ? BitConverter.ToSingle(BitConverter.GetBytes((uint)bits), 0)
                : (double)bits;
        }

        return numbers;
    }

    internal byte[] Bytes(TiffField tag) => tags.TryGetValue(tag, out (int Type, byte[] Bytes) found) ? found.Bytes : [];

    internal string Text(TiffField tag) => Encoding.UTF8.GetString(Bytes(tag)).TrimEnd('\0');

    private static byte[] Take(Stream file, ulong offset, ulong length)
    {
        if (offset > (ulong)file.Length || length > (ulong)file.Length - offset)
            throw RasterFaults.Truncated();

        file.Position = (long)offset;
        return InputFile.Take(file, (int)length) is var bytes && (ulong)bytes.Length == length ? bytes : throw RasterFaults.Truncated();
    }

    private ulong Unsigned(byte[] bytes, int at, int size)
    {
        ulong number = 0;
        for (int i = 0; i < size; i++)
            number = (number << 8) | bytes[at + (isBigEndian ? i : size - 1 - i)];
        return number;
    }
}
