using System.Globalization;
using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Tests;

/// <summary>Means and sunlit middles against ERFA, and against plain sums of instants.</summary>
public class IntervalTests
{
    /// <summary>In W/m². Most of what it allows for is a plain sum's own error at the step of sunrise.</summary>
    private const double Promised = 0.05;

    private const long Second = TimeSpan.TicksPerSecond, Minute = TimeSpan.TicksPerMinute, Hour = TimeSpan.TicksPerHour;

    private static readonly Air Standard = new(1013.25, 10);
    private static readonly SunModel Earth = new(Orbit.Earth);
    private static readonly Kernel Position = new PositionKernel(Orbit.Earth, Standard);
    private static readonly Kernel Sky =
        new ClearSkyKernel(new BirdSky(Standard, new()), new Surface(70, 100));

    private static readonly Gen<(double Latitude, double Longitude, long Start, long Length)> AnySpan =
        from latitude in Gen.Int[-9000, 9000]
        from longitude in Gen.Int[-180, 180]
        from minute in Gen.Int[0, 525_600]
        from minutes in Gen.Int[0, 6].Select(i => new[] { 1, 10, 60, 180, 720, 1440, 3000 }[i])
        select (latitude / 100.0, (double)longitude, Ticks("2026-01-01") + minute * Minute, minutes * Minute);

