using Insolation.Events;
using Insolation.Orbits;

namespace Insolation.Tests;

public class EventSearchTests
{
    private const long Day = TimeSpan.TicksPerDay, Minute = TimeSpan.TicksPerMinute, Millisecond = TimeSpan.TicksPerMillisecond;

    private static readonly Orbit[] Orbits =
    [
        Orbit.Earth, Orbit.Earth, Orbit.Earth, Orbit.Mars, Orbit.InsolationJl,
        Orbit.Earth.With("Mercury", 0.2056, 0.03, daysPerYear: 0.5, solarDay: TimeSpan.FromDays(175.94)),
        Orbit.Earth.With("Uranus", 0.047, 97.8, daysPerYear: 42_718, solarDay: TimeSpan.FromHours(17.24)),
        Orbit.Earth.With("Comet", 0.9, 60, daysPerYear: 12),
    ];

    /// <summary>Half of the places are polar, and some within a few kilometres of a pole.</summary>
    private static readonly Gen<double> Latitudes =
        Gen.OneOf(Gen.Double[-66, 66], Gen.Double[-66, 66], Gen.Double[66, 90], Gen.Double[-90, -89.8]);

    private static readonly Gen<(Orbit Orbit, double Latitude, double Longitude, long Ticks)> Cases = Gen.Select(
        Gen.Int[0, Orbits.Length - 1].Select(index => Orbits[index]), Latitudes, Gen.Double[-180, 360],
        Gen.Long[0, 200 * 365 * Day / Millisecond].Select(milliseconds => new DateTime(1900, 1, 1).Ticks + milliseconds * Millisecond));

    private static readonly Gen<double> Gaps = Gen.Int[-2000, 2000].Select(n => (n + 0.5) * 1e-5);

    private readonly CrossingFinder finder = new();

    [Fact]
    public void Crossings_of_an_elevation_agree_with_a_scan() => Cases.Select(Gaps, Gen.Int[0, 3]).ForAll(drawn =>
    {
        var ((orbit, latitude, longitude, start), gap, choice) = drawn;
        long step = orbit.SolarDay.Ticks / 4000 / Millisecond * Millisecond;
        double[] scan = Scan(orbit, latitude, longitude, start, step, 8001, "Elevation");

        // Most angles graze the highest or the lowest Sun, just inside or just outside.
        double[] angles = [scan.Max() + gap, scan.Min() + gap, scan[4000] + gap / 100, EventKind.Horizon];
        double angle = Math.Clamp(angles[choice], -90, 90);
        List<Occurrence> found = Search(orbit, latitude, longitude, EventKind.Through(angle)).Between(start, start + 8000 * step);

        // A dip can hide between two samples, so each step holds an odd number of events just where the scan changes sides.
        ILookup<long, Occurrence> byStep = found.ToLookup(passage => (passage.Ticks - start - 1) / step);
        for (int i = 0; i < 8000; i++)
            Assert.Equal(scan[i] > angle != scan[i + 1] > angle, byStep[i].Count() % 2 == 1);
        foreach (Occurrence passage in found)
        {
            double[] around = Scan(orbit, latitude, longitude, passage.Ticks - Millisecond, Millisecond, 2, "Elevation");
            Assert.InRange(angle, around.Min() - 1e-11, around.Max() + 1e-11);
            Assert.Equal(around[1], passage.Elevation);
        }
    });

    [Fact]
    public void Bearings_agree_with_a_scan() => Cases.Select(Gen.Double[0, 360]).ForAll(drawn =>
    {
        var ((orbit, latitude, longitude, start), bearing) = drawn;
        long step = orbit.SolarDay.Ticks / 4000 / Millisecond * Millisecond;
        double[] azimuths = Scan(orbit, latitude, longitude, start, step, 8001, "Azimuth");
        double[] off = Array.ConvertAll(azimuths, azimuth => Math.IEEERemainder(azimuth - bearing, 360));
        IEnumerable<long> expected = Enumerable.Range(0, 8000)
            .Where(i => off[i] > 0 != off[i + 1] > 0 && Math.Abs(off[i] - off[i + 1]) < 180)
            .Select(i => (long)i);
        List<Occurrence> found = Search(orbit, latitude, longitude, [EventKind.Toward(bearing)]).Between(start, start + 8000 * step);
        Assert.Equal(expected, found.Select(passage => (passage.Ticks - start - 1) / step));
    }, 150);

