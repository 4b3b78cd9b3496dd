using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Events;

/// <summary>Sorts the crossings at one place into solar days.</summary>
/// <param name="finder">Does the search.</param>
/// <param name="observer">The place.</param>
/// <param name="horizon">The elevation of sunrise and sunset, in degrees.</param>
internal sealed class SolarDays(CrossingFinder finder, Observer observer, double horizon)
{
    private const int Meridian = 0, Horizon = 1, Civil = 2, Nautical = 3, Astronomical = 4;

    /// <summary>In mean solar days. A noon is within a half of any instant, and its midnights within another, give or take the equation of time.</summary>
    private const double UsualMargin = 1.02, WidestMargin = 20;

    private readonly SkyCircle[] circles =
    [
        observer.Meridian, observer.AtElevation(horizon),
        observer.AtElevation(EventKind.Civil), observer.AtElevation(EventKind.Nautical), observer.AtElevation(EventKind.Astronomical),
    ];

    /// <summary>For each of some UTC ticks, the solar day whose noon is nearest. Neighbouring days share one search.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Fill(long[] middays, int count, DayEvents[] days)
    {
        long margin = Ticks(UsualMargin);
        for (int from = 0, to; from < count; from = to)
        {
            for (to = from + 1; to < count && middays[to] >= middays[to - 1] && middays[to] - middays[to - 1] <= 2 * margin;)
                to++;
            observer.Model.CheckSpan(middays[from], middays[to - 1]);
            for (double wider = UsualMargin; !TryFill(middays, from, to, days, Ticks(wider)); wider *= 2)
            {
                if (wider > WidestMargin)
                    throw new InsolationException(ErrorIds.NoSuchEvent, "On this orbit the Sun has no noon between two midnights near that date. Get-SunEvent lists what it does.");
            }
        }
    }

    /// <summary>The index of the first noon or midnight from an index on in one direction, or −1.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Transit(List<Crossing> crossings, int index, int sense, bool noon)
    {
        for (; index >= 0 && index < crossings.Count; index += sense)
        {
            if (crossings[index] is { Circle: Meridian } crossing && crossing.InFront == noon)
                return index;
        }

        return -1;
    }

    private long Ticks(double solarDays) => (long)(solarDays * observer.Model.Orbit.SolarDay.Ticks);

    /// <summary>False where the margin is too narrow, as it can be on a very eccentric orbit.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TryFill(long[] middays, int from, int to, DayEvents[] days, long margin)
    {
        List<Crossing> crossings = finder.Find(observer, circles, middays[from] - margin, middays[to - 1] + margin);
        for (int i = from, at = 0; i < to; i++)
        {
            while (at < crossings.Count && crossings[at].Ticks < middays[i])
                at++;
            int before = Transit(crossings, at - 1, -1, noon: true), after = Transit(crossings, at, 1, noon: true);
            long since = before < 0 ? long.MaxValue : middays[i] - crossings[before].Ticks;
            long until = after < 0 ? long.MaxValue : crossings[after].Ticks - middays[i];
            int noon = since <= until ? before : after;
            int start = Transit(crossings, noon, -1, noon: false), end = Transit(crossings, noon, 1, noon: false);
            if (Math.Min(since, until) > margin || start < 0 || end < 0)
                return false;
            days[i] = Summarize(crossings, start, noon, end);
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private DayEvents Summarize(List<Crossing> crossings, int start, int noon, int end)
    {
        long first = crossings[start].Ticks, last = crossings[end].Ticks, changed = first;
        SunModel.CheckCalendar(first, last);
        var day = new DayEvents { Noon = crossings[noon].Ticks, NoonElevation = crossings[noon].Elevation, Length = last - first };
        bool isUp = day.NoonElevation > horizon;
        for (int i = start + 1; i < end; i++)
        {
            Crossing crossing = crossings[i];
            switch (crossing.Circle)
            {
                case Horizon:
                    day.Daylight += crossing.Rises ? 0 : crossing.Ticks - changed;
                    (isUp, changed) = (crossing.Rises, crossing.Ticks);
                    if (day.Horizon.Take(crossing))
                        (crossing.Rises ? ref day.SunriseAzimuth : ref day.SunsetAzimuth) = crossing.Azimuth;
                    break;
                case Civil:
                    day.Civil.Take(crossing);
                    break;
                case Nautical:
                    day.Nautical.Take(crossing);
                    break;
                case Astronomical:
                    day.Astronomical.Take(crossing);
                    break;
            }
        }

        day.Daylight += isUp ? last - changed : 0;
        return day;
    }
}
