using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Tests;

public class TotalsTests
{
    private static readonly DateTimeOffset Midnight = new(2021, 1, 1, 0, 0, 0, TimeSpan.FromHours(5.5));
    private static readonly SiteLabel Site = new(null, 20, 80, null, Orbit.Earth);
    private static readonly int[] SourceYears = [1988, 1988, 1990, 1990, 2003, 1981, 1981, 1999, 2004, 1985, 1994, 1980];

    /// <summary>Intervals in whole minutes that may overlap, leave gaps and lack values, in any order.</summary>
    private static readonly Gen<(int Start, int Length, double Ghi)[]> Logs =
        Gen.Select(Gen.Int[0, 4000], Gen.Int[1, 200], Gen.Frequency((9, Gen.Double[0, 1000]), (1, Gen.Const(double.NaN)))).Array[1, 60];

    private static readonly Gen<Surface> Planes =
        Gen.Select(Gen.Double[0, 180], Gen.Double[0, 360], (tilt, azimuth) => new Surface(tilt, azimuth) { SkyModel = SkyModel.Perez });

    [Theory]
    [InlineData(PeriodKind.Hour, 60)]
    [InlineData(PeriodKind.Day, 1440)]
    public void Any_intervals_give_what_counting_each_minute_gives(PeriodKind by, int minutes) => Logs.ForAll(log =>
    {
        Dictionary<int, double> owners = [];
        foreach (var row in log.OrderBy(row => row.Start))
        {
            for (int minute = row.Start; minute < row.Start + row.Length; minute++)
                owners.TryAdd(minute, row.Ghi);
        }

        var expected = owners.GroupBy(each => each.Key / minutes, each => each.Value).OrderBy(period => period.Key).ToArray();
        SolarSeries series = Series(log.Select(row => (Midnight.AddMinutes(row.Start), (double)row.Length, row.Ghi)));
        IReadOnlyList<PeriodTotal> totals = series.Totals(by);
        Assert.Equal(expected.Select(period => Midnight.AddMinutes(period.Key * minutes)), totals.Select(total => total.Start));
        foreach ((var period, PeriodTotal total) in expected.Zip(totals))
        {
            double[] known = [.. period.Where(double.IsFinite)];
            Assert.Equal(known.Sum() / 60 / 1000, total["GHI"] ?? 0, 1e-12);
            Assert.Equal((double)known.Length / minutes, total.Coverage, 1e-12);
        }
    });

    [Fact]
    public void Rows_one_at_a_time_and_in_any_order_give_what_their_series_gives() =>
        Gen.Select(Gen.Int[2, 9000], Gen.Int[0, 1].Select(isMean => 20.0 * isMean), Gen.Int[0, 3], Gen.Int).ForAll(each =>
        {
            (int count, double length, int order, int seed) = each;
            Random random = new(seed);
            var rows = Enumerable.Range(0, count).Where(row => row < 2 || row % 700 > 30)
                .Select(row => (Time: Midnight.AddMinutes(20 * row), Length: length, Ghi: (double)random.Next(900))).ToArray();
            var arriving = order switch
            {
                0 => rows,
                1 => [.. rows.AsEnumerable().Reverse()],
                2 => [.. rows.OrderBy(row => row.Ghi)],
                _ => [.. rows.Skip(count / 2), .. rows.Take(count / 2)],
            };

            PeriodTotals totals = new(TotalsLabel.Of(Series(rows), null), PeriodKind.Day);
            RowTotals piped = new(totals, SeriesOrigin.Records);
            List<PeriodTotal> days = [];
            foreach (var row in arriving)
            {
                if (piped.Add(TimeOf(row.Time, length), [row.Ghi, .. piped.Columns.Skip(1).Select(_ => double.NaN)]))
                    days.AddRange(totals.TakePast(piped.IsInOrder));
            }

            piped.Flush(null);
            days.AddRange(totals.Finish());
            var expected = rows.GroupBy(row => row.Time.Date).Select(day => (day.Key, Math.Round(day.Sum(row => row.Ghi) / 3000, 9)));
            Assert.Equal(expected, days.OrderBy(day => day.Start).Select(day => (day.Start.Date, Math.Round(day["GHI"]!.Value, 9))));
        }, cases: 24);

    [Fact]
    public void A_typical_year_is_one_year_in_any_order()
    {
        var rows = SourceYears.SelectMany((year, i) => Hours(new(year, i + 1, 1), 24 * DateTime.DaysInMonth(2001, i + 1))).ToArray();
        new Random(1).Shuffle(rows);
        PeriodTotal year = Assert.Single(Series(rows).Totals(PeriodKind.Year));
        Assert.Equal(("Typical", 876, 1, true), (year.Period, Math.Round(year["GHI"]!.Value, 9), year.Coverage, year.IsTypicalYear));
        Assert.Equal(SourceYears, Series(rows).Totals(PeriodKind.Month).Select(month => month.Start.Year));
    }

