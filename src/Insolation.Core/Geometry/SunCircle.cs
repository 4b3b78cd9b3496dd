using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>The Sun's circle in a site's sky: each part of its direction is a constant plus a multiple of the hour angle's sine or cosine.</summary>
internal readonly struct SunCircle
{
    private readonly Lanes east, eastBySin, north, northByCos, up, upByCos;

    /// <summary>From the sines and cosines of declination and latitude, and a shift under 1e-4 long for parallax and diurnal aberration.</summary>
    [MethodImpl(Jit.Inline)]
    internal SunCircle(Lanes sinDeclination, Lanes cosDeclination, Lanes sinLatitude, Lanes cosLatitude, Lanes shiftEast, Lanes shiftNorth, Lanes shiftUp)
    {
        (east, eastBySin) = (shiftEast, -cosDeclination);
        (north, northByCos) = (MultiplyAdd(sinDeclination, cosLatitude, shiftNorth), eastBySin * sinLatitude);
        (up, upByCos) = (MultiplyAdd(sinDeclination, sinLatitude, shiftUp), cosDeclination * cosLatitude);
    }

    [MethodImpl(Jit.Inline)]
    internal Direction At(Lanes sinHour, Lanes cosHour) =>
        new(MultiplyAdd(eastBySin, sinHour, east), MultiplyAdd(northByCos, cosHour, north), MultiplyAdd(upByCos, cosHour, up));
}
