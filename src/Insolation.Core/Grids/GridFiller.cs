using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>Computes a whole sweep into flat arrays, on every processor.</summary>
internal sealed class GridFiller
{
    internal const long MostValues = 500_000_000;

    private readonly Sweep sweep;
    private readonly Tiling tiling;
    private readonly double[]?[] outputs;
    private long tilesTaken;

    private GridFiller(Sweep sweep, int[] quantities)
    {
        this.sweep = sweep;
        tiling = new Tiling(sweep, sweep.Kernel.CellsPerTile);
        outputs = new double[]?[sweep.Kernel.Quantities.Length];
        double[][] arrays = LargeArray.Allocate(quantities.Length, (int)sweep.CellCount);
        for (int i = 0; i < quantities.Length; i++)
            outputs[quantities[i]] = arrays[i];
    }

    /// <summary>Refuses a grid that is too large, before anything is allocated for it.</summary>
    internal static void CheckSize(double cells, int properties)
    {
        if (cells * properties > MostValues)
        {
            throw InsolationException.Of(ErrorIds.GridTooLarge,
                $"The grid would hold {cells * properties:N0} values ({cells:N0} cells of {properties}), and the limit is {MostValues:N0}.",
                $"Ask for fewer with -Property, leave out -AsGrid to stream rows, or pipe it slice by slice to Export-InsolationGrid.");
        }
    }

    /// <summary>One array for each of the quantities, which are indexes into the kernel's.</summary>
    /// <param name="sweep">What to compute.</param>
    /// <param name="quantities">Distinct indexes.</param>
    /// <param name="progress">Hears the fraction done, on the calling thread and between tiles. It throws to stop the work.</param>
    internal static double[][] Fill(Sweep sweep, int[] quantities, Action<double>? progress)
    {
        CheckSize(sweep.CellCount, quantities.Length);
        var filler = new GridFiller(sweep, quantities);
        Task[] helpers = filler.StartHelpers();
        try
        {
            filler.Work(progress);
        }
        finally
        {
            foreach (Task helper in helpers)
                helper.GetAwaiter().GetResult();
        }

        return Array.ConvertAll(quantities, quantity => filler.outputs[quantity]!);
    }

    private Task[] StartHelpers()
    {
        // A thread takes about as long to wake as a few tiles take to compute.
        var helpers = new Task[Math.Min(Environment.ProcessorCount - 1, tiling.Count / 8)];
        for (int i = 0; i < helpers.Length; i++)
            helpers[i] = Task.Run(() => Work(null));
        return helpers;
    }

    private void Work(Action<double>? progress)
    {
        var track = new SunTrack(tiling.TrackCapacity);
        try
        {
            for (long index; (index = Interlocked.Increment(ref tilesTaken) - 1) < tiling.Count;)
            {
                Tile tile = tiling[index];
                long firstRow = tile.FirstMoment * sweep.Locations.LatitudeCount + tile.FirstLatitude;
                long firstCell = firstRow * sweep.Locations.LongitudeCount + tile.FirstLongitude;
                sweep.Compute(tile, track, outputs, (int)firstCell);
                progress?.Invoke((double)index / tiling.Count);
            }
        }
        finally
        {
            // After a fault or a stop, this leaves the other threads nothing to take.
            Interlocked.Exchange(ref tilesTaken, tiling.Count);
        }
    }
}
