using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>The sine and the cosine of an angle.</summary>
internal readonly struct SinCosPair
{
    internal readonly Lanes Sin, Cos;

    [MethodImpl(Jit.Inline)]
    internal SinCosPair(Lanes sin, Lanes cos) => (Sin, Cos) = (sin, cos);

    /// <summary>Those of the sum of two angles.</summary>
    [MethodImpl(Jit.Inline)]
    internal SinCosPair Plus(Lanes sin, Lanes cos) => new(MultiplyAdd(Sin, cos, Cos * sin), Cos * cos - Sin * sin);
}

/// <summary>The Sun's daily circle in a site's sky: the tuned form of <see cref="Equations.SunVector"/>.</summary>
/// <remarks>Each part of the direction is a constant plus a multiple of the hour angle's sine or cosine.</remarks>
internal readonly struct SunCircle
{
    private readonly Lanes east, eastBySin, north, northByCos, up, upByCos;

    /// <param name="declination">The Sun's, from the planet's centre.</param>
    /// <param name="latitude">The site's.</param>
    /// <param name="shift">Parallax and diurnal aberration, under 1e-4 long.</param>
    [MethodImpl(Jit.Inline)]
    internal SunCircle(SinCosPair declination, SinCosPair latitude, Direction shift)
    {
        east = shift.East;
        eastBySin = -declination.Cos;
        north = MultiplyAdd(declination.Sin, latitude.Cos, shift.North);
        northByCos = eastBySin * latitude.Sin;
        up = MultiplyAdd(declination.Sin, latitude.Sin, shift.Up);
        upByCos = declination.Cos * latitude.Cos;
    }

    [MethodImpl(Jit.Inline)]
    internal Direction At(SinCosPair hourAngle) => new(
        MultiplyAdd(eastBySin, hourAngle.Sin, east),
        MultiplyAdd(northByCos, hourAngle.Cos, north),
        MultiplyAdd(upByCos, hourAngle.Cos, up));
}
