using System.Globalization;
using System.Text;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.FormattableString;

namespace Insolation.Tests;

/// <summary>Tables in layouts that people have, and the parameters that give any table a way in.</summary>
public class TableTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Gen<DateTime> Minutes = Gen.Int[0, 60 * 365 * 1440].Select(count => new DateTime(1972, 1, 1).AddMinutes(count));

    /// <summary>Lines are parted by a ¶. Each table's first two rows are at 11:00 and 12:00 UTC on 15 June 2023.</summary>
    [Theory]
    [InlineData("measured_on,x¶2023-06-15 11:00,1¶2023-06-15 12:00,2")]
    [InlineData("id,created,seen¶1,2024-01-01 08:00,2023-06-15 11:00¶2,2024-01-02 08:00,2023-06-15 12:00")]
    [InlineData("logged_at,x¶1686826800,1¶1686830400,2¶1686834000,3")]
    [InlineData("Date,Ora rilevata,x¶2023-06-15,11:00,1¶2023-06-15,12:00,2")]
    [InlineData("day,clocked,x¶15/06/2023,11:00:00,1¶15/06/2023,12:00:00,2")]
    [InlineData("Time,Hour,x¶2023-06-15,11,1¶2023-06-15,12,2")]
    [InlineData("Date,Hour Ending,x¶06/15/2023,11,1¶06/15/2023,12,2")]
    [InlineData("stamp_iso,an,mm,pv¶2023-06-15T11:00,3,1,2¶2023-06-15T12:00,4,2,5")]
    [InlineData("when,Year,Month,Day,GHI¶2023-06-15T11:00,2023,6,15,1¶2023-06-15T12:00,2023,6,15,2")]
    [InlineData("Data;Hora UTC;x¶2023/06/15;1100 UTC;1¶2023/06/15;1200 UTC;2")]
    [InlineData("Date,Hour (PST),x¶6/15/2023,0300,1¶6/15/2023,0400,2")]
    [InlineData("Year,m,d,Time,x¶2023,6,15,11:00,1¶2023,6,15,12:00,2")]
    [InlineData("ID;MESS_DATUM;x¶7;2023061511:00;1¶7;2023061512:00;2")]
    [InlineData("POSTE;AAAAMMJJHH;x¶7;2023061511;1¶7;2023061512;2¶7;2023061513;3")]
    [InlineData("YY,MM,DD,HH,x¶23,6,15,11,1¶23,6,15,12,2")]
    [InlineData("Time,x¶15-Jun-23 11:00,1¶15-Jun-23 12:00,2")]
    [InlineData("Date;Time;x¶15.06.23;11:00;1¶15.06.23;12:00;2")]
    [InlineData("Time,x¶23/06/15 11:00,1¶23/06/15 12:00,2¶23/06/16 12:00,3")]
    [InlineData("time , x , y¶2023-06-15 11:00:00 , 1 , 2¶2023-06-15 12:00:00 , 3 , 4")]
    [InlineData("# All times are UTC+2¶time,x¶2023-06-15 13:00,1¶2023-06-15 14:00,2")]
    [InlineData("Timestamps in Europe/Berlin¶¶time,x¶2023-06-15 13:00,1¶2023-06-15 14:00,2")]
    [InlineData("# export time: UTC+5¶time,x¶2023-06-15 11:00,1¶2023-06-15 12:00,2")]
    [InlineData("Made,1¶From,2023-06-01 00:00¶To,2023-07-01 00:00¶Sent,2023-07-02 00:00¶at,x,y¶2023-06-15 11:00,1,2¶2023-06-15 12:00,1,2")]
    public void The_time_is_found_without_help(string text) =>
        Assert.Equal([Utc("2023-06-15 11:00"), Utc("2023-06-15 12:00")], Times(Read(text)).Take(2));

    [Theory]
    [InlineData("period_end,GHI¶2023-06-15T11:00Z,1¶2023-06-15T11:30Z,2", "10:30", "11:00")]
    [InlineData("period_end,period,GHI¶2023-06-15T11:00Z,PT5M,1", "10:55", "11:00")]
    [InlineData("Interval Start,GHI¶2023-06-15T11:00Z,1¶2023-06-15T11:30Z,2", "11:00", "11:30")]
    [InlineData("From,To,GHI¶2023-06-15 11:00,2023-06-15 11:10,1", "11:00", "11:10")]
    [InlineData("Date,Hour Ending,GHI¶2023-06-15,11,1", "10:00", "11:00")]
    public void A_name_says_which_span_a_time_labels(string text, string start, string end)
    {
        SolarSeries series = Read(text);
        Assert.Equal(Utc("2023-06-15 " + start), Times(series, "IntervalStart")[0]);
        Assert.Equal(Utc("2023-06-15 " + end), Times(series, "IntervalEnd")[0]);
    }

    [Fact]
    public void Plots_that_are_numbered_are_no_hours() =>
        Assert.Equal(Enumerable.Repeat(Utc("2023-06-15"), 3), Times(Read("Date,Plot,x¶2023-06-15,1,5¶2023-06-15,2,5¶2023-06-15,3,5")));

    [Theory]
    [InlineData("Year,DOY,HHMM,x¶2020,366,2300,1", null, "2020-12-31 23:00")]
    [InlineData("Year,DOY,HHMM,x¶2021,366,0,1", null, "2022-01-01 00:00")]
    [InlineData("DOY,Hour,x¶366,12,1", 2024, "2024-12-31 12:00")]
    [InlineData("DOY,Hour,x¶365,24,1", 2023, "2024-01-01 00:00")]
    public void The_last_day_of_a_year_is_read(string text, int? year, string expected) =>
        Assert.Equal(Utc(expected), Times(Read(text, new() { Year = year })).Single());

    [Fact]
    public void Written_ends_follow_the_clocks_through_both_changes()
    {
        const string Text = "IntervalStart,IntervalEnd¶2023-03-26 01:00,2023-03-26 03:00¶2023-10-29 00:00,2023-10-29 06:00";
        SolarSeries series = Read(Text, new() { TimeZone = "Europe/Berlin" });
        Assert.Equal([1.0, 7], Times(series, "IntervalEnd").Zip(Times(series, "IntervalStart"), (end, start) => (end - start).TotalHours));
    }

    [Fact]
    public void A_time_comes_back_from_any_format_that_it_was_written_in()
    {
        string[] formats =
        [
            "dd.MM.yy HH:mm", "yy-dd-MM H:mm", "MM/dd/yy hh:mm tt", "HH:mm dd/MM/yyyy", "ddMMyyyyHHmm", "yyMMddHHmm", "d MMM yy HH'h'mm",
            "yyyy_MM_dd_HH_mm", "ddd MMM d HH:mm:ss yyyy", "yyyy-dd-MM HH:mm",
        ];
        Gen.Select(AnyOf(formats), Minutes.Array[1, 5], AnyOf("Time", "Date", "when")).ForAll(each =>
        {
            (string format, DateTime[] times, string name) = each;
            string text = $"{name};x¶" + string.Join("¶", times.Select(time => time.ToString(format, Invariant) + ";1"));
            Assert.Equal(times, Times(Read(text, new() { DateFormat = format })));
        });
    }

    [Fact]
    public void Any_text_as_a_format_or_a_unit_is_read_or_refused_by_name() =>
        Gen.String[Gen.Char["yMdHhmstfzK/:.' \\\"%WJkc2²°("], 0, 14].ForAll(text =>
        {
            const string Table = "Time,GHI¶2023-06-15 11:00,1";
            Assert.Contains(Outcome(Table, new() { DateFormat = text }), new[] { "read", "InvalidDateFormat", "InvalidTime" });
            Assert.Contains(Outcome(Table, new() { Unit = { ["GHI"] = text } }), new[] { "read", "InvalidUnit", "InvalidHeader" });
        }, 2000);

    /// <summary>The factors are in joules for each square metre: a calorie is 4.184 J, and a langley a calorie on a cm².</summary>
    [Fact]
    public void Energy_in_any_unit_is_the_same_power()
    {
        (string, double)[] units =
        [
            ("J/m2", 1), ("kJ/m²", 1e3), ("MJ m-2", 1e6), ("J/cm2", 1e4), ("Wh/m^2", 3600), ("kWh/m2", 3.6e6), ("Langley", 41_840),
            ("ly", 41_840), ("cal/cm2", 41_840),
        ];
        Gen.Select(AnyOf(units), Gen.Int[1, 1440], Gen.Int[0, 1200], Gen.Bool).ForAll(each =>
        {
            ((string unit, double joules), int minutes, int watts, bool isTyped) = each;
            WeatherOptions options = new() { Interval = $"{minutes}m", Stamp = "End" };
            if (isTyped)
                options.Unit["GHI"] = unit;
            string text = Invariant($"Time,GHI ({(isTyped ? "kW/m2" : unit)})¶2023-06-15 11:00,{watts * minutes * 60 / joules:F13}");
            Assert.Equal(watts, ((double[])Read(text, options)["GHI"])[0], 1e-6);
        });
    }

    [Theory]
    [InlineData("GHI", "kWh/m2/day", 4.8, 200)]
    [InlineData("Temperature", "°F", 50, 10)]
    [InlineData("Temperature", "K", 283.15, 10)]
    [InlineData("Pressure", "Pa", 95_000, 950)]
    [InlineData("Albedo", "%", 25, 0.25)]
    [InlineData("Altitude", "ft", 1000, 304.8)]
    public void A_typed_unit_is_converted(string field, string unit, double written, double expected)
    {
        SolarSeries series = Read(Invariant($"Time,{field}¶2023-06-15 11:00,{written}"), new() { Unit = { [field] = unit } });
        Assert.Equal(expected, ((double[])series[field])[0], 1e-9);
    }

    [Theory]
    [InlineData("GHI", "psi")]
    [InlineData("GHI", "F")]
    [InlineData("Time", "s")]
    [InlineData("DNI", "W/m2")]
    public void A_unit_that_fits_no_column_is_refused(string field, string unit) =>
        Assert.Equal("InvalidUnit", Outcome("Time,GHI¶2023-06-15 11:00,1", new() { Unit = { [field] = unit } }));

    [Fact]
    public void Header_and_Skip_give_every_row_below_any_lines() =>
        Gen.Select(AnyOf("x", "", "\"open", "1,2", "2020-01-01 00:00,7", "Time,GHI").Array[0, 6], AnyOf(",", ";", "\t", "  "),
            Minutes, Gen.Bool).ForAll(each =>
        {
            (string[] above, string mark, DateTime start, bool hasOwnNames) = each;
            DateTime[] times = [.. Enumerable.Range(0, 4).Select(row => start.AddMinutes(10 * row))];
            string[] names = hasOwnNames ? [$"a{mark}b2"] : [];
            string[] lines = [.. above, .. names, .. times.Select((time, row) => $"{time:s}{mark}{row}")];
            SolarSeries series = Read(string.Join("¶", lines), new() { Header = ["Time", "GHI"], Skip = above.Length });
            Assert.Equal(times, Times(series));
            Assert.Equal([0.0, 1, 2, 3], (double[])series["GHI"]);
        });

    [Fact]
    public void FileTimeZone_beats_whatever_the_file_says() =>
        Gen.Select(AnyOf("Time¶{0:s}", "Time¶{0:s}Z", "Time (UTC+3)¶{0:s}", "Time,tz¶{0:s},Asia/Tokyo", "# timezone: -5¶Time¶{0:s}"),
            Minutes, Gen.Int[-48, 56]).ForAll(each =>
        {
            (string form, DateTime wall, int quarters) = each;
            TimeSpan offset = TimeSpan.FromMinutes(15 * quarters);
            SolarSeries series = Read(string.Format(Invariant, form, wall), new() { FileTimeZone = Zone.Signed(offset) });
            Assert.Equal(wall - offset, Times(series).Single());
        });

    [Fact]
    public void The_limit_on_a_line_counts_characters_and_spares_quoted_cells()
    {
        Assert.Equal("read", Outcome($"Time,note¶2023-06-15 11:00,{new string('é', 60_000)}", new()));
        Assert.Equal("read", Outcome($"Time,note¶2023-06-15 11:00,\"{new string('x', 1_000_000)}\"", new()));
        Assert.Equal("LineTooLong", Outcome($"Time,note¶2023-06-15 11:00,{new string('x', 70_000)}", new()));
    }

    [Theory]
    [InlineData("a,1,1¶b,2,2¶a,1,1¶b,2,2", 2)]
    [InlineData(",1,1¶,1,1¶,40,40¶,40,40", 2)]
    [InlineData(",1,1¶,1.1,1.1¶,1.2,1.2¶,1.3,1.3", 1)]
    public void Stations_are_a_series_each_and_a_track_is_one(string sites, int count)
    {
        string text = "Name,Lat,Lon,Time¶" + string.Join("¶", sites.Split('¶').Select((site, row) => $"{site},2023-06-15T1{row}:00Z"));
        using var file = InputFile.Open(StreamOf(text), "", _ => { });
        List<SolarSeries> all = new WeatherImport(new((_, _) => Zone.Utc), new(_ => { }), (error, _) => throw error).ReadSeries(file);
        Assert.Equal(Enumerable.Repeat(4 / count, count), all.Select(series => series.Count));
        Assert.All(all, series => Assert.Equal(count > 1, series.Latitude is not null));
    }

    [Fact]
    public void A_series_that_would_not_fit_points_to_rows_and_to_AddSolarColumn()
    {
        string text = "Time,GHI" + string.Concat(Enumerable.Repeat("¶2023-06-15T11:00Z,1", 20_000));
        using var file = InputFile.Open(StreamOf(text), "", _ => { });
        WeatherImport import = new(new((_, _) => Zone.Utc), new(_ => { }), (_, _) => { }) { Room = 1_000_000 };
        InsolationException error = Assert.Throws<InsolationException>(() => import.ReadSeries(file));
        Assert.Equal("SeriesTooLarge", error.ErrorId);
        Assert.Matches("-AsSeries.*Add-SolarColumn", error.Message);
    }

    [Fact]
    public void Columns_that_ride_along_are_whole_across_blocks()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 9000)
            .Select(i => $"¶{new DateTime(2023, 1, 1).AddHours(i):s}Z,{i},{(i == 8999 ? "x" : i)}");
        SolarSeries series = Read("Time,count,mixed" + string.Concat(rows));
        Assert.Equal(Enumerable.Range(0, 9000).Select(i => (double)i), (double[])series["count"]);
        Assert.Equal([8998.0, "x"], ((object[])series["mixed"])[^2..]);
    }

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')));

    private static SolarSeries Read(string text, WeatherOptions? options = null)
    {
        options ??= new();
        options.TimeZone ??= "UTC";
        return WeatherFile.ReadStream(StreamOf(text), options);
    }

    private static string Outcome(string text, WeatherOptions options)
    {
        try
        {
            return Read(text, options).Count == 1 ? "read" : "other rows";
        }
        catch (InsolationException error)
        {
            return error.ErrorId;
        }
    }

    private static DateTime Utc(string text) => DateTime.Parse(text, Invariant);

    private static DateTime[] Times(SolarSeries series, string column = "Time") =>
        Array.ConvertAll((DateTimeOffset[])series[column], time => time.UtcDateTime);
}
