using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>Runs kernels over the rows of a series. Rows that follow each other and are alike share vectors.</summary>
internal sealed class SeriesSweep
{
    /// <summary>In ticks. Long intervals are taken fewer at a time, so that the work can stop promptly.</summary>
    private const long LongestBatch = 100 * TimeSpan.TicksPerDay;

    private readonly TimeAxis times;
    private readonly double[]? latitudes, longitudes, altitudes;
    private readonly Locations? site;

    /// <exception cref="InsolationException">The series has no site or no zone, or the model does not cover its times.</exception>
    internal SeriesSweep(SolarSeries series, SunModel model)
    {
        (Series, Model, times) = (series, model, series.Times);
        if (times.IsWallClock)
            throw new InsolationException(ErrorIds.MissingValue, "The times of the series have no zone. Give -TimeZone.");
        if (series.Count > 0)
            model.CheckSpan(times.Earliest, times.Latest);

        (latitudes, longitudes) = (series.Numbers(nameof(series.Latitude)), series.Numbers(nameof(series.Longitude)));
        altitudes = series.Numbers(nameof(series.Altitude));
        if ((latitudes is null && series.Latitude is null) || (longitudes is null && series.Longitude is null))
            throw new InsolationException(ErrorIds.MissingValue, "The series has no site. Give -Latitude and -Longitude, or -Place.");
        site = (latitudes ?? longitudes ?? altitudes) is null ? SitesOf(0, 1) : null;
    }

    internal SolarSeries Series { get; }

    internal SunModel Model { get; }

    /// <summary>Hears the fraction done, between batches. It throws to stop the work.</summary>
    internal Action<double>? Progress { get; init; }

    /// <summary>In metres.</summary>
    private double AltitudeOf(int row) => altitudes is null || double.IsNaN(altitudes[row]) ? Series.Altitude ?? 0 : altitudes[row];

    /// <summary>One of a kernel's quantities, for every row.</summary>
    internal double[] Compute(Kernel kernel, int quantity)
    {
        double[]?[] outputs = new double[]?[kernel.Quantities.Length];
        double[] column = outputs[quantity] = new double[times.Count];
        Run(_ => kernel, outputs);
        return column;
    }

    /// <summary>Fills each output that is not null. Over a row's interval, a flux is its mean.</summary>
    /// <param name="kernelOf">Gives a row's kernel. Rows are alike only where it gives the same instance.</param>
    /// <param name="outputs">In the order of the kernels' quantities, each with an element for every row.</param>
    internal void Run(Func<int, Kernel> kernelOf, double[]?[] outputs)
    {
        SunTrack track = new(Math.Min(times.Count, CellBatch.Longest));
        for (int block = 0; block < times.Count; block += track.Count)
        {
            Kernel kernel = kernelOf(block);
            kernel.Prepare(track, outputs);
            Locate(track, block);
            for (int first = block, end; first < block + track.Count; first = end)
            {
                Progress?.Invoke((double)first / times.Count);
                (end, Kernel next) = RunOfAlike(kernelOf, kernel, first, block + track.Count);
                Over(kernel, first).Compute(BatchOf(track, first - block, first, end - first), outputs);
                kernel = next;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Locate(SunTrack track, int first)
    {
        track.Count = Math.Min(track.Capacity, times.Count - first);
        for (int i = 0; i < track.Count; i++)
            track.Day[i] = J2000.DaysAt(times.Labels[first + i]);
        Model.AtInstants(track);
    }

    /// <summary>The end of the rows that one batch can serve from a first one on, and the kernel of the row after them.</summary>
    [MethodImpl(Jit.Hot)]
    private (int End, Kernel Next) RunOfAlike(Func<int, Kernel> kernelOf, Kernel kernel, int first, int limit)
    {
        (long[] labels, long[] starts, long[] ends) = (times.Labels, times.Starts, times.Ends);
        (long lead, long length, double altitude) = (labels[first] - starts[first], ends[first] - starts[first], AltitudeOf(first));
        for (int row = first + 1; row < limit; row++)
        {
            Kernel next = kernelOf(row);
            bool isAlike = next == kernel && labels[row] - starts[row] == lead && ends[row] - starts[row] == length;
            if (!isAlike || AltitudeOf(row) != altitude || (row - first) * length > LongestBatch)
                return (row, next);
        }

        return (limit, kernel);
    }

    private Kernel Over(Kernel instants, int row) =>
        times.IntervalOf(row) is { } interval ? new IntervalKernel(instants, Model, interval) : instants;

    private CellBatch BatchOf(SunTrack track, int entry, int first, int count) => new(track, site ?? SitesOf(first, count))
    {
        Length = count,
        SunIndex = entry,
        SunMoves = true,
        LatitudeMoves = site is null,
        LongitudeMoves = site is null,
        Output = first,
        Stride = 1,
    };

    private Locations SitesOf(int first, int count)
    {
        double[] north = Slice(latitudes, Series.Latitude, Bounds.Latitude), east = Slice(longitudes, Series.Longitude, Bounds.Longitude);
        return new(north, east, AltitudeOf(first));

        double[] Slice(double[]? column, double? fixedValue, Bounds bounds)
        {
            double[] values = new double[count];
            for (int i = 0; i < count; i++)
                values[i] = bounds.Check(column?[first + i] ?? fixedValue!.Value);
            return values;
        }
    }
}
