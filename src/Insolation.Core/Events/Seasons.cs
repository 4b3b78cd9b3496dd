using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Events;

/// <summary>An equinox, a solstice, perihelion or aphelion.</summary>
/// <param name="Event">Its name.</param>
/// <param name="UtcTicks">Null where only the day of the year was asked for.</param>
/// <param name="DayOfYear">In the orbit's own calendar.</param>
/// <param name="SolarLongitude">In degrees.</param>
/// <param name="Distance">In au.</param>
internal readonly record struct SeasonMark(string Event, long? UtcTicks, double DayOfYear, double SolarLongitude, double Distance);

/// <summary>Finds the six points of an orbit that mark its seasons. One instance serves one thread.</summary>
internal sealed class Seasons(SunModel model)
{
    /// <summary>The Moon and the planets move Earth's least and greatest distance by up to two days from those of its mean orbit.</summary>
    private const double ApsisReach = 10;

    private const double DaysOfTolerance = 1e-9, HalfStepOfSlope = 0.01;

    /// <summary>The angle is a true anomaly for an apsis, and a solar longitude for the others.</summary>
    private static readonly Mark[] Marks =
    [
        new("MarchEquinox", 0), new("JuneSolstice", 90), new("SeptemberEquinox", 180), new("DecemberSolstice", 270),
        new("Perihelion", 0, IsApsis: true), new("Aphelion", 180, IsApsis: true),
    ];

    private readonly SunTrack track = new(1) { Count = 1, Detailed = true, WithAnomalies = true };

    private Orbit Orbit => model.Orbit;

    /// <summary>All six as days of the year, in order from day 1.</summary>
    internal IEnumerable<SeasonMark> InCalendar() => Marks.Select(mark =>
    {
        double longitude = track.Argument[0] = LongitudeOf(mark);
        model.AtSolarLongitudes(track);
        return new SeasonMark(mark.Name, null, Orbit.Motion.DayOfYearAt(longitude), longitude, track.Distance[0]);
    }).OrderBy(mark => mark.DayOfYear);

    /// <summary>Every one from an instant up to just before another, in order of time.</summary>
    internal IEnumerable<SeasonMark> Between(long fromTicks, long toTicks)
    {
        if (Orbit.Motion.StepsByDate)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"The Sun of {Orbit.Name} stands still through each date, so its seasons have no instants. "
                + "Leave out -Year to get days of the year.");
        }

        // The steps lie on one grid whatever the span, so an event has one time, and falls in only one of two adjoining spans.
        double step = Math.Min(Orbit.DaysPerYear * Orbit.SolarDay.TotalDays / 4, 100), reach = Orbit.Motion.IsPrecise ? ApsisReach : 0;
        long first = (long)Math.Floor((J2000.DaysAt(fromTicks) - reach) / step);
        long last = (long)Math.Floor((J2000.DaysAt(toTicks) + reach) / step);
        List<SeasonMark> found = [];
        for (long index = first; index <= last; index++)
        {
            foreach (Mark mark in Marks)
            {
                if (Find(mark, index * step, (index + 1) * step) is not { } day)
                    continue;
                long ticks = J2000.TicksAt(day);
                if (ticks >= fromTicks && ticks < toTicks)
                {
                    MoveTo(day);
                    double longitude = mark.IsApsis ? track.SolarLongitude[0] : mark.Angle;
                    found.Add(new(mark.Name, ticks, Orbit.Motion.DayOfYearAt(LongitudeOf(mark)), longitude, track.Distance[0]));
                }
            }
        }

        return found.OrderBy(mark => mark.UtcTicks);
    }

    private double LongitudeOf(Mark mark) => mark.IsApsis ? Angle.Wrap360(mark.Angle + Orbit.PerihelionLongitude) : mark.Angle;

    /// <summary>When the Sun passes a mark within a quarter of its year or less, or null. Times are days since J2000.</summary>
    private double? Find(Mark mark, double from, double to)
    {
        double start = Past(from), end = Past(to);
        if (end >= start)
            return null;

        // The angle past the mark only grows, so it has wrapped. Near perihelion it can grow by far more than half a turn in one step.
        double seam = (start + end) / 2;
        double day = Narrowing.ToCrossing(Unwrapped, from, start - 360, to, end + Tiny, DaysOfTolerance);
        return mark.IsApsis && Orbit.Motion.IsPrecise ? TurnOfDistance(day - ApsisReach, day + ApsisReach) : day;

        double Unwrapped(double at) => Past(at) is var past && past > seam ? past - 360 : past;

        double Past(double at)
        {
            MoveTo(at);
            return Angle.Wrap360((mark.IsApsis ? track.TrueAnomaly : track.SolarLongitude)[0] - mark.Angle);
        }
    }

    private double TurnOfDistance(double from, double to)
    {
        return Narrowing.ToCrossing(Slope, from, Slope(from), to, Slope(to), DaysOfTolerance);

        double Slope(double day) => MoveTo(day + HalfStepOfSlope).Distance[0] - MoveTo(day - HalfStepOfSlope).Distance[0];
    }

    private SunTrack MoveTo(double day)
    {
        track.Day[0] = day;
        model.AtInstants(track);
        return track;
    }

    private sealed record Mark(string Name, double Angle, bool IsApsis = false);
}