    [Fact]
    public void Noon_and_midnight_are_hour_angles_of_0_and_180() => Cases.Where(drawn => drawn.Orbit.DaysPerYear > 300).ForAll(drawn =>
    {
        foreach ((string name, double angle) in new[] { ("SolarNoon", 0.0), ("SolarMidnight", 180) })
        {
            long ticks = Search(drawn.Orbit, drawn.Latitude, drawn.Longitude, Named(name)).Next(drawn.Ticks).Ticks;
            double found = Scan(drawn.Orbit, drawn.Latitude, drawn.Longitude, ticks, 0, 1, "HourAngle")[0];
            Assert.Equal(0, Math.IEEERemainder(found - angle, 360), 1e-5); // A millisecond is 4e-6° on Earth.
        }
    }, 100);

    [Fact]
    public void An_event_has_one_tick_however_it_is_found() => Cases.Select(Gen.Int[0, 3]).ForAll(drawn =>
    {
        var ((orbit, latitude, longitude, start), choice) = drawn;
        orbit = choice == 0 ? Orbit.Bonan : orbit;
        long end = start + 3 * orbit.SolarDay.Ticks;
        EventSearch search = Search(orbit, latitude, longitude, [EventKind.Sunrise, EventKind.Sunset]);
        List<Occurrence> found = search.Between(start, end);
        List<Occurrence> all = Search(orbit, latitude, longitude, EventKind.Named).Between(start, end);
        Assert.Equal(found, all.Where(passage => passage.Kind.Degrees == EventKind.Horizon));

        SkyCurve horizon = search.Observer.AtElevation(EventKind.Horizon);
        for (int i = 0; i < found.Count; i++)
        {
            (long ticks, bool rises) = (found[i].Ticks, found[i].Kind == EventKind.Sunrise);
            Assert.Equal(found[i], search.Next(i == 0 ? start - 1 : found[i - 1].Ticks));
            Assert.Equal(found[i], search.Next(ticks - 1));
            Assert.Equal(found[i], search.Previous(ticks + 1));
            Assert.Equal(found[i], search.Previous(i == found.Count - 1 ? end + 1 : found[i + 1].Ticks));
            Assert.Equal([found[i]], search.Between(ticks, ticks));
            Assert.Equal(!rises, finder.IsAbove(search.Observer, horizon, ticks - 1));
            Assert.Equal(rises, finder.IsAbove(search.Observer, horizon, ticks));
        }
    });

    [Fact]
    public void A_solar_day_holds_its_events_and_the_time_that_the_Sun_is_up() => Cases.ForAll(drawn =>
    {
        (Orbit orbit, double latitude, double longitude, long midday) = drawn;
        var observer = new Observer(new(orbit), latitude, longitude, 0);
        DayEvents[] together = new DayEvents[3], alone = new DayEvents[1];
        new SolarDays(finder, observer, EventKind.Horizon).Fill([midday - Day, midday, midday + Day], 3, together);
        new SolarDays(finder, observer, EventKind.Horizon).Fill([midday], 1, alone);
        DayEvents day = alone[0];
        Assert.Equal(day, together[1]);

        EventSearch noons = Search(orbit, latitude, longitude, Named("SolarNoon"));
        EventSearch midnights = Search(orbit, latitude, longitude, Named("SolarMidnight"));
        Assert.Equal(new[] { noons.Previous(midday), noons.Next(midday - 1) }.MinBy(noon => Math.Abs(noon.Ticks - midday)).Ticks, day.Noon);
        long start = midnights.Previous(day.Noon).Ticks, end = midnights.Next(day.Noon).Ticks, step = (end - start) / 2000;
        List<Occurrence> found = Search(orbit, latitude, longitude, [EventKind.Sunrise, EventKind.Sunset]).Between(start, end);
        Assert.Equal(found.Find(passage => passage.Kind == EventKind.Sunrise).Ticks, day.Horizon.Rise);
        Assert.Equal(found.FindLast(passage => passage.Kind == EventKind.Sunset).Ticks, day.Horizon.Set);

        // The scan places each crossing within half a step.
        double[] scan = Scan(orbit, latitude, longitude, start + step / 2, step, 2000, "Elevation");
        int up = scan.Count(elevation => elevation > EventKind.Horizon);
        Assert.Equal(up, (double)day.Daylight / step, found.Count / 2.0 + 0.001);
    });

