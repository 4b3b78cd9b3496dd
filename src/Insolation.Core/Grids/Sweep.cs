using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>One request: a kernel over every combination of some moments and places.</summary>
internal sealed class Sweep
{
    /// <exception cref="InsolationException">The model does not cover the moments.</exception>
    internal Sweep(SunModel model, Moments moments, Locations places, Kernel kernel)
    {
        if (moments.Span is var (earliest, latest))
            model.CheckSpan(earliest, latest);
        else
            model.CheckUndated();
        (Model, Moments, Locations, Kernel) = (model, moments, places, kernel);
    }

    internal SunModel Model { get; }

    internal Moments Moments { get; }

    internal Locations Locations { get; }

    internal Kernel Kernel { get; }

    /// <summary>A double, since a request can be too large for any integer.</summary>
    internal double CellCount => (double)Moments.Count * Locations.LatitudeCount * Locations.LongitudeCount;

    /// <summary>The entry of a tile's track for one of its moments and longitudes, both counted within the tile.</summary>
    [MethodImpl(Jit.Inline)]
    internal int EntryOf(in Tile tile, int moment, int longitude) => Moments.VariesWithLongitude ? moment * tile.Longitudes + longitude : moment;

    /// <summary>Computes a tile into each output that is not null, from an offset on.</summary>
    internal void Compute(in Tile tile, SunTrack track, double[]?[] outputs, int offset)
    {
        track.Detailed = track.WithAnomalies = Kernel.NeedsAnomalies;
        for (int i = 0; i < outputs.Length; i++)
            track.Detailed |= outputs[i] is not null && Kernel.Quantities[i].NeedsDetail;
        Moments.Locate(Model, track, tile, Locations);
        ComputeBatches(tile, track, outputs, offset);
    }

    [MethodImpl(Jit.Hot)]
    private void ComputeBatches(in Tile tile, SunTrack track, double[]?[] outputs, int offset)
    {
        // Batches follow the fastest axis that fills a few vectors, or else the longest. Where each longitude has its own Sun,
        // the track's entries for one longitude do not lie together, so batches cannot follow the moments.
        int moments = tile.Moments, latitudes = tile.Latitudes, longitudes = tile.Longitudes;
        int usableMoments = Moments.VariesWithLongitude && longitudes > 1 ? 1 : moments;
        int enough = Math.Min(4 * LaneCount, Math.Max(usableMoments, Math.Max(latitudes, longitudes)));
        var batch = new CellBatch(track, Locations);
        int length;
        if (longitudes >= enough)
            (batch.LongitudeMoves, batch.SunMoves, length, batch.Stride, longitudes) = (true, Moments.VariesWithLongitude, longitudes, 1, 1);
        else if (latitudes >= enough)
            (batch.LatitudeMoves, length, batch.Stride, latitudes) = (true, latitudes, longitudes, 1);
        else
            (batch.SunMoves, length, batch.Stride, moments) = (true, moments, latitudes * longitudes, 1);

        for (int m = 0; m < moments; m++)
        {
            for (int i = 0; i < latitudes; i++)
            {
                for (int j = 0; j < longitudes; j++)
                {
                    (batch.SunIndex, batch.LatitudeIndex, batch.LongitudeIndex) = (EntryOf(tile, m, j), tile.FirstLatitude + i, tile.FirstLongitude + j);
                    batch.Output = offset + (m * tile.Latitudes + i) * tile.Longitudes + j;
                    for (int left = length; left > 0; left -= CellBatch.Longest, batch.Advance(CellBatch.Longest))
                    {
                        batch.Length = Math.Min(left, CellBatch.Longest);
                        Kernel.Compute(batch, outputs);
                    }
                }
            }
        }
    }
}
