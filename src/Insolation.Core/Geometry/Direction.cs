using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>A unit vector in a site's own frame. <see cref="Up"/> is the cosine of the zenith angle.</summary>
internal readonly struct Direction
{
    internal readonly Lanes East, North, Up;

    [MethodImpl(Jit.Inline)]
    internal Direction(Lanes east, Lanes north, Lanes up) => (East, North, Up) = (east, north, up);

    /// <summary>The cosine of the elevation.</summary>
    internal Lanes Level
    {
        [MethodImpl(Jit.Inline)]
        get => Sqrt(East * East + North * North);
    }

    /// <summary>Degrees above the horizon. Unlike an arcsine, this keeps its digits at the zenith.</summary>
    internal Lanes Elevation
    {
        [MethodImpl(Jit.Inline)]
        get => Atan2(Up, Level);
    }

    /// <summary>Degrees clockwise from north, and 180 at the zenith.</summary>
    internal Lanes Azimuth
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            Lanes azimuth = Atan2(-East, -North) + 180.0;
            return Select(azimuth < 360.0, azimuth, default);
        }
    }

    /// <summary>From the sines and cosines of declination, hour angle and latitude.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Direction OfSun(Lanes sinDeclination, Lanes cosDeclination, Lanes sinHour, Lanes cosHour, Lanes sinLatitude, Lanes cosLatitude)
    {
        Lanes meridian = cosDeclination * cosHour;
        return new(
            -(cosDeclination * sinHour),
            sinDeclination * cosLatitude - meridian * sinLatitude,
            MultiplyAdd(meridian, cosLatitude, sinDeclination * sinLatitude));
    }

    /// <summary>The direction after adding a vector under 1e-4 long, as parallax and diurnal aberration are.</summary>
    [MethodImpl(Jit.Inline)]
    internal Direction Nudged(Lanes east, Lanes north, Lanes up)
    {
        (east, north, up) = (East + east, North + north, Up + up);
        Lanes excess = MultiplyAdd(east, east, MultiplyAdd(north, north, MultiplyAdd(up, up, Splat(-1))));
        Lanes inverseLength = Splat(-5.0 / 16).Horner(excess, 3.0 / 8).Horner(excess, -0.5).Horner(excess, 1);
        return new(east * inverseLength, north * inverseLength, up * inverseLength);
    }
}
