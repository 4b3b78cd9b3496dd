using Insolation.Data.Parsing;
using Insolation.Orbits;
using Insolation.Time;
using static System.TimeSpan;
using static Insolation.Tests.MadeWeather;

namespace Insolation.Tests;

public class LightCheckTests
{
    private static readonly MadeWeather Utrecht = new(52, 5), Denver = new(39.7, -105);
    private static readonly SiteLabel Berlin = new(null, 52.52, 13.4, null, Orbit.Earth);
    private static readonly Zone Mountain = ZoneText.Read("America/Denver");

    private static readonly Gen<MadeWeather> AnyWeather = Gen.Select(
        Gen.Int[-900, 900], Gen.Int[-180, 180], Gen.Int[0, 3650], OneOf(0.1, 0.5, 1, 3, 12), OneOf(5, 10, 30, 60, 180),
        Gen.Bool, Gen.Bool, (north, east, day, days, step, areMeans, hasParts) => new MadeWeather(north / 10.0, east)
        {
            From = new DateTime(2015, 1, 1).AddHours(day * 24.3 - day * 24.3 % 1),
            Days = days,
            StepMinutes = step,
            AreMeans = areMeans,
            HasParts = hasParts,
        });

    /// <summary>A fortnight where the Sun rises steeply enough for its time to show.</summary>
    private static readonly Gen<MadeWeather> Fortnight = AnyWeather.Select(weather =>
        weather with { Latitude = Math.Round(weather.Latitude * 0.6), Days = 14, StepMinutes = Math.Clamp(weather.StepMinutes, 30, 60) });

    [Fact]
    public void Good_weather_gives_no_warning_anywhere() => AnyWeather.ForAll(weather => Assert.Null(Warning(weather.Make())), 600);

    [Fact]
    public void Neither_the_order_of_the_rows_nor_their_blocks_change_a_verdict() =>
        Gen.Select(Fortnight, OneOf(0, 60, -180), OneOf(1, 1, 0.001), Gen.Int).ForAll(given =>
        {
            SolarSeries series = (given.Item1 with { Late = _ => given.Item2, Scale = given.Item3 }).Make();
            int[] rows = [.. Enumerable.Range(0, series.Count)];
            new Random(given.Item4).Shuffle(rows);
            LightChecks checks = new();
            foreach (int[] block in rows.Chunk(37))
                checks.Add(Pick(series, block));
            Assert.Equal(Verdicts(LightChecks.Of(series)), Verdicts(checks.Finish()));

            static IEnumerable<(bool, long)> Verdicts(IEnumerable<CheckResult> all) =>
                all.Take(6).Select(each => (each.Passed, each.Count));
        }, 60);

    [Fact]
    public void A_clock_that_is_hours_off_is_named() => Gen.Select(Fortnight, Gen.Int[-11, 12].Where(hours => hours != 0)).ForAll(given =>
    {
        CheckResult clock = Result((given.Item1 with { Late = _ => given.Item2 * 60 }).Make(), LightCheck.Clock);
        Assert.False(clock.Passed);
        Assert.Contains(given.Item2 == 12 ? "12:00" : $"-TimeZone {Zone.Signed(FromHours(given.Item2))}", clock.Message);
    }, 200);

    [Fact]
    public void Three_parts_show_a_shift_of_twenty_minutes_and_let_ten_pass() => Fortnight.ForAll(weather =>
    {
        Assert.False(Result((weather with { HasParts = true, Late = _ => 20 }).Make(), LightCheck.Clock).Passed);
        Assert.True(Result((weather with { HasParts = true, Late = _ => -10 }).Make(), LightCheck.Clock).Passed);
    }, 60);

    [Fact]
    public void Any_numbers_and_times_give_seven_results() => Gen.Select(
        Gen.OneOf(Gen.Double, Gen.Double[-100, 2000], Gen.Const(double.NaN)).Array[30], Gen.Int[-90, 90], Gen.Int[-180, 360],
        Gen.OneOf(Gen.Long[4 * TicksPerDay, DateTime.MaxValue.Ticks - 500 * TicksPerDay], Gen.Int[0, 50].Select(At)).Array[10],
        OneOf(0L, 1, TicksPerHour, TicksPerDay, 400 * TicksPerDay)).ForAll(given =>
    {
        (double[] light, long[] labels) = (given.Item1, given.Item4);
        TimeAxis times = new(labels, Zone.Utc) { Ends = Array.ConvertAll(labels, label => label + given.Item5) };
        SiteLabel site = Berlin with { Latitude = given.Item2, Longitude = given.Item3 };
        SolarSeries series = SeriesOf(site, times, ("GHI", light[..10]), ("DNI", light[10..20]), ("DHI", light[20..]));
        Assert.Equal(Enum.GetValues<LightCheck>(), LightChecks.Of(series).Select(result => result.Check));
    }, 2000);

