using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;
using static Insolation.Numerics.LaneMath;

namespace Insolation.Tests;

[Trait("Runs", "Hosts")]
public class ClearSkyTests
{
    private static readonly Air Standard = new(1013.25, 10);

    private static readonly Gen<Air> AnyAir = Gen.Select(Within(0, 1e4), Within(-270, 70), (p, t) => new Air(p, t));

    /// <summary>Every sky that the cmdlet accepts, with the ends of each range among the cases.</summary>
    private static readonly Gen<ClearSky> AnySky =
        from air in Gen.Select(Gen.OneOf(Within(250, 1100), Within(0, 1e5), Within(0, 1e9)), Within(-270, 70), (p, t) => new Air(p, t))
        from sky in Gen.OneOf<ClearSky>(
            Gen.Select(Within(-11_000, 44_000), Within(1, 15), (z, turbidity) => new IneichenSky(air, z, turbidity)),
            Gen.Select(Within(0, 10), Within(0, 10), Within(0, 10), Within(0, 1), Within(0.5, 1), Within(0, 1),
                (a, b, water, ozone, forward, albedo) => new BirdSky(air, new()
                {
                    Aod380 = a,
                    Aod500 = b,
                    PrecipitableWater = water,
                    Ozone = ozone,
                    ForwardScattering = forward,
                    Albedo = albedo,
                })),
            Within(0, 1).Select(transmissivity => new BonanSky(air, transmissivity)))
        select sky;

    [Fact]
    public void Every_sky_is_finite_and_its_beam_is_no_stronger_than_the_Sun() => AnySky.ForAll(sky =>
    {
        double[][] morning = Morning(sky);
        Assert.All(morning, values => Assert.DoesNotContain(values, value => !double.IsFinite(value)));
        Assert.All(morning.Take(LightQuantities.AirMass + 1), values => Assert.DoesNotContain(values, double.IsNegative));
        Assert.InRange(morning[LightQuantities.DirectNormal].Max(), 0, Flux * (1 + 1e-12));
    });

    /// <summary>The properties here would hold for a morning without any light. The Sun ends it 3° from overhead.</summary>
    [Fact]
    public void A_morning_ends_in_daylight() =>
        Assert.InRange(Morning(new BirdSky(Standard, new()))[LightQuantities.DirectNormal][^1], 800, 1100);

    [Fact]
    public void Night_is_exactly_zero() => AnySky.ForAll(sky =>
    {
        double[][] morning = Morning(sky);
        int[] night = [.. Enumerable.Range(0, morning[0].Length).Where(i =>
            sky is BonanSky ? morning[LightQuantities.Zenith][i] >= 90 : morning[LightQuantities.ApparentElevation][i] <= 0)];
        Assert.NotEmpty(night);
        int[] dark =
        [
            LightQuantities.Global, LightQuantities.DirectNormal, LightQuantities.Diffuse, LightQuantities.Tilted, LightQuantities.AirMass,
        ];
        foreach (int quantity in dark)
            Assert.DoesNotContain(night, i => morning[quantity][i] != 0);
    });

    // Bird's air mass is held to within one step of its search, which leaves a ripple of under 0.1%.
    [Fact]
    public void The_beam_never_brightens_toward_the_horizon() => AnySky.ForAll(sky =>
    {
        double brightest = 0;
        foreach (double beam in Morning(sky)[LightQuantities.DirectNormal])
            Assert.True(beam >= (brightest = Math.Max(brightest, beam)) * 0.999, $"{beam} follows {brightest}.");
    });

    [Fact]
    public void With_usual_air_Bird_is_held_from_0_6_degrees()
    {
        // 103.0717 W/m² is the model's equations in NumPy at 0.6°, for a flux of 1361.
        var sky = new BirdSky(Standard, new());
        foreach (double elevation in new[] { 0.6, 0.3, 0.001 })
        {
            var cosZenith = Sin(Splat(elevation));
            Assert.Equal(103.0717, First(sky.Transmit(cosZenith, sky.AirMass(Splat(elevation), cosZenith)).Direct) * 1361, 1e-4);
        }
    }

    // The expected shares are pvlib's ineichen for an altitude of 3000 m, with the Sun overhead and the pressure of the true altitude.
    [Theory]
    [InlineData(5050, 3, 0.9499)]
    [InlineData(8849, 2, 0.9829)]
    public void Above_3000_metres_only_the_pressure_thins_the_air(double altitude, double turbidity, double share)
    {
        var sky = new IneichenSky(Air.At(Orbit.Earth, altitude, null, null), altitude, turbidity);
        Assert.Equal(share, First(sky.Transmit(Splat(1), sky.AirMass(Splat(90), Splat(1))).Global), 1e-4);
    }

    [Fact]
    public void The_Sun_appears_at_the_horizon_of_its_air() => AnyAir.ForAll(air =>
    {
        double Apparent(double elevation) => elevation + First(air.Refraction(Splat(elevation)));
        Assert.True(Apparent(air.Horizon() + 1e-9) > 0 && Apparent(air.Horizon() - 1e-9) < 0);
        Assert.DoesNotContain(Enumerable.Range(-100, 400), i => Apparent((i + 1) / 100.0) <= Apparent(i / 100.0));
    });

    private static double Flux => 1361;

    private static Gen<double> Within(double low, double high) =>
        Gen.OneOf(Gen.Const(low), Gen.Const(high), Gen.Int[0, 1000].Select(i => low + (high - low) * Math.Pow(i / 1000.0, 3)));

    /// <summary>All quantities for an east wall on the equator at an equinox, from before sunrise to near noon.</summary>
    private static double[][] Morning(ClearSky sky)
    {
        double[] hours = [.. Enumerable.Range(0, 600).Select(i => 5.8 + i / 600.0), .. Enumerable.Range(70, 49).Select(i => i / 10.0)];
        var kernel = new ClearSkyKernel(sky, new(90, 90));
        var equinox = new OrbitMoments(OrbitPoint.SolarLongitude, [0], hours);
        var sweep = new Sweep(new(Orbit.Earth.With(eccentricity: 0)), equinox, new([0], [0], 0), kernel);
        return GridFiller.Fill(sweep, [.. Enumerable.Range(0, LightQuantities.All.Length)], null);
    }
}
