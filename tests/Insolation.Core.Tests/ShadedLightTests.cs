using Insolation.Events;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Tests;

/// <summary>Shade in time: over intervals, in totals, in the best tilt and in events.</summary>
public class ShadedLightTests
{
    private const double North = 47.26, East = 11.39;

    private static readonly DateTimeOffset NewYear = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly Surroundings
        Jagged = Skyline.EvenlySpaced([.. Enumerable.Range(0, 72).Select(i => 15 + 8 * Math.Sin(i * 0.9) + 5 * Math.Sin(i * 2.3))]),
        Garden = Obstacle.Building(225, 12, 15, 9) + Obstacle.Building(120, 9, 8, 12) + Obstacle.Tree(170, 10, 6, 14, null, 0.1, 0.6);

    private static readonly Dictionary<string, Surface> Surfaces = new()
    {
        ["a jagged skyline"] = new(35) { Surroundings = Jagged },
        ["a garden"] = new(35) { Surroundings = Garden, Size = new(8, 4), Height = 4 },
        ["a point in a garden"] = new(0) { Surroundings = Garden, Height = 1 },
        ["a window"] =
            new(90, 200) { Surroundings = Garden + Obstacle.Overhang(0.6) + Obstacle.Fin(0.3), Size = new(1.2, 1.5), Height = 4 },
        ["fixed rows"] = new(30) { Surroundings = new ParallelRows(0.6) },
        ["trackers"] =
            new(new SingleAxisTracker(maxAngle: 60)) { Surroundings = new ParallelRows(0.4) + Garden, Size = new(20, 2), Height = 2 },
        ["nothing"] = new(90, 100),
    };

    private static readonly Lazy<SolarSeries>
        Hours = new(() => WeatherSeries.ClearSky(North, East, NewYear, NewYear.AddYears(1))),
        Minutes = new(() => WeatherSeries.ClearSky(North, East, NewYear, NewYear.AddYears(1), TimeSpan.FromMinutes(1)));

