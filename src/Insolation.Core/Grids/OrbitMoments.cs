using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>The ways to name a point of the year without a date.</summary>
internal enum OrbitPoint
{
    DayOfYear,
    SolarLongitude,
    TrueAnomaly,

    /// <summary>Fixes nothing but the declination.</summary>
    Declination,
}

/// <summary>Points of the orbit, which belong to no year.</summary>
internal sealed class OrbitMoments(OrbitPoint kind, double[] values, double[]? solarTimes)
    : Moments(kind.ToString(), values.Length, solarTimes)
{
    internal OrbitPoint Kind { get; } = kind;

    internal override Array AxisValues() => (Array)values.Clone();

    internal double ValueOf(long moment) => values[moment / TimesEach];

    internal override void Locate(SunModel model, SunTrack track, in Tile tile, Locations places)
    {
        track.Count = tile.Moments;
        double shift = Kind == OrbitPoint.TrueAnomaly ? model.Orbit.PerihelionLongitude : 0;
        for (int i = 0; i < track.Count; i++)
        {
            track.Argument[i] = ValueOf(tile.FirstMoment + i) + shift;
            track.SolarTime[i] = SolarTimes?[(tile.FirstMoment + i) % TimesEach] ?? 12;
        }

        if (Kind == OrbitPoint.DayOfYear)
            model.AtDaysOfYear(track);
        else if (Kind == OrbitPoint.Declination)
            AtDeclinations(track);
        else
            model.AtSolarLongitudes(track);

        // The anomaly that was asked for comes back to the last digit, which adding and taking off the perihelion would not give.
        for (int i = 0; Kind == OrbitPoint.TrueAnomaly && i < track.Count; i++)
            track.TrueAnomaly[i] = Angle.Wrap360(ValueOf(tile.FirstMoment + i));
        if (SolarTimes is not null)
            SunModel.AtSolarTimes(track);
    }

    internal override MomentLabel Describe(long moment, SunTrack track, int entry) =>
        Kind == OrbitPoint.DayOfYear ? new(DayOfYear: ValueOf(moment)) : default;

    private static void AtDeclinations(SunTrack track)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            SinCos(Load(track.Argument, i), out Lanes sin, out Lanes cos);
            Store(track.Declination, i, Load(track.Argument, i));
            Store(track.SinDeclination, i, sin);
            Store(track.CosDeclination, i, cos);
        }
    }
}
