using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>
/// A line of cells that a kernel computes, one vector at a time. The Sun, the latitude and the longitude each either
/// move along it or stay the same, so one formula serves a time series, a profile and a map.
/// </summary>
internal struct Run(SunTrack sun, Places places)
{
    internal readonly SunTrack Sun = sun;
    internal readonly Places Places = places;

    internal int Length;
    internal int SunIndex, LatitudeIndex, LongitudeIndex;
    internal bool SunMoves, LatitudeMoves, LongitudeMoves;

    /// <summary>Where the first cell goes in an output, and how far apart the cells lie there.</summary>
    internal int Output, Stride;

    [MethodImpl(Jit.Inline)]
    internal readonly Lanes OfSun(double[] column, int cell) => SunMoves ? Load(column, SunIndex + cell) : Splat(column[SunIndex]);

    [MethodImpl(Jit.Inline)]
    internal readonly Lanes OfLatitude(double[] column, int cell) =>
        LatitudeMoves ? Load(column, LatitudeIndex + cell) : Splat(column[LatitudeIndex]);

    [MethodImpl(Jit.Inline)]
    internal readonly Lanes OfLongitude(double[] column, int cell) =>
        LongitudeMoves ? Load(column, LongitudeIndex + cell) : Splat(column[LongitudeIndex]);

    /// <summary>Writes one vector of results, and nothing past the end of the run.</summary>
    [MethodImpl(Jit.Inline)]
    internal readonly void Put(double[] output, int cell, Lanes value)
    {
        if (Stride == 1 && cell + LaneCount <= Length)
            Store(output, Output + cell, value);
        else
            Scatter(output, Output + cell * Stride, Stride, Length - cell, value);
    }

    /// <summary>Writes a column of the track, times a factor, where the output is wanted.</summary>
    [MethodImpl(Jit.Hot)]
    internal readonly void Copy(double[] column, double[]? output, double factor = 1)
    {
        for (int cell = 0; output is not null && cell < Length; cell += LaneCount)
            Put(output, cell, OfSun(column, cell) * factor);
    }

    /// <summary>The geocentric hour angle at the site, from −180 to 180.</summary>
    [MethodImpl(Jit.Inline)]
    internal readonly Lanes HourAngle(int cell) =>
        Sun.IsLocal ? OfSun(Sun.HourAngle, cell) : Wrap180(OfSun(Sun.HourAngle, cell) + OfLongitude(Places.Longitude, cell));

    /// <summary>Where the site sees the Sun, without refraction.</summary>
    [MethodImpl(Jit.Hot)]
    internal readonly Direction Look(int cell)
    {
        Lanes sin = OfSun(Sun.SinHourAngle, cell), cos = OfSun(Sun.CosHourAngle, cell);
        if (!Sun.IsLocal)
        {
            Lanes sinEast = OfLongitude(Places.SinLongitude, cell), cosEast = OfLongitude(Places.CosLongitude, cell);
            (sin, cos) = (MultiplyAdd(sin, cosEast, cos * sinEast), cos * cosEast - sin * sinEast);
        }

        var sun = Direction.OfSun(
            OfSun(Sun.SinDeclination, cell), OfSun(Sun.CosDeclination, cell), sin, cos,
            OfLatitude(Places.SinLatitude, cell), OfLatitude(Places.CosLatitude, cell));
        if (!Sun.HasParallax)
            return sun;

        Lanes away = -OfSun(Sun.Nearness, cell);
        return sun.Nudged(OfLatitude(Places.Aberration, cell), OfLatitude(Places.North, cell) * away, OfLatitude(Places.Up, cell) * away);
    }
}
