using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Where the Sun is overhead, for checking and converting a file's clock.</summary>
internal sealed class Almanac
{
    private readonly SunModel model = new(Orbit.Earth);
    private readonly SunTrack track = new(1) { Count = 1 };

    /// <summary>The cosine of the Sun's zenith angle at a site.</summary>
    internal double CosZenith(long utcTicks, double latitude, double longitude)
    {
        double hourAngle = HourAngleAt(utcTicks, longitude);
        return Equations.CosZenith(latitude, Math.Asin(track.SinDeclination[0]) * 180 / Math.PI, hourAngle);
    }

    /// <summary>The instant, to a second, at which a sundial at a longitude shows a time.</summary>
    internal long UtcOf(long solarTicks, double longitude)
    {
        long mean = solarTicks - (long)(longitude / 360 * TicksPerDay);
        double shown = (double)(solarTicks % TicksPerDay) / TicksPerDay - 0.5;
        double ahead = Math.IEEERemainder(HourAngleAt(mean, longitude) / 360 - shown, 1);
        return (mean - (long)(ahead * TicksPerDay) + TicksPerSecond / 2) / TicksPerSecond * TicksPerSecond;
    }

    /// <summary>In degrees, from −180 to 180. It leaves the track at that instant.</summary>
    private double HourAngleAt(long utcTicks, double longitude)
    {
        track.Day[0] = J2000.DaysAt(utcTicks);
        model.AtInstants(track);
        return Math.IEEERemainder(track.HourAngle[0] + longitude, 360);
    }
}
