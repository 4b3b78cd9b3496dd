using System.Runtime.CompilerServices;
using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>Motion on a fixed ellipse.</summary>
internal class KeplerMotion(Orbit orbit) : Motion(orbit)
{
    /// <summary>2025-03-20T09:01Z, the March equinox of an orbit that has no epoch of its own.</summary>
    private const double PinnedEquinox = 9209.875 + 1.0 / 1440;

    private bool BySeries => Orbit.Method == KeplerMethod.Series;

    private double EquinoxAnomaly => First(MeanAnomaly(Splat(-Orbit.PerihelionLongitude)));

    internal override void AtInstants(SunTrack track, double? deltaT)
    {
        double rate = 360 / (Orbit.DaysPerYear * Orbit.SolarDay.TotalDays);
        if (Orbit is { Epoch: { } epoch, MeanAnomalyAtEpoch: { } anomaly })
            Advance(track, J2000.DaysAt(epoch.UtcTicks), anomaly, rate);
        else
            Advance(track, PinnedEquinox, EquinoxAnomaly, rate);
    }

    internal override void AtDaysOfYear(SunTrack track) => Advance(track, EquinoxDay, EquinoxAnomaly, 360 / Orbit.DaysPerYear);

    internal override void AtSolarLongitudes(SunTrack track)
    {
        Lanes perihelion = Splat(Orbit.PerihelionLongitude);
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes longitude = Load(track.Argument, i), anomaly = longitude - perihelion;
            Place(track, i, MeanAnomaly(anomaly), anomaly, longitude, perihelion);
        }
    }

    protected override double UnwrappedDayOfYear(double solarLongitude) =>
        EquinoxDay + (First(MeanAnomaly(Splat(solarLongitude - Orbit.PerihelionLongitude))) - EquinoxAnomaly) / 360 * Orbit.DaysPerYear;

    /// <summary>Fills one vector of entries from the mean anomaly and the perihelion's longitude.</summary>
    protected void Place(SunTrack track, int index, Lanes mean, Lanes perihelion)
    {
        double e = Orbit.Eccentricity;
        Lanes anomaly = BySeries ? Kepler.TrueAnomalyBySeries(mean, e) : Kepler.TrueAnomaly(mean, e);
        Place(track, index, mean, anomaly, anomaly + perihelion, perihelion);
    }

    private void Advance(SunTrack track, double origin, double anomalyAtOrigin, double degreesPerDay)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
            Place(track, i, (Load(track.Argument, i) - origin) * degreesPerDay + anomalyAtOrigin, Splat(Orbit.PerihelionLongitude));
    }

    private Lanes MeanAnomaly(Lanes anomaly) =>
        BySeries ? Kepler.MeanAnomalyBySeries(anomaly, Orbit.Eccentricity) : Kepler.MeanAnomaly(anomaly, Orbit.Eccentricity);

    [MethodImpl(Jit.Hot)]
    private void Place(SunTrack track, int index, Lanes mean, Lanes anomaly, Lanes longitude, Lanes perihelion)
    {
        double e = Orbit.Eccentricity;
        SinCos(Splat(Orbit.Obliquity), out Lanes sinObliquity, out Lanes cosObliquity);
        SinCos(longitude, out Lanes sinLongitude, out Lanes cosLongitude);
        Lanes rightAscension = Atan2(sinLongitude * cosObliquity, cosLongitude), meanLongitude = mean + perihelion;

        // Beyond 90° of obliquity the Sun runs backward round the equator, and the mean Sun goes with it.
        double sense = Orbit.Obliquity > 90 ? -1 : 1;
        Lanes tanSquaredOfHalf = (1.0 - Abs(cosObliquity)) / (1.0 + Abs(cosObliquity));
        Lanes equation = BySeries
            ? (Sin(mean) * (-2 * e) + tanSquaredOfHalf * Sin(meanLongitude * 2.0)) * (sense * DegreesPerRadian)
            : Wrap180(meanLongitude * sense - rightAscension);

        Store(track.EquationOfTime, index, equation);
        Store(track.SinDeclination, index, sinObliquity * sinLongitude);
        Store(track.Distance, index, Kepler.Radius(anomaly, e) * Orbit.SemiMajorAxis);
        Store(track.SolarLongitude, index, longitude);
        Store(track.RightAscension, index, rightAscension);
        Store(track.MeanAnomaly, index, mean);
        Store(track.TrueAnomaly, index, anomaly);
    }
}
