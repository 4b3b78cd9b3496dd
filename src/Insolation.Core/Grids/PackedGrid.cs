using Insolation.Time;

namespace Insolation.Grids;

/// <summary>A grid as blocks of bytes, the form in which it travels between processes and rests in CLIXML files.</summary>
/// <remarks>
/// The first block is the header, which starts with the version. The axes and then the properties follow as little-endian
/// arrays, in <see cref="PackedBlocks"/>.
/// Version 2 adds the calendar, the reference orbit and the bounds of means to the end of the header.
/// </remarks>
internal static class PackedGrid
{
    /// <summary>Raise it with any change of layout, and go on reading the old ones: files outlive releases.</summary>
    internal const int Version = 2;

    internal static byte[][] Pack(SolarGrid grid)
    {
        List<byte[]> blocks = [Header(grid)];
        foreach (GridAxis axis in grid.Dimensions)
        {
            if (axis.Values is DateTimeOffset[] times)
            {
                PackedBlocks.Add(blocks, Array.ConvertAll(times, time => time.Ticks), sizeof(long));
                PackedBlocks.Add(blocks, Array.ConvertAll(times, time => (short)time.Offset.TotalMinutes), sizeof(short));
            }
            else
            {
                Array values = axis.Values is DateTime[] dates ? Array.ConvertAll(dates, date => date.Ticks) : axis.Values;
                PackedBlocks.Add(blocks, values, sizeof(long));
            }
        }

        foreach (double[] values in grid.Values)
            PackedBlocks.Add(blocks, values, sizeof(double));
        return [.. blocks];
    }

    /// <exception cref="InsolationException">The blocks are of another version, or damaged.</exception>
    internal static SolarGrid Unpack(IReadOnlyList<byte[]> blocks) =>
        PackedBlocks.Unpack(blocks, "grid", Version, (header, version) => Read(header, version, new(blocks)));

    private static byte[] Header(SolarGrid grid)
    {
        using var bytes = new MemoryStream();
        using var header = new BinaryWriter(bytes);
        header.Write(Version);
        header.Write(grid.Name ?? "");
        header.Write(grid.Altitude ?? double.NaN);
        header.Write(grid.TimeZone ?? "");
        header.Write(grid.Orbit);
        header.Write(grid.Kyear ?? double.NaN);
        header.Write((byte)grid.Dimensions.Length);
        foreach (GridAxis axis in grid.Dimensions)
        {
            header.Write(axis.Name);
            header.Write(axis.Length);
        }

        header.Write((byte)grid.Quantities.Length);
        foreach (Quantity quantity in grid.Quantities)
        {
            header.Write(quantity.Name);
            header.Write(quantity.Unit);
        }

        WriteVersion2(header, grid.Label);
        return bytes.ToArray();
    }

    private static void WriteVersion2(BinaryWriter header, GridLabel label)
    {
        header.Write(label.Calendar?.Name ?? "");
        header.Write(label.ReferenceOrbit ?? "");
        header.Write((byte)(label.Bounds?.Kind ?? 0));
        if (label.Bounds is not { } bounds)
            return;
        header.Write(bounds.Selection);
        header.Write(bounds.Pairs.Length);
        Array.ForEach(bounds.Pairs, header.Write);
    }

    private static CalendarSystem? ReadCalendar(BinaryReader header) => header.ReadString() is { Length: > 0 } name
        ? Array.Find(CalendarSystem.All, calendar => calendar.Name == name) ?? throw new InvalidDataException()
        : null;

    private static MeanBounds? ReadBounds(BinaryReader header, GridAxis[] axes)
    {
        var kind = (BoundsKind)header.ReadByte();
        if (kind == 0)
            return null;

        (string selection, int count) = (header.ReadString(), header.ReadInt32());
        bool fits = kind == BoundsKind.WholeDay ? count == 0 : count == 2 || (axes.Length > 0 && count == 2L * axes[0].Length);
        return fits && kind <= BoundsKind.SolarLongitude
            ? new(kind, [.. Enumerable.Range(0, count).Select(_ => header.ReadDouble())], selection)
            : throw new InvalidDataException();
    }

    private static SolarGrid Read(BinaryReader header, int version, PackedBlocks source)
    {
        var label = new GridLabel(Text(), Number(), Text(), header.ReadString(), Number());
        var axes = new GridAxis[header.ReadByte()];
        double cells = 1;
        for (int i = 0; i < axes.Length; i++)
        {
            axes[i] = ReadAxis(header.ReadString(), header.ReadInt32(), source);
            cells *= axes[i].Length;
        }

        var quantities = new Quantity[header.ReadByte()];
        for (int i = 0; i < quantities.Length; i++)
            quantities[i] = new(header.ReadString(), header.ReadString());
        double[][] values = Array.ConvertAll(quantities, _ => source.Take<double>(cells, sizeof(double)));
        if (version > 1)
            label = label with { Calendar = ReadCalendar(header), ReferenceOrbit = Text(), Bounds = ReadBounds(header, axes) };
        return values.Length > 0 && source.IsUsedUp ? new(label, axes, quantities, values) : throw new InvalidDataException();

        string? Text() => header.ReadString() is { Length: > 0 } text ? text : null;

        double? Number() => header.ReadDouble() is var number && !double.IsNaN(number) ? number : null;
    }

    private static GridAxis ReadAxis(string name, int length, PackedBlocks source)
    {
        if (name is not ("Time" or "Date"))
            return new(name, source.Take<double>(length, sizeof(double)));

        long[] ticks = source.Take<long>(length, sizeof(long));
        if (name == "Date")
            return new(name, Array.ConvertAll(ticks, midnight => new DateTime(midnight)));

        short[] minutes = source.Take<short>(length, sizeof(short));
        var times = new DateTimeOffset[length];
        for (int i = 0; i < length; i++)
            times[i] = new(ticks[i], new TimeSpan(minutes[i] * TimeSpan.TicksPerMinute));
        return new(name, times);
    }
}
