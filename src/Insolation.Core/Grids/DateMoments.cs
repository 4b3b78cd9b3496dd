using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Grids;

/// <summary>Calendar dates, each at local mean noon or at solar times of the same solar day.</summary>
/// <param name="dates">Midnights, as written.</param>
/// <param name="zone">The zone whose 12:00 picks the noon, or null to go by longitude alone.</param>
/// <param name="solarTimes">Hours, or null for mean noon.</param>
internal sealed class DateMoments(DateTime[] dates, Zone? zone, double[]? solarTimes) : Moments("Date", dates.Length, solarTimes)
{
    private const long HalfDay = TimeSpan.TicksPerDay / 2;

    internal DateTime[] Dates { get; } = dates;

    internal override bool VariesWithLongitude => true;

    internal override (long Earliest, long Latest)? Span { get; } = (dates.Min().Ticks + HalfDay, dates.Max().Ticks + HalfDay);

    internal override Array AxisValues() => (Array)Dates.Clone();

    internal override void Locate(SunModel model, SunTrack track, in Tile tile, Locations places)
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
                track.Day[i] = stepsByDate ? J2000.DaysAt(DateOf(tile.FirstMoment + i / tile.Longitudes).Ticks + HalfDay) : InstantOf(i);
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

    internal override MomentLabel Describe(long moment, SunTrack track, int entry) =>
        new(SolarTimes is null ? null : J2000.TicksAt(track.Day[entry]), DateOf(moment));

    private DateTime DateOf(long moment) => Dates[moment / TimesEach];

    /// <summary>The mean noon of each entry in days since J2000. It fills the track's solar times on the way.</summary>
    private double[] MeanNoons(SunModel model, SunTrack track, in Tile tile, Locations places)
    {
        double[] noons = new double[track.Count];
        for (int m = 0, i = 0; m < tile.Moments; m++)
        {
            long midday = DateOf(tile.FirstMoment + m).Ticks + HalfDay;
            zone?.Occurrences(midday, out midday);
            for (int j = 0; j < tile.Longitudes; j++, i++)
            {
                double east = places.Longitude[tile.FirstLongitude + j];
                track.Day[i] = J2000.DaysAt(midday) - (zone is null ? Angle.Wrap180(east) / 360 : 0);
                track.SolarTime[i] = SolarTimes?[(tile.FirstMoment + m) % TimesEach] ?? 12;
            }
        }

        model.MeanHourAngles(track);
        for (int i = 0; i < noons.Length; i++)
        {
            double hourAngle = Angle.Wrap180(track.HourAngle[i] + Angle.Wrap180(places.Longitude[tile.FirstLongitude + i % tile.Longitudes]));
            noons[i] = track.Day[i] - hourAngle / 360 * model.Orbit.SolarDay.TotalDays;
        }

        return noons;
    }
}
