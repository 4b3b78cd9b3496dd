using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Events;

/// <summary>Where an observer sees the Sun at a batch of instants, exactly as Get-SolarPosition has it. One thread reuses it.</summary>
internal sealed class Sightings
{
    internal const int Capacity = 128;

    /// <summary>The input, in UTC.</summary>
    internal readonly long[] Ticks = new long[Capacity];

    /// <summary>In degrees, once <see cref="Measure"/> has run.</summary>
    internal readonly double[] Elevation = Padded(Capacity), Azimuth = Padded(Capacity);

    private readonly double[] east = Padded(Capacity), north = Padded(Capacity), up = Padded(Capacity);
    private readonly SunTrack track = new(Capacity);

    internal Heading this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => new(east[index], north[index], up[index]);
    }

    /// <summary>Finds the Sun's direction at the first so many <see cref="Ticks"/>.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Look(Observer observer, int count)
    {
        track.Count = count;
        for (int i = 0; i < count; i++)
            track.Day[i] = J2000.DaysAt(Ticks[i]);
        observer.Model.AtInstants(track);

        var run = new Run(track, observer.Place) { SunMoves = true };
        for (int i = 0; i < count; i += LaneCount)
        {
            Direction sun = run.Look(i);
            Store(east, i, sun.East);
            Store(north, i, sun.North);
            Store(up, i, sun.Up);
        }
    }

    /// <summary>Finds the Sun's direction, elevation and azimuth at the first so many <see cref="Ticks"/>.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Measure(Observer observer, int count)
    {
        Look(observer, count);
        for (int i = 0; i < count; i += LaneCount)
        {
            var sun = new Direction(Load(east, i), Load(north, i), Load(up, i));
            Store(Elevation, i, sun.Elevation);
            Store(Azimuth, i, sun.Azimuth);
        }
    }
}
