using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>A series as blocks of bytes, the form in which it travels between processes and rests in CLIXML files.</summary>
/// <remarks>
/// The first block is the header: the version, the site and the source, and each column's name, unit and form, with the values of
/// those that hold no numbers. The times and then the columns of numbers follow in <see cref="PackedBlocks"/>.
/// </remarks>
internal static class PackedSeries
{
    /// <summary>Raise it with any change of layout, and go on reading the old ones: files outlive releases.</summary>
    internal const int Version = 1;

    private enum Form : byte { Constant, Numbers, Others }

    private enum Tag : byte { Null, Number, Text, Flag, Date, Instant, Duration, Integer }

    internal static byte[][] Pack(SolarSeries series)
    {
        using MemoryStream bytes = new();
        using BinaryWriter header = new(bytes);
        (TimeAxis times, SeriesSource source, List<byte[]> blocks) = (series.Times, series.Source, []);
        header.Write(Version);
        object?[] facts =
        [
            series.Count, series.Name, series.Latitude, series.Longitude, series.Altitude, series.Orbit.Name, series.Orbit.Kyear,
            times.Zone?.Id, times.Offsets is not null, (int)source.Kind, source.Name, source.Format, source.IsShadedByTerrain,
            series.IsTypicalYear, series.RowType, series.Columns.Count,
        ];
        Array.ForEach(facts, fact => Write(header, fact));
        foreach (long[] ticks in new[] { times.Labels, times.Starts, times.Ends, times.Offsets ?? [] })
            PackedBlocks.Add(blocks, ticks, sizeof(long));

        foreach (SeriesColumn column in series.Columns)
        {
            Form form = column.IsConstant ? Form.Constant : column.Numbers is null ? Form.Others : Form.Numbers;
            Array.ForEach<object?>([column.Name, column.Unit, (int)form], fact => Write(header, fact));
            if (form == Form.Numbers)
                PackedBlocks.Add(blocks, column.Values, sizeof(double));
            for (int row = 0; row < (form == Form.Constant ? 1 : form == Form.Others ? series.Count : 0); row++)
                Write(header, column[row]);
        }

        return [bytes.ToArray(), .. blocks];
    }

    /// <param name="blocks">As they were packed.</param>
    /// <param name="zoneOf">Finds a zone by its name.</param>
    /// <param name="orbitOf">Finds an orbit by its name and its Kyear.</param>
    /// <exception cref="InsolationException">The blocks are of another version, or damaged.</exception>
    internal static SolarSeries Unpack(IReadOnlyList<byte[]> blocks, Func<string, Zone> zoneOf, Func<string, double?, Orbit> orbitOf) =>
        PackedBlocks.Unpack(blocks, "series", Version, (header, _) => Read(header, new(blocks), zoneOf, orbitOf));

    private static SolarSeries Read(
        BinaryReader header, PackedBlocks arrays, Func<string, Zone> zoneOf, Func<string, double?, Orbit> orbitOf)
    {
        int count = Next<int>();
        SiteLabel site = new(Text(), Number(), Number(), Number(), orbitOf(Next<string>(), Number()));
        (Zone? zone, bool hasOffsets) = (Text() is { } id ? zoneOf(id) : null, Next<bool>());
        SeriesSource source = new((SourceKind)Next<int>(), Next<string>()) { Format = Text(), IsShadedByTerrain = Next<bool>() };
        (bool isTypical, string? rowType, int width) = (Next<bool>(), Text(), Next<int>());
        TimeAxis times = new(Take<long>(), zone) { Starts = Take<long>(), Ends = Take<long>(), Offsets = hasOffsets ? Take<long>() : null };

        List<SeriesColumn> columns = [];
        while (columns.Count < width)
        {
            (string name, string unit) = (Next<string>(), Next<string>());
            columns.Add((Form)Next<int>() switch
            {
                Form.Constant => SeriesColumn.Constant(name, unit, ReadValue(header), count),
                Form.Numbers => new(name, unit, Take<double>()),
                _ => SeriesColumn.Of(name, unit, [.. times.Labels.Select(_ => ReadValue(header))]),
            });
        }

        bool areTimes = times.Labels.Concat(times.Starts).Concat(times.Ends).All(ticks => ticks >= 0 && ticks <= DateTime.MaxValue.Ticks);
        return arrays.IsUsedUp && areTimes
            ? new(site, times, columns, source) { IsTypicalYear = isTypical, RowType = rowType }
            : throw new InvalidDataException();

        T Next<T>() => ReadValue(header) is T value ? value : throw new InvalidDataException();

        string? Text() => ReadValue(header) as string;

        double? Number() => ReadValue(header) as double?;

        T[] Take<T>() => count == 0 ? [] : arrays.Take<T>(count, sizeof(long));
    }

    private static void Write(BinaryWriter header, object? value)
    {
        (Tag tag, long number) = value switch
        {
            null => (Tag.Null, 0),
            double real => (Tag.Number, BitConverter.DoubleToInt64Bits(real)),
            bool flag => (Tag.Flag, flag ? 1 : 0),
            int integer => (Tag.Integer, integer),
            DateTime date => (Tag.Date, date.Ticks),
            DateTimeOffset instant => (Tag.Instant, instant.Ticks),
            TimeSpan duration => (Tag.Duration, duration.Ticks),
            _ => (Tag.Text, 0L),
        };
        header.Write((byte)tag);
        if (tag == Tag.Text)
            header.Write(FormattableString.Invariant($"{value}"));
        else if (tag != Tag.Null)
            header.Write(number);
        if (value is DateTimeOffset time)
            header.Write(time.Offset.Ticks);
    }

    private static object? ReadValue(BinaryReader header) => (Tag)header.ReadByte() switch
    {
        Tag.Null => null,
        Tag.Number => header.ReadDouble(),
        Tag.Text => header.ReadString(),
        Tag.Flag => header.ReadInt64() != 0,
        Tag.Integer => (int)header.ReadInt64(),
        Tag.Date => new DateTime(header.ReadInt64()),
        Tag.Instant => new DateTimeOffset(header.ReadInt64(), new TimeSpan(header.ReadInt64())),
        Tag.Duration => new TimeSpan(header.ReadInt64()),
        _ => throw new InvalidDataException(),
    };
}
