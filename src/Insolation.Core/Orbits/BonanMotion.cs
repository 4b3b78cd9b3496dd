using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>The sine-wave Sun of Bonan's Ecological Climatology, chapter 4, as a widely used R teaching model computes it.</summary>
/// <remarks>Its distance formula is upside down and its perihelion half a turn off. The two nearly cancel, and both are kept.</remarks>
internal sealed class BonanMotion(Orbit orbit) : Motion(orbit)
{
    internal const double Tilt = 0.4091 * DegreesPerRadian;
    internal const double Aphelion = 1.7963 * DegreesPerRadian;

    private const double Equinox = 81;

    internal override bool StepsByDate => true;

    internal override void AtInstants(SunTrack track, double? deltaT)
    {
        for (int i = 0; i < track.Count; i++)
        {
            // Every year has 365 days, so 29 February shares its number with 1 March.
            var date = new DateTime(J2000.TicksAt(track.Argument[i]));
            track.Argument[i] = date.DayOfYear - (date.Month > 2 && DateTime.IsLeapYear(date.Year) ? 1 : 0);
        }

        AtDaysOfYear(track);
    }

    internal override void AtDaysOfYear(SunTrack track)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
            Store(track.Argument, i, (Load(track.Argument, i) - Equinox) * (360 / Orbit.DaysPerYear));
        AtSolarLongitudes(track);
    }

    internal override void AtSolarLongitudes(SunTrack track)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes season = Load(track.Argument, i), anomaly = season - Orbit.PerihelionLongitude;
            Store(track.EquationOfTime, i, default);
            Store(track.SinDeclination, i, Sin(Sin(season) * Tilt));
            Store(track.Distance, i, 1.0 / Kepler.Radius(season - Aphelion, Orbit.Eccentricity));
            Store(track.SolarLongitude, i, season);
            Store(track.RightAscension, i, season);
            Store(track.MeanAnomaly, i, anomaly);
            Store(track.TrueAnomaly, i, anomaly);
        }
    }

    protected override double UnwrappedDayOfYear(double solarLongitude) => Equinox + solarLongitude / 360 * Orbit.DaysPerYear;
}
