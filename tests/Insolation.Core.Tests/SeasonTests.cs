using Insolation.Events;
using Insolation.Orbits;
using Insolation.Radiation;
using static Insolation.Numerics.LaneMath;

namespace Insolation.Tests;

/// <summary>Kepler's equation, means and seasons, over the whole range of orbits.</summary>
public class SeasonTests
{
    private static readonly Gen<SunModel> Planets = Gen.Select(
        Gen.OneOf(Gen.Double[0, 0.99], Gen.Int[0, 1].Select(end => end * 0.99)),
        Gen.OneOf(Gen.Double[0, 180], Gen.Int[0, 2].Select(quarters => quarters * 90.0)),
        Gen.Double[0, 360], Gen.Double[2, 2000])
        .Select((e, obliquity, perihelion, year) => new SunModel(Orbit.Earth.With("Random", e, obliquity, perihelion, daysPerYear: year)));

    private static readonly Gen<double> Latitudes = Gen.OneOf(Gen.Double[-90, 90], Gen.Int[-1, 1].Select(quarters => quarters * 90.0));

    private readonly SeasonalMeans means = new();

    [Fact]
    public void Keplers_equation_is_solved_up_to_the_largest_eccentricity() =>
        Gen.Select(Gen.OneOf(Gen.Double[0, 0.99], Gen.Const(0.99)), Gen.OneOf(Gen.Double[-3.14, 3.14], Gen.Double[-0.01, 0.01]))
        .ForAll(sample =>
        {
            (double e, double eccentric) = sample;
            double mean = eccentric - e * Math.Sin(eccentric);
            double anomaly = 2 * Math.Atan(Math.Sqrt((1 + e) / (1 - e)) * Math.Tan(eccentric / 2));
            Assert.Equal(anomaly * DegreesPerRadian, First(Kepler.TrueAnomaly(Splat(mean * DegreesPerRadian), e)), 1e-9);
        }, 3000);

    [Fact]
    public void The_series_passes_a_hundredth_of_a_degree_just_above_the_eccentricity_that_warns()
    {
        Assert.InRange(WorstError(0.1), 0.005, 0.01);
        Assert.InRange(WorstError(0.11), 0.01, 0.02);

        static double WorstError(double e) => Enumerable.Range(0, 180)
            .Max(mean => Math.Abs(First(Kepler.TrueAnomalyBySeries(Splat(mean), e) - Kepler.TrueAnomaly(Splat(mean), e))));
    }

    [Fact]
    public void The_global_and_polar_annual_means_have_closed_forms() => Planets.ForAll(model =>
    {
        double flux = 1361 / Math.Sqrt(1 - Math.Pow(model.Orbit.Eccentricity, 2));
        Assert.Equal(0.25, means.Over(model, null, YearSpan.WholeYear).Insolation!.Value / flux, 1e-10);
        Assert.Equal(Angle.Sin(model.Orbit.Obliquity) / Math.PI, means.Over(model, 90, YearSpan.WholeYear).Insolation!.Value / flux, 1e-10);
    });

    [Fact]
    public void A_span_of_days_and_its_wrapping_rest_add_up_to_the_year() =>
        Gen.Select(Planets, Latitudes, Gen.Double[0, 1], Gen.Double[0.001, 0.999]).ForAll(sample =>
    {
        (SunModel model, double latitude, double start, double share) = sample;
        double from = start * model.Orbit.DaysPerYear, to = from + share * model.Orbit.DaysPerYear;
        SeasonalMean part = means.Over(model, latitude, YearSpan.Between(from, to, true, model.Orbit));
        SeasonalMean rest = means.Over(model, latitude, YearSpan.Between(to, from, true, model.Orbit));
        SeasonalMean year = means.Over(model, latitude, YearSpan.WholeYear);
        Assert.Equal(year.Energy, part.Energy + rest.Energy, year.Energy * 1e-9);
        Assert.Equal(year.Days, part.Days + rest.Days, 1e-9);
    });

    [Fact]
    public void No_half_year_has_more_energy_than_the_caloric_summer() =>
        Gen.Select(Planets, Latitudes, Gen.Double[0, 2000]).ForAll(sample =>
    {
        (SunModel model, double latitude, double from) = sample;
        double half = means.Over(model, latitude, new(from, model.Orbit.DaysPerYear / 2, true)).Energy;
        double year = means.Over(model, latitude, YearSpan.WholeYear).Energy;
        Assert.InRange(means.CaloricSummer(model, latitude).Energy, Math.Max(half, year / 2) * (1 - 1e-9), year * (1 + 1e-9));
    });

    [Fact]
    public void A_year_without_seasons_has_a_caloric_summer_and_is_all_or_nothing_above_a_threshold()
    {
        var model = new SunModel(Orbit.Earth.With("Flat", 0, 0));
        Assert.Equal(1361 / Math.PI, means.CaloricSummer(model, 0).Insolation!.Value, 1e-8);
        Assert.Equal(365.2422, means.Over(model, 0, YearSpan.WholeYear, 433).Days, 1e-9);
        Assert.Equal(new SeasonalMean(null, 0, 0), means.Over(model, 0, YearSpan.WholeYear, 434));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(300)]
    [InlineData(541.39)]
    public void The_pole_of_a_circular_orbit_is_above_a_threshold_for_a_known_arc(double threshold)
    {
        // There the insolation is S sin γ sin L, whose peak is 541.39016 W/m².
        double peak = 1361 * Angle.Sin(23.44), edge = Math.Asin(threshold / peak);
        SeasonalMean mean = means.Over(new(Orbit.Earth.With("Round", 0, 23.44)), 90, new(7, 360, false), threshold);
        Assert.Equal(1, mean.Days / (365.2422 * (0.5 - edge / Math.PI)), 1e-7);
        Assert.Equal(1, mean.Insolation!.Value / (peak * Math.Cos(edge) / (Math.PI / 2 - edge)), 1e-9);
    }

    [Fact]
    public void The_instants_of_an_orbit_without_an_epoch_follow_its_calendar() => Planets.ForAll(model =>
    {
        long equinox = new DateTime(2025, 3, 20, 9, 1, 0).Ticks, year = (long)(model.Orbit.DaysPerYear * TimeSpan.TicksPerDay);
        var seasons = new Seasons(model);
        SeasonMark[] marks = [.. seasons.Between(equinox - TimeSpan.TicksPerSecond, equinox - TimeSpan.TicksPerSecond + 2 * year)];
        Assert.Equal(12, marks.Length);
        foreach (SeasonMark mark in marks)
        {
            double day = 80 + (double)(mark.UtcTicks!.Value - equinox) / TimeSpan.TicksPerDay;
            double inCalendar = seasons.InCalendar().Single(known => known.Event == mark.Event).DayOfYear;
            Assert.Equal(0, Math.IEEERemainder(day - inCalendar, model.Orbit.DaysPerYear), 1e-7);
        }
    }, 100);
}
