using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation.Tests;

[Trait("Runs", "Hosts")]
public class ArcMeansTests
{
    [Fact]
    public void The_quick_means_are_those_of_the_general_quadrature()
    {
        var random = new Random(16);
        double[] latitudes = [.. Enumerable.Range(0, 361).Select(i => i / 2.0 - 90)];
        var sites = new Locations(latitudes, [0], 0);
        double worst = 0;
        for (int round = 0; round < Seeded.CountOf(150); round++)
        {
            double obliquity = round % 2 == 0 ? 22 + 3 * random.NextDouble() : 180 * random.NextDouble();
            var model = new SunModel(Orbit.Earth.With("Test", 0.1 * random.NextDouble(), obliquity, 360 * random.NextDouble()));
            var arc = new YearSpan(720 * random.NextDouble() - 360, 20 + 20 * random.NextDouble(), InDays: false);
            double[] quick = new ArcMeans().Over(model, sites, arc);
            var general = new SeasonalMeans();
            for (int i = 0; i < latitudes.Length; i++)
                worst = Math.Max(worst, Math.Abs(quick[i] - general.Over(model, latitudes[i], arc).Insolation!.Value));
        }

        // A tenth of what the reference values are held to.
        Assert.InRange(worst, 0, 1e-4);
    }
}
