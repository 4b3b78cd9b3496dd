using Insolation.Grids;
using Insolation.Projections;

namespace Insolation.Terrain;

/// <summary>A map as blocks of bytes: one for its georeference and its light, and then those of a <see cref="PackedGrid"/>.</summary>
internal static class PackedMap
{
    /// <summary>Raise it with any change of layout, and go on reading the old ones.</summary>
    private const int Version = 1;

    internal static byte[][] Pack(InsolationMap map)
    {
        (Georeference place, CoordinateSystem system, MapPeriod period) = (map.Georeference, map.Georeference.System, map.Period);
        (Datum datum, Ellipsoid figure) = (system.Datum, system.Datum.Ellipsoid);
        using MemoryStream bytes = new();
        using BinaryWriter header = new(bytes);
        header.Write(Version);
        Array.ForEach([datum.Name, system.Name, period.Light], header.Write);
        Array.ForEach<double>(
        [
            datum.EpsgCode ?? 0, figure.SemiMajorAxis, figure.InverseFlattening, datum.Shift,
            system.EpsgCode ?? 0, (int)system.Parameters.Method, .. system.Parameters.Numbers, system.MetresPerUnit,
            place.West, place.North, place.CellWidth, place.CellHeight,
            period.First.Ticks / TimeSpan.TicksPerDay, period.Last.Ticks / TimeSpan.TicksPerDay, period.Days,
            period.IsTypicalYear ? 1 : 0, map.IsLevel ? 1 : 0,
        ], header.Write);
        return [bytes.ToArray(), .. PackedGrid.Pack(map.Grid)];
    }

    /// <exception cref="InsolationException">The blocks are of another version, or damaged.</exception>
    internal static InsolationMap Unpack(IReadOnlyList<byte[]> blocks) =>
        PackedBlocks.Unpack(blocks, "map", Version, (header, _) => Read(header, PackedGrid.Unpack([.. blocks.Skip(1)])));

    private static InsolationMap Read(BinaryReader header, SolarGrid grid)
    {
        if (grid.Shape is not { Length: 2 } shape)
            throw new InvalidDataException();

        (string datumName, string systemName, string light) = (header.ReadString(), header.ReadString(), header.ReadString());
        Datum datum = new(datumName, Code(), new(Next(), Next()), Next());
        CoordinateSystem system = new(
            systemName, Code(), datum, new((ProjectionMethod)(int)Next(), Next(), Next(), Next(), Next(), Next(), Next(), Next()), Next());
        Georeference place = new(system, Next(), Next(), Next(), Next(), shape[1], shape[0]);
        MapPeriod period = new(light, default(DateTime).AddDays(Next()), default(DateTime).AddDays(Next()), Next(), Next() > 0);
        return new(place, period, Next() > 0, grid.Quantities, grid.Values);

        double Next() => header.ReadDouble();

        int? Code() => Next() is > 0 and double code ? (int)code : null;
    }
}