    [Theory]
    [InlineData(78.2, 12, 0.5)]
    [InlineData(69.6, 1, 0.5)]
    [InlineData(-90, 12, 1)]
    [InlineData(78.2, 6, 1)]
    [InlineData(52, 12, 0)]
    public void Polar_night_and_day_and_a_month_without_sunshine_are_quiet(double latitude, int month, double passing) =>
        Assert.Null(Warning(new MadeWeather(latitude, 15) { From = new(2025, month, 1), Clouds = (_, _) => passing }.Make()));

    [PublishedFact]
    public void Every_published_file_is_quiet()
    {
        string[] files = Array.FindAll(Directory.GetFiles(TestFiles.Published("weather")), file => !file.Contains("horizon"));
        Assert.Equal(13, files.Length);
        foreach (string file in files.Append(TestFiles.Published("surfrad-slv16001.dat")))
        {
            // MIDC's files name no site. These are NREL's wind site and the University of Arizona.
            WeatherOptions options = file.Contains("midc_raw") ? new() { Latitude = 32.2297, Longitude = -110.9553 }
                : file.Contains("midc") ? new() { Latitude = 39.9106, Longitude = -105.2347 }
                : new();
            var results = LightChecks.Of(WeatherFile.Read(file, options));
            Assert.NotEmpty(results);
            Assert.All(results, result => Assert.False(result.IsWarning, $"{file}: {result}"));
        }
    }

    [Fact]
    public void Clouds_on_every_afternoon_are_no_shift() =>
        Assert.Null(Warning((Denver with { Days = 365, Clouds = (_, angle) => angle > 0 ? 0 : 1 }).Make()));

    [Fact]
    public void Summer_time_is_told_from_standard_time()
    {
        MadeWeather year = Denver with { From = new(2025, 1, 1), Days = 365, Origin = Denver.Origin with { ZoneAt = (_, _) => Mountain } };
        double Summer(DateTime time) => Mountain.OffsetAt(time.Ticks) / TicksPerMinute + 420;
        Assert.EndsWith("later than the Sun's in part of the year. Probably the clock follows summer time. Try -TimeZone America/Denver.",
            Warning((year with { Late = Summer }).Make(new(FromHours(-7)))));
        Assert.EndsWith("the clock keeps standard time all year. Try -TimeZone -07:00.",
            Warning((year with { Late = time => -Summer(time) }).Make(Mountain)));
        Assert.Contains("Try -TimeZone America/Denver.", Warning((year with { Late = time => Summer(time) - 420 }).Make()));
    }

    [Fact]
    public void Means_that_are_taken_for_instants_get_their_stamp()
    {
        SolarSeries means = Utrecht.Make();
        Assert.Contains("Try -Interval 1h -Stamp End.", Warning(means.With(times: new(means.Times.Labels, Zone.Utc))));
    }

    [Fact]
    public void A_coordinate_with_the_wrong_sign_is_named()
    {
        SolarSeries series = Denver.Make();
        Assert.Contains("-Longitude -105.", Warning(series.With(series.Site with { Longitude = 105 })));
        Assert.EndsWith("Try -Latitude 39.7.", Warning(series.With(series.Site with { Latitude = -39.7 })));
    }

    [Theory]
    [InlineData(60, 0.001, "kW/m2")]
    [InlineData(60, 3600, "J/m2")]
    [InlineData(60, 3.6, "kJ/m2")]
    [InlineData(60, 0.0036, "MJ/m2")]
    [InlineData(60, 3600 / 41_840.0, "langley")]
    [InlineData(10, 0.06, "J/cm2")]
    [InlineData(1440, 8.64, "J/cm2")]
    [InlineData(1440, 24, "Wh/m2")]
    [InlineData(1440, 0.024, "kWh/m2")]
    public void A_wrong_unit_is_named(int minutes, double scale, string unit) => Assert.Contains(
        $"Try -Unit @{{ GHI = '{unit}'; DNI = '{unit}'; DHI = '{unit}' }}.",
        Warning((Utrecht with { StepMinutes = minutes, Scale = scale, HasParts = true }).Make()));

