using System.IO.Compression;
using Insolation.Radiation;

namespace Insolation.Data.Places;

/// <summary>The bundled monthly Linke turbidity of the world (Remund et al. 2003), read on first use.</summary>
/// <remarks>make_turbidity_table.py, beside this file, makes the table and describes its layout.</remarks>
internal static class TurbidityTable
{
    private const int CellsPerDegree = 2, ValuesPerRow = 360 * CellsPerDegree * TurbidityClimate.Months;

    private static byte[]? twentieths;

    internal static TurbidityClimate Climate(SeasonSource calendar) => new(twentieths ??= Read(), CellsPerDegree, calendar);

    private static byte[] Read()
    {
        byte[] values = new byte[180 * CellsPerDegree * ValuesPerRow];
        using DeflateStream packed = new(new MemoryStream(BundledData.Read("turbidity.bin")), CompressionMode.Decompress);
        using MemoryStream target = new(values);
        packed.CopyTo(target);

        // Each value is stored as its difference from the same month one cell to the west, modulo 256.
        for (int i = TurbidityClimate.Months; i < values.Length; i++)
            values[i] = unchecked((byte)(values[i] + values[i - TurbidityClimate.Months]));
        return values;
    }
}
