using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Binding;

internal delegate SolarRow RowMaker(in Cell cell);

/// <summary>One quantity of another sweep over the same cells, which a cell then holds after its kernel's own.</summary>
internal sealed record Baseline(Sweep Sweep, int Quantity);

/// <summary>Streams the cells of sweeps as rows, a tile at a time. Its buffers serve all the records of a pipeline.</summary>
internal sealed class SweepRows(ProgressBar progress, Action<object> write)
{
    private const int RowsPerTile = 512;

    /// <summary>For each sweep, one array for each quantity.</summary>
    private readonly List<double[][]> results = [];

    private SunTrack? track;

    /// <summary>Each cell gives one row for each of some sweeps, which differ only in their kernels.</summary>
    internal void Stream(Sweep[] sweeps, RowLabel label, RowMaker[] rowMakers, Baseline? baseline)
    {
        int cellsPerTile = Math.Min(Math.Max(RowsPerTile / sweeps.Length, 1), sweeps[0].Kernel.CellsPerTile);
        var tiling = new Tiling(sweeps[0], cellsPerTile);
        if (track is null || track.Capacity < tiling.TrackCapacity)
            track = new SunTrack(tiling.TrackCapacity);
        for (int i = 0; i < sweeps.Length; i++)
            Reserve(i, sweeps[i].Kernel.Quantities.Length, tiling.CellCapacity);

        for (long index = 0; index < tiling.Count; index++)
        {
            Tile tile = tiling[index];
            double[]? extra = baseline is null ? null : Compute(baseline, tile, tiling.CellCapacity);
            for (int i = 0; i < sweeps.Length; i++)
            {
                progress.Report((double)index / tiling.Count);
                sweeps[i].Compute(tile, track, results[i], 0);
            }

            WriteTile(sweeps[0], tile, label, rowMakers, extra is null ? results : ResultsWith(extra));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static double[] ValuesAt(double[][] columns, int cell)
    {
        double[] values = new double[columns.Length];
        for (int quantity = 0; quantity < values.Length; quantity++)
            values[quantity] = columns[quantity][cell];
        return values;
    }

    private double[] Compute(Baseline baseline, in Tile tile, int cells)
    {
        double[]?[] outputs = new double[]?[baseline.Sweep.Kernel.Quantities.Length];
        double[] values = outputs[baseline.Quantity] = new double[cells];
        baseline.Sweep.Compute(tile, track!, outputs, 0);
        return values;
    }

    private List<double[][]> ResultsWith(double[] extra) => results.ConvertAll(columns => (double[][])[.. columns, extra]);

    private void Reserve(int sweep, int quantities, int cells)
    {
        if (sweep == results.Count)
            results.Add([]);
        if (results[sweep].Length == quantities && results[sweep][0].Length >= cells)
            return;

        results[sweep] = new double[quantities][];
        for (int i = 0; i < quantities; i++)
            results[sweep][i] = new double[cells];
    }

    [MethodImpl(Jit.Hot)]
    private void WriteTile(Sweep sweep, in Tile tile, RowLabel label, RowMaker[] rowMakers, List<double[][]> columns)
    {
        Locations sites = sweep.Locations;
        for (int m = 0, cell = 0; m < tile.Moments; m++)
        {
            for (int i = 0; i < tile.Latitudes; i++)
            {
                double latitude = sites.Latitude[tile.FirstLatitude + i];
                for (int j = 0; j < tile.Longitudes; j++, cell++)
                {
                    double longitude = sites.Longitude[tile.FirstLongitude + j];
                    MomentLabel moment = sweep.Moments.DescribeAt(longitude, tile.FirstMoment + m, track!, sweep.EntryOf(tile, m, j));
                    for (int k = 0; k < rowMakers.Length; k++)
                        write(rowMakers[k](new(label, moment, latitude, longitude, ValuesAt(columns[k], cell))));
                }
            }
        }
    }
}
