using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>The sites of a batch in which only the longitude moves, as in a row of a map. They share one <see cref="SunCircle"/>.</summary>
internal readonly ref struct LatitudeCircle
{
    private readonly SunCircle circle;
    private readonly SinCosPair hourAngleAtZero;
    private readonly VectorSpan sinLongitude, cosLongitude;
    private readonly bool hasParallax;

    [MethodImpl(Jit.Inline)]
    internal LatitudeCircle(in CellBatch batch)
    {
        (SunTrack sun, Locations sites, int entry, int site) = (batch.Sun, batch.Locations, batch.SunIndex, batch.LatitudeIndex);
        hasParallax = sun.HasParallax;
        double aberration = hasParallax ? sites.Aberration[site] : 0, away = hasParallax ? -sun.InverseDistance[entry] : 0;
        circle = new(
            declination: new(Splat(sun.SinDeclination[entry]), Splat(sun.CosDeclination[entry])),
            latitude: new(Splat(sites.SinLatitude[site]), Splat(sites.CosLatitude[site])),
            shift: new(Splat(aberration), Splat(sites.North[site] * away), Splat(sites.Up[site] * away)));
        hourAngleAtZero = new(Splat(sun.SinHourAngle[entry]), Splat(sun.CosHourAngle[entry]));
        sinLongitude = batch.AlongLongitude(sites.SinLongitude);
        cosLongitude = batch.AlongLongitude(sites.CosLongitude);
    }

    [MethodImpl(Jit.Inline)]
    internal Direction SunAt(int cell)
    {
        Direction sun = circle.At(hourAngleAtZero.Plus(sinLongitude[cell], cosLongitude[cell]));
        return hasParallax ? sun.Normalised() : sun;
    }
}
