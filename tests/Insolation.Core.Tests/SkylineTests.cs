using Insolation.Events;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Tests;

public class SkylineTests
{
    private const long Second = TimeSpan.TicksPerSecond, Day = TimeSpan.TicksPerDay;

    /// <summary>Even hills, uneven ones, and walls, some of them up to the zenith.</summary>
    private static readonly Gen<Skyline> Skylines = Gen.OneOf(
        Gen.Double[-3, 35].Array[2, 360].Select(elevations => Skyline.EvenlySpaced(elevations)),
        Gen.Select(Gen.Double[0, 360], Gen.Double[0, 90]).Array[2, 40].Select(FromPairs),
        Gen.Select(Gen.Int[0, 11].Select(n => n * 30.0), Gen.Double[0, 70]).Array[8, 30].Select(FromPairs),
        Gen.Double[-4, 1].Array[2, 48].Select(elevations => Skyline.FromHeight(3000, Skyline.EvenlySpaced(elevations))!));

    private static readonly Gen<(Location Site, long Start)> Cases = Gen.Select(
        Skylines, Gen.Double[-90, 90], Gen.Double[-180, 180], Gen.Int[0, 3650],
        Gen.Int[0, 2].Select(n => n == 0 ? Orbit.Mars : Orbit.Earth),
        (skyline, latitude, longitude, day, orbit) =>
            (new Location(latitude, longitude, 0, skyline, orbit), new DateTime(2020, 1, 1).AddDays(day).Ticks));

    private readonly CrossingFinder finder = new();

    [Theory]
    [InlineData(10, 4)]
    [InlineData(55, 6)]
    [InlineData(0, 3)]
    [InlineData(360, 3)]
    [InlineData(-5, 2.5)]
    [InlineData(725, 3.5)]
    [InlineData(double.NaN, double.NaN)]
    public void A_skyline_is_linear_between_its_points_and_across_north(double azimuth, double expected) =>
        Assert.Equal(expected, Skyline.FromPoints([100, 350, 10], [8, 2, 4]).ElevationAt(azimuth), 1e-12);

    [Fact]
    public void Points_at_one_azimuth_make_a_step_also_where_a_list_closes_the_circle()
    {
        var wall = Skyline.FromPoints([0, 90, 90, 360], [30, 30, 5, 5]);
        Assert.Equal([30, 30, 5, 5], new[] { 0.1, 89.9, 90.1, 359.9 }.Select(wall.ElevationAt));
    }

    [Fact]
    public void The_range_over_some_azimuths_holds_every_elevation_there() =>
        Gen.Select(Skylines, Gen.Double[-400, 400], Gen.Double[0, 300]).ForAll(drawn =>
        {
            (Skyline skyline, double start, double width) = drawn;
            (double low, double high) = skyline.RangeBetween(start, width);
            for (int i = 0; i <= 1000; i++)
                Assert.InRange(skyline.ElevationAt(start + width * i / 1000), low - 1e-9, high + 1e-9);
        });

    [Fact]
    public void Sunrises_and_sunsets_agree_with_a_scan() => Cases.ForAll(drawn =>
    {
        const int Steps = 8640;
        const long Step = Day / Steps;
        (Location site, long start) = drawn;
        bool[] isUp = Scan(site, start, Step, Steps + 1);
        List<Occurrence> found = Search(site).Between(start + 1, start + Day);

        // A gap can hide between two samples, so each step holds an odd number of events just where the scan changes sides.
        ILookup<long, Occurrence> byStep = found.ToLookup(each => (each.Ticks - start - 1) / Step);
        for (int i = 0; i < Steps; i++)
            Assert.Equal(isUp[i] != isUp[i + 1], byStep[i].Count() % 2 == 1);

        foreach (Occurrence each in found)
        {
            bool rises = each.Kind == EventKind.Sunrise;
            Assert.Equal([!rises, rises], Scan(site, each.Ticks - Crossing.Resolution, Crossing.Resolution, 2));
            Assert.Equal(rises, finder.IsAbove(site.Observer, site.Observer.Horizon(), each.Ticks));
            Assert.Equal(each, Search(site).Next(each.Ticks - 1));
        }
    }, 80);

    [Fact]
    public void A_day_counts_the_time_that_the_Sun_is_seen() => Cases.Where(drawn => drawn.Site.Orbit == Orbit.Earth).ForAll(drawn =>
    {
        (Location site, long midday) = drawn;
        var days = new DayEvents[1];
        new SolarDays(finder, site.Observer, null).Fill([midday], 1, days);
        var midnights = new EventSearch(finder, site.Observer, [EventKind.Named[0]]);
        long start = midnights.Previous(days[0].Noon).Ticks, end = midnights.Next(days[0].Noon).Ticks, step = (end - start) / 5000;
        List<Occurrence> found = Search(site).Between(start, end);

        // The scan places each crossing within half a step.
        Assert.Equal(Scan(site, start + step / 2, step, 5000).Count(isUp => isUp), (double)days[0].Sunlit / step, found.Count / 2.0 + 0.01);
        Assert.Equal(found.Find(each => each.Kind == EventKind.Sunrise).Ticks, days[0].Horizon.Rise);
        Assert.Equal(found.FindLast(each => each.Kind == EventKind.Sunset).Ticks, days[0].Horizon.Set);
    }, 80);

    [Fact]
    public void A_mast_that_hides_the_Sun_for_seconds_is_found()
    {
        var mast = Skyline.FromPoints([200, 200, 200.02, 200.02], [0, 80, 80, 0]);
        long start = new DateTime(2026, 3, 1).Ticks;
        List<Occurrence> found = Search(new(50, 0, 0, mast)).Between(start, start + Day);
        Assert.Equal(["Sunrise", "Sunset", "Sunrise", "Sunset"], found.Select(each => each.Kind.Name));
        Assert.Equal([200, 200.02], found[1..3].Select(each => Math.Round(each.Azimuth, 4)));
        Assert.InRange(found[2].Ticks - found[1].Ticks, 3 * Second, 6 * Second);
    }

    private static Skyline FromPairs((double Azimuth, double Elevation)[] points) =>
        Skyline.FromPoints([.. points.Select(point => point.Azimuth)], [.. points.Select(point => point.Elevation)]);

    /// <summary>Whether the upper limb is seen at each of some instants, by the rule as the manual states it.</summary>
    private static bool[] Scan(Location site, long start, long step, int count)
    {
        IEnumerable<DateTimeOffset> times = Enumerable.Range(0, count).Select(i => new DateTimeOffset(start + i * step, TimeSpan.Zero));
        SolarGrid sun = Sun.Positions(times, [site.Latitude], [site.Longitude], 0, site.Orbit, ["Elevation", "Azimuth"]);
        Skyline terrain = site.Skyline!.Terrain ?? site.Skyline;
        double edge = site.Skyline.Dip > 0 ? -50.0 / 60 - site.Skyline.Dip : -90;
        return [.. sun.Values[0].Zip(sun.Values[1], (elevation, azimuth) =>
        {
            double height = terrain.ElevationAt(azimuth), held = Math.Max(height, -1.6963);
            double refraction = 1 / Math.Tan(double.DegreesToRadians(held + 7.31 / (held + 4.4)));
            return elevation > Math.Max(height - (16 + refraction) / 60, edge);
        })];
    }

    private EventSearch Search(Location site) => new(finder, site.Observer, [EventKind.Sunrise, EventKind.Sunset]);
}
