namespace Insolation.Grids;

/// <summary>The arrays that follow the header of a packed grid or series, read in turn.</summary>
/// <remarks>They are cut into blocks because one array of bytes, or its Base64, cannot hold the largest.</remarks>
internal sealed class PackedBlocks(IReadOnlyList<byte[]> blocks)
{
    private const int ValuesPerBlock = 1 << 17;

    private int next = 1;

    internal bool IsUsedUp => next == blocks.Count;

    /// <summary>Reads something whose first block is a header that starts with its version.</summary>
    /// <param name="blocks">As they were packed.</param>
    /// <param name="kind">What messages call it.</param>
    /// <param name="latest">The version that this release writes. It reads the earlier ones too.</param>
    /// <param name="read">Takes the rest of the header, and the version.</param>
    /// <exception cref="InsolationException">The blocks are of another version, or damaged.</exception>
    internal static T Unpack<T>(IReadOnlyList<byte[]> blocks, string kind, int latest, Func<BinaryReader, int, T> read)
    {
        try
        {
            using BinaryReader header = new(new MemoryStream(blocks[0]));
            int version = header.ReadInt32();
            return version >= 1 && version <= latest ? read(header, version) : throw InsolationException.Of(ErrorIds.InvalidPackedGrid,
                $"The {kind} was packed in format {version}, and this release reads up to {latest}. Install the same release everywhere.");
        }
        catch (Exception error) when (error is IOException or ArgumentException or FormatException or InvalidDataException)
        {
            throw new InsolationException(
                ErrorIds.InvalidPackedGrid, $"The packed {kind} is damaged or incomplete. Compute it again.", error);
        }
    }

    /// <summary>Adds an array of numbers, each of a size in bytes.</summary>
    internal static void Add(List<byte[]> blocks, Array values, int size)
    {
        // Buffer.BlockCopy counts bytes in an int, so each block goes through an array of its own.
        var part = Array.CreateInstance(values.GetType().GetElementType()!, Math.Min(values.Length, ValuesPerBlock));
        for (int first = 0; first < values.Length; first += ValuesPerBlock)
        {
            byte[] block = new byte[Math.Min(values.Length - first, ValuesPerBlock) * size];
            Array.Copy(values, first, part, 0, block.Length / size);
            Buffer.BlockCopy(part, 0, block, 0, block.Length);
            blocks.Add(block);
        }
    }

    /// <summary>Checks that the bytes are there before it allocates, so that a damaged count cannot exhaust the memory.</summary>
    internal T[] Take<T>(double count, int size)
    {
        if (count < 1 || count > GridFiller.MostValues || count * size > blocks.Skip(next).Sum(block => (long)block.Length))
            throw new InvalidDataException();

        T[] values = new T[(int)count], part = new T[Math.Min(values.Length, ValuesPerBlock)];
        for (int first = 0; first < values.Length; first += ValuesPerBlock)
        {
            byte[] block = blocks[next++];
            if (block.Length != Math.Min(values.Length - first, ValuesPerBlock) * size)
                throw new InvalidDataException();
            Buffer.BlockCopy(block, 0, part, 0, block.Length);
            Array.Copy(part, 0, values, first, block.Length / size);
        }

        return values;
    }
}
