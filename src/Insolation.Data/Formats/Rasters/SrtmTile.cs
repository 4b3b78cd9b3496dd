using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Insolation.Data.Tables;
using Insolation.Projections;

namespace Insolation.Data.Rasters;

/// <summary>A tile of the Shuttle Radar Topography Mission: one degree square, as big-endian 16-bit metres with no header.</summary>
/// <remarks>Its name gives the centre of its south-west cell, so neighbours share the cells of their edges.</remarks>
internal static class SrtmTile
{
    private const int SecondsPerDegree = 3600;

    internal static bool Is(RasterSource file) => file.Name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase);

    internal static RasterHeader Read(RasterSource file)
    {
        Match name = Regex.Match(file.Name.ToUpperInvariant(), "([NS])([0-8][0-9]|90)([EW])(0[0-9][0-9]|1[0-7][0-9]|180)");
        if (!name.Success)
        {
            throw new InsolationException(ErrorIds.InvalidCoordinateSystem,
                "An SRTM tile has no georeference but its name. Give it back the name of its south-west corner, such as N42E001.hgt.");
        }

        (int columns, int rows) = SizeOf(file.Length);
        (double width, double height) = (1.0 / (columns - 1), 1.0 / (rows - 1));
        RasterExtent extent = new(Degrees(3, "W") - width / 2, Degrees(1, "S") + 1 + height / 2, width, height, columns, rows);
        return new(extent, keepAlive => file.Read(stream => ReadValues(stream, columns, rows, keepAlive)))
        {
            ReadSystem = () => new(CoordinateSystem.Wgs84, 1),
            NoData = short.MinValue,
        };

        int Degrees(int group, string negative) =>
            int.Parse(name.Groups[group + 1].Value, CultureInfo.InvariantCulture) * (name.Groups[group].Value == negative ? -1 : 1);
    }

    private static (int Columns, int Rows) SizeOf(long bytes)
    {
        const int Finest = SecondsPerDegree + 1, Halved = SecondsPerDegree / 2 + 1;
        const long Largest = 2L * Finest * Finest;
        if (bytes > Largest)
        {
            throw InsolationException.Of(ErrorIds.RasterTooLarge,
                $"It claims {bytes:N0} bytes, and the limit for an SRTM tile is the {Largest:N0} of one at 1 second. It may be damaged.");
        }

        // Beyond 50° of latitude, some tiles have half as many columns.
        if (bytes == 2L * Halved * Finest)
            return (Halved, Finest);
        int side = (int)Math.Sqrt(bytes / 2.0);
        return side > 1 && 2L * side * side == bytes && SecondsPerDegree % (side - 1) == 0 ? (side, side) : throw RasterFaults.Truncated();
    }

    [MethodImpl(Jit.Hot)]
    private static float[] ReadValues(Stream stream, int columns, int rows, Action keepAlive)
    {
        float[] values = new float[columns * rows];
        for (int first = 0; first < values.Length; first += columns)
        {
            keepAlive();
            byte[] row = InputFile.Take(stream, 2 * columns);
            if (row.Length < 2 * columns)
                throw RasterFaults.Truncated();
            for (int column = 0; column < columns; column++)
                values[first + column] = (short)((row[2 * column] << 8) | row[2 * column + 1]);
        }

        return stream.ReadByte() < 0 ? values : throw RasterFaults.Truncated();
    }
}
