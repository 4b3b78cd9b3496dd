using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Events;

/// <summary>Where an observer sees the Sun at a batch of instants, exactly as Get-SolarPosition has it. One thread reuses it.</summary>
internal sealed class SunSamples
{
    internal const int Capacity = 128;

    /// <summary>The input, in UTC.</summary>
    internal readonly long[] Ticks = new long[Capacity];

    private readonly Directions seen = new(Capacity);
    private readonly SunTrack track = new(Capacity);

    /// <summary>In degrees, once <see cref="Measure"/> has run.</summary>
    internal double[] Elevation => seen.Elevation;

    /// <inheritdoc cref="Elevation"/>
    internal double[] Azimuth => seen.Azimuth;

    internal SkyVector this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => new(seen.East[index], seen.North[index], seen.Up[index]);
    }

    /// <summary>Finds the Sun's direction at the first so many <see cref="Ticks"/>.</summary>
    [MethodImpl(Jit.Hot)]
    internal CellBatch Look(Observer observer, int count)
    {
        track.Count = count;
        for (int i = 0; i < count; i++)
            track.Day[i] = J2000.DaysAt(Ticks[i]);
        observer.Model.AtInstants(track);
        var batch = new CellBatch(track, observer.Place) { SunMoves = true, Length = count };
        seen.Look(batch);
        return batch;
    }

    /// <summary>Finds the Sun's direction, elevation and azimuth at the first so many <see cref="Ticks"/>.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Measure(Observer observer, int count)
    {
        CellBatch batch = Look(observer, count);
        seen.FindElevations(batch);
        seen.FindAzimuths(batch);
    }
}