    [Theory]
    [InlineData(12)]
    [InlineData(24)]
    [InlineData(300)]
    public void A_log_with_an_outage_of_a_year_keeps_both_of_its_Marches(int hours)
    {
        DateTime failure = new DateTime(2021, 3, 1).AddHours(hours);
        var rows = Hours(new(2021, 2, 1), 672 + hours).Concat(Hours(failure.AddYears(1), 744 - hours));
        IReadOnlyList<PeriodTotal> months = Series(rows).Totals(PeriodKind.Month);
        Assert.Equal(["2021-02", "2021-03", "2022-03"], months.Select(month => month.Period));
        Assert.Equal(hours / 10.0, months[1]["GHI"]!.Value, 1e-9);
        Assert.DoesNotContain(months, month => month.IsTypicalYear);
    }

    [Theory]
    [InlineData(new[] { 0, 1, 2, 15, 16, 17, 30, 31, 32 }, 0, "bursts")]
    [InlineData(new[] { 0, 1, 2, 360, 361, 362, 720, 721, 722 }, 0, "bursts")]
    [InlineData(new[] { 0, 30, 60 }, 60, "overlap")]
    [InlineData(new[] { 0, 60, 60, 120 }, 60, "repeat a time")]
    [InlineData(new[] { 0, 60, 60, 120 }, 0, "repeat a time")]
    public void Rows_that_would_mislead_give_one_warning(int[] minutes, double length, string words)
    {
        List<string> warnings = [];
        Series(minutes.Select(minute => (Midnight.AddMinutes(minute), length, 100.0))).Totals(warn: warnings.Add);
        Assert.Contains(words, Assert.Single(warnings));
    }

    [Fact]
    public void A_log_that_sleeps_at_night_gives_no_warning() =>
        Series(Hours(new(2021, 6, 1), 720).Where(row => row.Time.Hour is >= 6 and < 20).Select(row => row with { Length = 0 }))
            .Totals(warn: Assert.Fail);

    [Fact]
    public void A_live_log_gets_a_period_when_the_clock_has_passed_it()
    {
        DateTimeOffset now = DateTimeOffset.UtcNow;
        var rows = Enumerable.Range(0, 100).Select(minute => (now.AddMinutes(minute), 1.0, 100.0)).ToArray();
        PeriodTotals totals = new(TotalsLabel.Of(Series(rows), null), PeriodKind.Hour);
        totals.Add(Series(rows));
        Assert.Equal(now.Hour, totals.TakePast(mayTakeWhole: false)[0].Start.Hour);
    }

    /// <summary>A series that moves takes no short cut, and one whose latitude is a column counts as such.</summary>
    [Fact]
    public void Many_planes_in_the_open_get_what_each_gets_alone() =>
        Gen.Select(Gen.Double[-89, 89], Gen.Int[0, 360], Gen.Int[1, 180], Planes.Array[6]).ForAll(each =>
        {
            (double latitude, int day, int minutes, Surface[] surfaces) = each;
            DateTimeOffset start = Midnight.AddDays(day);
            SolarSeries sky = WeatherSeries.ClearSky(latitude, 80, start, start.AddDays(2), TimeSpan.FromMinutes(minutes));
            var latitudes = SeriesColumn.Constant("Latitude", "", latitude, sky.Count);
            SolarSeries moving = sky.With(sky.Site with { Latitude = null }).With(latitudes);
            SolarSeries[] lit = [.. sky.OnSurfaces(surfaces)];
            Assert.Equal(surfaces.Length, lit.Length);
            foreach ((Surface surface, SolarSeries quick) in surfaces.Zip(lit))
            {
                foreach (string column in new[] { "Tilted", "SunlitShare" })
                    Assert.Equal(moving.OnSurface(surface).Numbers(column)!, quick.Numbers(column)!, (a, b) => Math.Abs(a - b) < 1e-9);
            }
        }, cases: 100);

    [Fact]
    public void A_packed_series_comes_back_whole_and_a_damaged_one_is_refused()
    {
        SolarSeries series = WeatherSeries.ClearSky(47, 11, Midnight, Midnight.AddDays(1)).OnSurface(new(30));
        byte[][] packed = PackedSeries.Pack(series);
        Assert.Equal(series.GetRows(), Unpack(packed).GetRows());
        for (int length = 0; length < packed[0].Length; length++)
            Assert.Throws<InsolationException>(() => Unpack([packed[0][..length], .. packed[1..]]));
        Assert.Throws<InsolationException>(() => Unpack(packed[..^1]));

        static SolarSeries Unpack(byte[][] blocks) => PackedSeries.Unpack(blocks, _ => new(Midnight.Offset), (_, _) => Orbit.Earth);
    }

    /// <summary>A steady 100 W/m², so that a total in kWh/m² is a tenth of its hours.</summary>
    private static IEnumerable<(DateTimeOffset Time, double Length, double Ghi)> Hours(DateTime first, int count) =>
        Enumerable.Range(0, count).Select(hour => (new DateTimeOffset(first.AddHours(hour), Midnight.Offset), 60.0, 100.0));

    private static TimeOfRow TimeOf(DateTimeOffset time, double minutes) =>
        new(time.UtcTicks, time.UtcTicks, time.AddMinutes(minutes).UtcTicks, new Zone(time.Offset));

    private static SolarSeries Series(IEnumerable<(DateTimeOffset Time, double Length, double Ghi)> rows)
    {
        SeriesBuffer buffer = new(Site, ["GHI"], SeriesOrigin.Records);
        foreach (var row in rows)
            buffer.Add(TimeOf(row.Time, row.Length), [row.Ghi]);
        return buffer.Take();
    }
}
