using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>Solar days, each at local mean noon or at some solar times. Noon comes earlier in the east.</summary>
internal abstract class SolarDayMoments(string axis, long length, double[]? solarTimes) : Moments(axis, length, solarTimes)
{
    protected const long HalfDay = TimeSpan.TicksPerDay / 2;

    internal sealed override bool VariesWithLongitude => true;

    internal sealed override void Locate(SunModel model, SunTrack track, in Tile tile, Locations places)
    {
        track.Count = tile.Moments * tile.Longitudes;
        double[] noons = MeanNoons(model, track, tile, places);
        double daysPerDegree = model.Orbit.SolarDay.TotalDays / 360;
        bool stepsByDate = model.Orbit.Motion.StepsByDate;

        // The instant of a solar time depends on the equation of time at that instant. On Earth each round gains three digits.
        Array.Clear(track.EquationOfTime, 0, track.Count);
        for (int round = SolarTimes is null || stepsByDate ? 1 : 3; round > 0; round--)
        {
            for (int i = 0; i < track.Count; i++)
                track.Day[i] = stepsByDate ? NoonInUtc(tile, i, places) : InstantOf(i);
            model.AtInstants(track);
        }

        if (SolarTimes is null)
            return;

        for (int i = 0; i < track.Count; i++)
            track.Day[i] = InstantOf(i);
        SunModel.AtSolarTimes(track);

        double InstantOf(int i) =>
            SolarTimes is null ? noons[i] : noons[i] + ((track.SolarTime[i] - 12) * 15 - track.EquationOfTime[i]) * daysPerDegree;
    }

    /// <summary>The date of a day of the list, at a longitude.</summary>
    protected abstract DateTime DateOf(long index, double longitude);

    /// <summary>In days since J2000, the instant whose nearest mean noon is that day's.</summary>
    protected abstract double MiddayOf(long index, double longitude);

    private double NoonInUtc(in Tile tile, int entry, Locations places)
    {
        long index = (tile.FirstMoment + entry / tile.Longitudes) / TimesEach;
        return J2000.DaysAt(DateOf(index, places.Longitude[tile.FirstLongitude + entry % tile.Longitudes]).Ticks + HalfDay);
    }

    /// <summary>The mean noon of each entry in days since J2000. It fills the track's solar times on the way.</summary>
    private double[] MeanNoons(SunModel model, SunTrack track, in Tile tile, Locations places)
    {
        for (int m = 0, i = 0; m < tile.Moments; m++)
        {
            long index = Math.DivRem(tile.FirstMoment + m, TimesEach, out long hour);
            for (int j = 0; j < tile.Longitudes; j++, i++)
            {
                track.Day[i] = MiddayOf(index, places.Longitude[tile.FirstLongitude + j]);
                track.SolarTime[i] = SolarTimes?[hour] ?? 12;
            }
        }

        model.MeanHourAngles(track);
        double[] noons = new double[track.Count];
        for (int i = 0; i < noons.Length; i++)
        {
            double longitude = Angle.Wrap180(places.Longitude[tile.FirstLongitude + i % tile.Longitudes]);
            double hourAngle = Angle.Wrap180(track.HourAngle[i] + longitude);
            noons[i] = track.Day[i] - hourAngle / 360 * model.Orbit.SolarDay.TotalDays;
        }

        return noons;
    }
}