    public static TheoryData<string> Names => [.. Surfaces.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Hours_give_the_totals_of_minutes_in_every_month(string shade)
    {
        var pairs = Hours.Value.OnSurface(Surfaces[shade]).Totals(PeriodKind.Month)
            .Zip(Minutes.Value.OnSurface(Surfaces[shade]).Totals(PeriodKind.Month));
        Assert.Equal(12, pairs.Count());
        Assert.All(pairs, month =>
        {
            // In the open, only the sunlit time is in question here.
            if (Surfaces[shade].HasShade)
                Assert.Equal(1, (month.First.TiltedEnergy / month.Second.TiltedEnergy)!.Value, 0.01);
            Assert.Equal(month.Second.SunlitHours!.Value, month.First.SunlitHours!.Value, 1.0);
        });
    }

    [Fact]
    public void The_steps_lift_the_Sun_as_refraction_does() => Gen.OneOf(Gen.Double[-2, 3], Gen.Double[-90, 90]).ForAll(elevation =>
    {
        Air air = new(1050, -20);
        var sun = SkyVector.At(elevation, 100);
        Direction lifted = Air.Lifted(new(LaneMath.Splat(sun.East), LaneMath.Splat(sun.North), LaneMath.Splat(sun.Up)), air.Density);
        Assert.Equal(elevation + air.Refraction(LaneMath.Splat(elevation))[0], lifted.Elevation[0], 1e-4);
    });

    [Fact]
    public void A_second_surface_on_kept_steps_gets_the_numbers_of_the_first()
    {
        SeriesLight light = new(new(Hours.Value, new(Orbit.Earth)));
        Assert.All(Surfaces.Values, surface => Assert.Equal(
            (double[])Hours.Value.OnSurface(surface)["SunlitFraction"], (double[])light.On(surface)["SunlitFraction"]));
    }

    [Theory]
    [InlineData(48, 4, 30, 0.6)]
    [InlineData(48, 5, 1, 0.1)]
    [InlineData(48, 10, 31, 0.1)]
    [InlineData(48, 11, 1, 0.6)]
    [InlineData(-34, 5, 1, 0.6)]
    [InlineData(-34, 11, 1, 0.1)]
    public void A_tree_is_bare_in_the_winter_of_its_hemisphere(double latitude, int month, int day, double passes)
    {
        DateTimeOffset noon = new(2026, month, day, 12, 0, 0, TimeSpan.Zero);
        Surface under = new(0) { Surroundings = Obstacle.Tree(0, 0, 60, 20, 1, 0.1, 0.6) };
        SolarSeries light = WeatherSeries.ClearSky(latitude, 0, noon, noon.AddHours(1)).OnSurface(under);
        Assert.Equal(passes, ((double[])light["SunlitFraction"])[0], 1e-12);
    }

    [Fact]
    public void Behind_a_skyline_the_ground_reflects_only_diffuse_light_and_the_horizon_band_is_gone()
    {
        Dictionary<string, double[]> sky = new() { ["GHI"] = [300], ["DHI"] = [60] };
        SolarSeries noon = WeatherSeries.Of(North, East, [new DateTimeOffset(2026, 12, 21, 11, 0, 0, TimeSpan.Zero)], sky);
        Surface wall = new(90) { Albedo = 0.7, SkyModel = SkyModel.Perez };
        Assert.Equal(0.7 * 60 / 2, Of(wall with { Surroundings = Skyline.Level(30) }, "TiltedReflected"), 1e-9);
        Assert.Equal(0.7 * 300 / 2, Of(wall with { Surroundings = Obstacle.Building(180, 10, 50, 30) }, "TiltedReflected"), 1e-9);

        // Above the band, what is left of the sky is the even part alone, which goes with the sky view.
        Surface[] valleys = [wall with { Surroundings = Skyline.Level(25) }, wall with { Surroundings = Skyline.Level(45) }];
        double[] evenSky = Array.ConvertAll(valleys, valley => Of(valley, "TiltedDiffuse") / Of(valley, "SkyView"));
        Assert.Equal(evenSky[0], evenSky[1], 1e-9);
        Assert.InRange(evenSky[0], 1, 60 / 2.0);

        double Of(Surface surface, string name) => ((double[])noon.OnSurface(surface)[name])[0];
    }

    [Theory]
    [InlineData("fixed rows")]
    [InlineData("a garden")]
    public void The_best_plane_in_shade_beats_its_neighbours(string shade)
    {
        BestPlane best = Hours.Value.BestTilt(Surfaces[shade]);
        Assert.Equal(best.TiltedEnergy!.Value, Energy(0, 0), 1e-6);
        Assert.All([Energy(2, 0), Energy(-2, 0), Energy(0, 5), Energy(0, -5)], other => Assert.True(other < best.TiltedEnergy));

        double Energy(double steeper, double turn) => Hours.Value
            .OnSurface(Surfaces[shade] with { Mount = new FixedMount(best.Tilt!.Value + steeper, best.SurfaceAzimuth + turn) })
            .Totals(PeriodKind.Month).Sum(month => month.TiltedEnergy!.Value);
    }

    [Fact]
    public void No_spell_of_a_minute_is_missed_behind_a_row_of_posts() => Gen.Select(Gen.Int[0, 364], Gen.Double[0.1, 0.5]).ForAll(c =>
    {
        var posts = Surroundings.Combine(Enumerable.Range(0, 40).Select(i => Obstacle.Building(100 + 4 * i, 20, c.Item2, 60, 0.1)));
        Surface wall = new(90, 190) { Surroundings = posts };
        DateTimeOffset start = NewYear.AddDays(c.Item1);
        Observer observer = new(new(Orbit.Earth), North, East, 0, posts, wall.ViewpointAt(North, East));
        List<Occurrence> found = new EventSearch(new(), observer, EventKind.OfSurface).Between(start.UtcTicks, start.AddDays(1).UtcTicks);
        Assert.InRange(found.Count, 20, 90);

        // The middle of each run of thirteen samples, five seconds apart, must be in the state that the events give.
        DateTimeOffset[] times = [.. Enumerable.Range(0, 17_280).Select(i => start.AddSeconds(5 * i))];
        Dictionary<string, double[]> sky = new() { ["GHI"] = new double[times.Length] };
        double[] lit = (double[])WeatherSeries.Of(North, East, times, sky).OnSurface(wall)["SunlitFraction"];
        Assert.Contains(lit, share => share > 0);
        for (int i = 6; i < lit.Length - 6; i++)
        {
            if (lit.AsSpan(i - 6, 13).IndexOfAnyExcept(lit[i]) < 0)
                Assert.Equal(lit[i] > 0, found.FindLast(each => each.Ticks <= times[i].UtcTicks).Kind?.Name == "SunOn");
        }
    }, cases: 8);
}
