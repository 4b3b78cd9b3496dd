using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>One request: a kernel over every combination of some moments and places.</summary>
internal sealed class Sweep
{
    /// <exception cref="InsolationException">The model does not cover the moments.</exception>
    internal Sweep(SunModel model, Moments moments, Places places, Kernel kernel)
    {
        if (moments.Span is var (earliest, latest))
            model.CheckSpan(earliest, latest);
        else
            model.CheckUndated();
        (Model, Moments, Places, Kernel) = (model, moments, places, kernel);
    }

    internal SunModel Model { get; }

    internal Moments Moments { get; }

    internal Places Places { get; }

    internal Kernel Kernel { get; }

    /// <summary>A double, since a request can be too large for any integer.</summary>
    internal double CellCount => (double)Moments.Count * Places.LatitudeCount * Places.LongitudeCount;

    /// <summary>The entry of a tile's track for one of its moments and longitudes, both counted within the tile.</summary>
    [MethodImpl(Jit.Inline)]
    internal int EntryOf(in Tile tile, int moment, int longitude) => Moments.VariesWithLongitude ? moment * tile.Longitudes + longitude : moment;

    /// <summary>Computes a tile into each output that is not null, from an offset on.</summary>
    internal void Compute(in Tile tile, SunTrack track, double[]?[] outputs, int offset)
    {
        track.Detailed = track.WithAnomalies = Kernel.NeedsAnomalies;
        for (int i = 0; i < outputs.Length; i++)
            track.Detailed |= outputs[i] is not null && Kernel.Quantities[i].NeedsDetail;
        Moments.Locate(Model, track, tile, Places);
        ComputeRuns(tile, track, outputs, offset);
    }

    [MethodImpl(Jit.Hot)]
    private void ComputeRuns(in Tile tile, SunTrack track, double[]?[] outputs, int offset)
    {
        // Runs follow the fastest axis that fills a few vectors, or else the longest. Where each longitude has its own Sun,
        // the track's entries for one longitude do not lie together, so runs cannot follow the moments.
        int moments = tile.Moments, latitudes = tile.Latitudes, longitudes = tile.Longitudes;
        int usableMoments = Moments.VariesWithLongitude && longitudes > 1 ? 1 : moments;
        int enough = Math.Min(4 * LaneCount, Math.Max(usableMoments, Math.Max(latitudes, longitudes)));
        var run = new Run(track, Places);
        int length;
        if (longitudes >= enough)
            (run.LongitudeMoves, run.SunMoves, length, run.Stride, longitudes) = (true, Moments.VariesWithLongitude, longitudes, 1, 1);
        else if (latitudes >= enough)
            (run.LatitudeMoves, length, run.Stride, latitudes) = (true, latitudes, longitudes, 1);
        else
            (run.SunMoves, length, run.Stride, moments) = (true, moments, latitudes * longitudes, 1);

        for (int m = 0; m < moments; m++)
        {
            for (int i = 0; i < latitudes; i++)
            {
                for (int j = 0; j < longitudes; j++)
                {
                    (run.SunIndex, run.LatitudeIndex, run.LongitudeIndex) = (EntryOf(tile, m, j), tile.FirstLatitude + i, tile.FirstLongitude + j);
                    run.Output = offset + (m * tile.Latitudes + i) * tile.Longitudes + j;
                    for (int left = length; left > 0; left -= Run.Longest, run.Advance(Run.Longest))
                    {
                        run.Length = Math.Min(left, Run.Longest);
                        Kernel.Compute(run, outputs);
                    }
                }
            }
        }
    }
}
