using BenchmarkDotNet.Attributes;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Benchmarks;

/// <summary>The kernels alone, for each cell: on one thread, into a buffer that is already in the cache.</summary>
public class Kernels
{
    private const int Minutes = 525_600, Days = 365, Latitudes = 1801, MapCells = 24 * 181 * 360;

    private static readonly PositionKernel Position = new(Orbit.Earth, new Air(1013.25, 10));

    private readonly Action series = Prepare(
        Series(Minutes, TimeSpan.TicksPerMinute), new([40], [-105], 0), Position,
        PositionKernel.Zenith, PositionKernel.Azimuth, PositionKernel.Insolation);

    private readonly Action map = Prepare(
        Series(24, TimeSpan.TicksPerHour), new(Steps(-90, 1, 181), Steps(0, 1, 360), 0), Position, PositionKernel.Insolation);

    private readonly Action daily = Prepare(
        new OrbitMoments(OrbitPoint.DayOfYear, Steps(1, 1, Days), null), new(Steps(-90, 0.1, Latitudes), [0], 0),
        new DailyKernel(Orbit.Earth), DailyKernel.Insolation);

    [Benchmark(OperationsPerInvoke = Minutes)]
    public void PositionInASeries() => series();

    [Benchmark(OperationsPerInvoke = MapCells)]
    public void InsolationOnAMap() => map();

    [Benchmark(OperationsPerInvoke = Days * Latitudes)]
    public void DailyInsolation() => daily();

    private static double[] Steps(double first, double step, int count) => [.. Enumerable.Range(0, count).Select(i => first + i * step)];

    private static InstantMoments Series(int count, long step)
    {
        long start = new DateTime(2026, 1, 1).Ticks;
        return new(new Instants([(start, start + (count - 1) * step)], step), Zone.Utc);
    }

    private static Action Prepare(Moments moments, Locations places, Kernel kernel, params int[] quantities)
    {
        var sweep = new Sweep(new(Orbit.Earth), moments, places, kernel);
        var tiling = new Tiling(sweep, kernel.CellsPerTile);
        var track = new SunTrack(tiling.TrackCapacity);
        var outputs = new double[]?[kernel.Quantities.Length];
        foreach (int quantity in quantities)
            outputs[quantity] = new double[tiling.CellCapacity];
        return () =>
        {
            for (long index = 0; index < tiling.Count; index++)
                sweep.Compute(tiling[index], track, outputs, 0);
        };
    }
}
