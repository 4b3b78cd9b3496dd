using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>The apparent Sun of some rows, with the site and the interval of each, from which shade can follow it through that.</summary>
/// <param name="capacity">The most rows that it holds.</param>
internal sealed class SunRows(int capacity)
{
    /// <summary>At each instant, or in the middle of the sunlit part of each interval.</summary>
    internal readonly double[] East = Padded(capacity), North = Padded(capacity), Up = Padded(capacity);

    /// <summary>In degrees.</summary>
    internal readonly double[] Elevation = Padded(capacity), Latitude = Padded(capacity), Longitude = Padded(capacity);

    /// <summary>In days since J2000: when the Sun is there, and the start of the interval. Its length is in days too.</summary>
    internal readonly double[] Day = Padded(capacity), Start = Padded(capacity), Length = Padded(capacity);

    /// <summary>In radians, the most that the Sun strays from there within the interval. It is 0 where one step covers that.</summary>
    internal readonly double[] Reach = Padded(capacity);

    /// <summary>Of the air, relative to <see cref="Air.Reference"/>.</summary>
    internal readonly double[] Density = Padded(capacity);

    /// <summary>In radians: more than any air lifts the Sun at the horizon.</summary>
    private const double Refraction = 0.015;

    private readonly object gate = new();
    private SunSteps? kept;
    private int passes;

    /// <summary>Places the Sun within intervals. It is null until there is one.</summary>
    internal SunModel? Model { get; private set; }

    /// <summary>Whether the rows stay as they are, so that their steps can be kept for further surfaces.</summary>
    internal bool IsLasting { get; set; }

    /// <summary>Null until <see cref="KeptSteps"/> has made them.</summary>
    internal SunSteps? StepsKeptSoFar => kept;

    /// <summary>Whether those are made, or no row is long enough to have any.</summary>
    internal bool HasItsSteps => kept is not null || Model is null;

    internal Direction this[int row]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Load(East, row), Load(North, row), Load(Up, row));
    }

    /// <summary>That of a plane at the first row's site.</summary>
    internal Direction NormalOf(FixedMount plane) => plane.Normal(default(Direction), Splat(Latitude[0]));

    /// <summary>Takes one vector of a batch's cells as rows.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Keep(int row, in CellBatch batch, int cell, in ApparentSun sun, Lanes density)
    {
        Store(East, row, sun.Direction.East);
        Store(North, row, sun.Direction.North);
        Store(Up, row, sun.Direction.Up);
        Store(Elevation, row, sun.Elevation);
        Store(Latitude, row, batch.OfLatitude(batch.Locations.Latitude, cell));
        Store(Longitude, row, batch.OfLongitude(batch.Locations.Longitude, cell));
        Store(Density, row, density);
        Lanes day = batch.SeasonalDay(cell);
        Store(Day, row, day);
        if (batch.Spans is not { Length: > SunSteps.Longest } spans)
        {
            Store(Reach, row, default);
            return;
        }

        Model = spans.Model;
        Lanes start = Load(spans.Starts, cell), farthest = Max(day - start, start + spans.Length - day);
        Store(Start, row, start);
        Store(Length, row, Splat(spans.Length));
        Store(Reach, row, farthest * (1.05 * 2 * Math.PI / Model.Orbit.SolarDay.TotalDays) + Refraction);
    }

    /// <summary>The steps of all rows, for the second surface that asks and each one after. The first makes its own as it goes.</summary>
    internal SunSteps? KeptSteps(int count)
    {
        if (!IsLasting || Model is null)
            return null;
        lock (gate)
            return ++passes == 2 ? kept = SunSteps.OfAll(this, count) : kept;
    }
}