    [Theory]
    [InlineData(1e-7, 2)]
    [InlineData(-1e-7, 0)]
    public void A_dip_of_seconds_is_found_and_a_near_miss_is_not(double depth, int events)
    {
        long midnight = new DateTime(2026, 5, 1).Ticks;
        double lowest = Scan(Orbit.Earth, 75, 0, midnight - 10 * Minute, 100 * Millisecond, 12_000, "Elevation").Min();
        EventSearch search = Search(Orbit.Earth, 75, 0, EventKind.Through(lowest + depth));
        List<Occurrence> found = search.Between(midnight - Day / 2, midnight + Day / 2);
        Assert.Equal(events, found.Count);
        Assert.All(found, passage => Assert.InRange(passage.Ticks - found[0].Ticks, 0, 5000 * Millisecond));
    }

    [Fact]
    public void Three_crossings_within_an_hour_near_the_pole_are_all_found()
    {
        // Here the daily circle only just outruns the climb of the spring Sun, which sinks for a few minutes at 18:00.
        const double Latitude = 89.937;
        long evening = new DateTime(2026, 3, 20, 18, 7, 0).Ticks;
        double[] scan = Scan(Orbit.Earth, Latitude, 0, evening - 60 * Minute, Minute, 121, "Elevation");
        double angle = scan[60];
        int expected = Enumerable.Range(0, 120).Count(i => scan[i] > angle != scan[i + 1] > angle);
        Assert.Equal(3, expected);
        EventSearch search = Search(Orbit.Earth, Latitude, 0, EventKind.Through(angle));
        Assert.Equal(3, search.Between(evening - 60 * Minute, evening + 60 * Minute).Count);
    }

    [Theory]
    [InlineData(90, 0)]
    [InlineData(0, 90)]
    public void A_Sun_that_runs_along_the_circle_never_crosses_it(double latitude, double bearing)
    {
        EventKind[] kinds = bearing == 0 ? EventKind.Through(0) : [EventKind.Toward(bearing)];
        EventSearch search = Search(Orbit.Earth.With(obliquity: 0), latitude, 0, kinds);
        Assert.Equal(ErrorIds.NoSuchEvent, Assert.Throws<InsolationException>(() => search.Next(new DateTime(2026, 1, 1).Ticks)).ErrorId);
    }

    private static EventKind[] Named(string name) => Array.FindAll(EventKind.Named, kind => kind.Name == name);

    private static double[] Scan(Orbit orbit, double latitude, double longitude, long start, long step, int count, string property)
    {
        IEnumerable<DateTimeOffset> times = Enumerable.Range(0, count).Select(i => new DateTimeOffset(start + i * step, TimeSpan.Zero));
        return (double[])Sun.Positions(times, [latitude], [longitude], 0, orbit, [property])[property];
    }

    private EventSearch Search(Orbit orbit, double latitude, double longitude, EventKind[] kinds) =>
        new(finder, new(new(orbit), latitude, longitude, 0), kinds);
}
