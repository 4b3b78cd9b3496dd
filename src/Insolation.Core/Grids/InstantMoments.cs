using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>Instants, shown in a zone.</summary>
internal sealed class InstantMoments(Instants instants, Zone zone) : Moments("Time", instants.Count, null)
{
    internal Instants Instants { get; } = instants;

    internal override (long Earliest, long Latest)? Span => (Instants.Earliest, Instants.Latest);

    internal override Array AxisValues()
    {
        var times = new DateTimeOffset[Length];
        for (int i = 0; i < times.Length; i++)
            times[i] = zone.At(Instants[i]);
        return times;
    }

    internal override void Locate(SunModel model, SunTrack track, in Tile tile, Locations locations)
    {
        track.Count = tile.Moments;
        Instants.CopyDays(tile.FirstMoment, tile.Moments, track.Day);
        model.AtInstants(track);
    }

    internal override MomentLabel Describe(long moment, SunTrack track, int entry) => new(UtcTicks: Instants[moment]);
}