    [Fact]
    public void Means_match_ERFA()
    {
        string[][] rows = [.. File.ReadLines(Fixture("interval-means.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(90, rows.Length);
        foreach (string[] row in rows)
        {
            long length = (long)Number(row[3][..^1]) * (row[3][^1] == 'h' ? Hour : Minute);
            var kernel = new IntervalKernel(Position, Earth, new Interval(Enum.Parse<Stamp>(row[4]), length));
            double mean = Fill(kernel, new([Ticks(row[0])]), Site(Number(row[1]), Number(row[2])), PositionKernel.Insolation)[0];
            Assert.Equal(Number(row[5]), mean, Promised);
        }
    }

    [Fact]
    public void Every_flux_is_the_mean_of_its_instants() => AnySpan.ForAll(
        span => CheckMeans(Site(span.Latitude, span.Longitude), span.Start, span.Length), 120);

    [Fact]
    public void Angles_are_those_at_the_middle_of_the_sunlit_part() => AnySpan.ForAll(
        span => CheckMiddle(Site(span.Latitude, span.Longitude), span.Start, span.Length), 200);

    [Theory]
    [InlineData(90, "2026-03-20")] // The Sun rises once in the year, on this day.
    [InlineData(-90, "2026-03-20")]
    [InlineData(78.2, "2026-06-21")]
    [InlineData(78.2, "2026-12-21")]
    [InlineData(66.55, "2026-06-20 17:00")] // It dips for minutes around midnight.
    [InlineData(66.555, "2026-12-21 00:20")] // It shows for minutes around noon.
    [InlineData(67.1, "2026-12-21 00:20")] // Only refraction shows it.
    public void Polar_days_and_their_edges_hold(double latitude, string start)
    {
        CheckMeans(Site(latitude, 0), Ticks(start), 24 * Hour);
        CheckMiddle(Site(latitude, 0), Ticks(start), 24 * Hour);
    }

    [Fact]
    public void A_cell_is_the_same_alone_and_in_a_series_or_a_map()
    {
        var kernel = new IntervalKernel(Sky, Earth, new Interval(Stamp.End, Hour));
        long first = Ticks("2026-05-01");
        double[] degrees = [.. Enumerable.Range(-20, 41).Select(i => i * 4.0)];
        foreach (int quantity in new[] { LightQuantities.Tilted, LightQuantities.Zenith })
        {
            double Alone(long label, double north, double east) => Fill(kernel, new([label]), Site(north, east), quantity)[0];
            long[] labels = [.. Enumerable.Range(0, 600).Select(i => first + i * Hour)];
            Assert.Equal(
                labels.SelectMany(label => new[] { Alone(label, 45, 5), Alone(label, 50, 5) }),
                Fill(kernel, new(labels), new([45, 50], [5], 0), quantity));
            Assert.Equal(
                degrees.SelectMany(north => degrees.Select(east => Alone(first, north, east))),
                Fill(kernel, new([first]), new(degrees, degrees, 0), quantity));
            Assert.Equal(degrees.Select(north => Alone(first, north, 80)), Fill(kernel, new([first]), new(degrees, [80], 0), quantity));
        }
    }

    [Fact]
    public void Each_label_can_have_a_span_of_its_own_length()
    {
        static Interval Month(long label) => new(Stamp.Start, new DateTime(label).AddMonths(1).Ticks - label);
        long[] labels = [.. Enumerable.Range(1, 12).Select(month => new DateTime(2026, month, 1).Ticks)];
        Kernel kernel = new IntervalKernel(Position, Earth, Month);
        Assert.All(labels.Zip(Fill(kernel, new(labels), Site(60, 5), PositionKernel.Insolation)), month =>
        {
            Instants samples = Through(month.First, Month(month.First).Length);
            Assert.Equal(Fill(Position, samples, Site(60, 5), PositionKernel.Insolation).Average(), month.Second, Promised);
        });
    }

    [Fact]
    public void A_span_that_leaves_the_ephemeris_is_refused()
    {
        var kernel = new IntervalKernel(Position, Earth, new Interval(Stamp.Start, 48 * Hour));
        Assert.Throws<InsolationException>(() => kernel.CheckLabels(Ticks("6000-12-31"), Ticks("6000-12-31")));
    }

    private static void CheckMeans(Locations site, long start, long length)
    {
        foreach (Kernel kernel in new[] { Position, Sky })
        {
            int[] fluxes = [.. Enumerable.Range(0, kernel.Quantities.Length).Where(i => kernel.Quantities[i].Unit == Quantity.Flux)];
            Assert.NotEmpty(fluxes);
            double[][] plain = Fill(kernel, Through(start, length), site, fluxes);
            double[][] means = Fill(new IntervalKernel(kernel, Earth, new Interval(Stamp.Start, length)), new([start]), site, fluxes);
            for (int i = 0; i < fluxes.Length; i++)
                Assert.Equal(plain[i].Average(), means[i][0], Promised);
        }
    }

    private static void CheckMiddle(Locations site, long start, long length)
    {
        Instants samples = Through(start, length);
        double[] elevations = Fill(Position, samples, site, PositionKernel.Elevation);
        int[] sunlit = [.. Enumerable.Range(0, elevations.Length).Where(i => elevations[i] > 0)];
        long middle = start + length / 2;
        if (sunlit.Length > 0)
        {
            int median = sunlit[sunlit.Length / 2];
            int first = Array.FindLastIndex(elevations, median, elevation => elevation <= 0) + 1;
            int next = Array.FindIndex(elevations, median, elevation => elevation <= 0);
            middle = (samples[first] + samples[(next < 0 ? elevations.Length : next) - 1]) / 2;
        }

        SunlitPart part = SunlitParts.Of(Earth, site, start, start + length);
        Assert.InRange(part.Middle - middle, -length / samples.Count - Second / 100, length / samples.Count + Second / 100);
        Assert.Equal((double)sunlit.Length / samples.Count, part.Share, 3.0 / samples.Count);

        var kernel = new IntervalKernel(Position, Earth, new Interval(Stamp.End, length));
        foreach (int quantity in new[] { PositionKernel.Zenith, PositionKernel.Declination })
        {
            double expected = Fill(Position, new([part.Middle]), site, quantity)[0];
            Assert.Equal(expected, Fill(kernel, new([start + length]), site, quantity)[0], 1e-5);
        }
    }

    /// <summary>The middles of 20,000 equal parts.</summary>
    private static Instants Through(long start, long length) => new([(start + length / 40_000, start + length)], length / 20_000);

    private static double[] Fill(Kernel kernel, Instants times, Locations places, int quantity) =>
        Fill(kernel, times, places, [quantity])[0];

    private static double[][] Fill(Kernel kernel, Instants times, Locations places, int[] quantities) =>
        GridFiller.Fill(new(Earth, new InstantMoments(times, Zone.Utc), places, kernel), quantities, null);

    private static Locations Site(double latitude, double longitude) => new([latitude], [longitude], 0);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static long Ticks(string utc) =>
        DateTimeOffset.Parse(utc, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal).UtcTicks;

    private static string Fixture(string name, [CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here)!, "..", "fixtures", name);
}