    [Fact]
    public void Hourly_joules_pass_for_clouds_until_a_season_or_a_beam_shows_otherwise()
    {
        MadeWeather joules = Denver with { Scale = 0.36 };
        Assert.Null(Warning(joules.Make()));
        Assert.EndsWith("Try -Unit @{ GHI = 'J/cm2' }.", Warning((joules with { Days = 365 }).Make()));
        Assert.Contains("DHI = 'J/cm2'", Warning((joules with { HasParts = true }).Make()));
    }

    [Fact]
    public void One_row_is_quiet_by_day_and_not_by_night()
    {
        Assert.Null(Warning(SeriesOf(Berlin, new([At(11)], Zone.Utc), ("GHI", new[] { 200.0 }))));
        Assert.StartsWith("1 row has more light than the Sun can give: GHI 900 W/m² at 2025-12-21 01:00 +00:00, when the Sun is down.",
            Warning(SeriesOf(Berlin, new([At(1)], Zone.Utc), ("GHI", new[] { 900.0 }))));
    }

    /// <summary>At 11:04 UTC the Sun is 14.04° high and S is 1406 W/m², so μ^1.2 is 0.1828 and the limits are 485, 294 and 1406.</summary>
    [Theory]
    [InlineData("GHI", 485)]
    [InlineData("DHI", 294)]
    [InlineData("DNI", 1406)]
    public void The_limits_are_those_of_Long_and_Shi(string part, double limit)
    {
        TimeAxis noon = new([At(11) + 4 * TicksPerMinute], Zone.Utc);
        Assert.True(Result(SeriesOf(Berlin, noon, (part, new[] { limit - 2 })), LightCheck.Limits).Passed);
        Assert.Equal(1, Result(SeriesOf(Berlin, noon, (part, new[] { limit + 2 })), LightCheck.Limits).Count);
    }

    [Fact]
    public void Faults_of_the_times_name_their_mends()
    {
        long[] date = [At(0), At(0), At(0)], hours = [At(9), At(10), At(11)];
        double[] light = [50, 100, 120];
        Assert.EndsWith("Try -Column @{ Hour = 'H' }.",
            Warning(SeriesOf(Berlin, new(date, Zone.Utc), ("GHI", light), ("H", new[] { 9.0, 10, 11 }))));
        Assert.EndsWith("Try -Interval 1h.",
            Warning(SeriesOf(Berlin, new(hours, Zone.Utc) { Ends = [At(11), At(12), At(13)] }, ("GHI", light))));
        Assert.EndsWith("Try -Interval 1d -Stamp Start.",
            Warning(SeriesOf(Berlin, new([At(0), At(24), At(48)], Zone.Utc), ("GHI", light))));

        SolarSeries day = (Utrecht with { Days = 1 }).Make();
        Assert.Equal(24, Result(SeriesJoin.Of([day, day]), LightCheck.Times).Count);
    }

    [Fact]
    public void Each_row_is_marked_with_the_checks_that_it_fails()
    {
        SolarSeries whole = (Utrecht with { Days = 2, HasParts = true }).Make();
        (double[] ghi, double[] dni, double[] dhi) = (whole.Numbers("GHI")!, whole.Numbers("DNI")!, whole.Numbers("DHI")!);
        (ghi[0], ghi[11], ghi[12], dni[12], dhi[12]) = (500, ghi[11] * 0.8, double.NaN, double.NaN, double.NaN);
        for (int row = 32; row < 38; row++)
            (ghi[row], dni[row], dhi[row]) = (300, 0, 300);
        SolarSeries series = Pick(whole, Enumerable.Range(0, 48).Except([44, 45]));

        Assert.Equal([0, 3, 0, 0, 1, 2, 6], LightChecks.Of(series).Select(result => result.Count));
        object?[] quality = (object?[])LightChecks.WithQuality(series)["Quality"];
        Assert.Equal(["Limits, Closure", "Closure", "Gaps", .. Enumerable.Repeat("Stuck", 6)], quality.Where(text => text is not "Good"));
    }

    [Fact]
    public void Sites_are_judged_apart()
    {
        LightChecks checks = new();
        checks.Add(Utrecht.Make());
        checks.Add((Denver with { Scale = 0.001 }).Make());
        Assert.StartsWith("At 39.7, -105: ", Assert.Single(checks.Finish(), result => !result.Passed).Message);
    }

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static long At(int hour) => new DateTime(2025, 12, 21).AddHours(hour).Ticks;

    private static CheckResult Result(SolarSeries series, LightCheck check) => LightChecks.Of(series)[(int)check];

    private static string? Warning(SolarSeries series) => LightChecks.Of(series).FirstOrDefault(result => result.IsWarning)?.Message;
}
