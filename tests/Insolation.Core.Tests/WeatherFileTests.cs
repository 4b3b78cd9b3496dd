using System.Globalization;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Insolation.Data.Columns;
using Insolation.Data.Formats.Points;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Parsing;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Tests;

/// <summary>Properties of the readers of weather files, points, JSON and gzip, on seeded cases.</summary>
public class WeatherFileTests
{
    private const string Gpx = """
        <?xml version="1.0"?><gpx><wpt lat="1" lon="2"><name>Hut</name></wpt><trk><name>Way</name><trkseg>
        <trkpt lat="5" lon="6"><ele>7.5</ele><time>2017-06-01T19:00:00Z</time></trkpt></trkseg></trk></gpx>
        """;

    private const string GeoJson = """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [2, 1, 3]},
        "properties": {"name": "Barn", "tilt": 30, "timezone": "UTC", "time": "2017-06-01T12:00-07:00"}}]}
        """;

    private const string Log =
        "# lat: 1\n# lon: 2\nTime,IntervalStart,IntervalEnd,GHI (Wh/m2),Note\n2017-06-01T19:00Z,18:00Z,19:00Z,250,a\n";

    private static readonly string[] Samples = [Log, .. Directory.GetFiles(SampleFolder()).Order().Select(File.ReadAllText)];

    private static readonly Gen<string> Junk = AnyOf(
        "", ",", ";", "\n", "\"", " ", "-", "/", ":", "[", "}", "<", "é",
        "0", "24", "60", "9999", "0001", "1e308", "99999999999", "NaN", "null");

    private static readonly WeatherRequest Request = new((_, _) => Zone.Utc) { TimeZone = new(Zone.Utc) };

    /// <summary>PowerShell has the old code pages, and a bare runtime has not.</summary>
    public WeatherFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Half of these small files is header. Damage to the rest spoils one row, so many must still give rows.</summary>
    [Fact]
    public void A_damaged_weather_file_gives_rows_or_an_error_with_an_id()
    {
        int read = 0;
        Gen.Select(Damaged(Samples), AnyOf<int?>(null, 2026)).ForAll(
            each => read += Tolerate(() => ReadWeather(each.Item1, Request with { Year = each.Item2 }).Count) > 0 ? 1 : 0, cases: 1000);
        Assert.InRange(read, 350, 950);
    }

    [Fact]
    public void Damaged_points_give_rows_or_an_error_with_an_id()
    {
        (TextRules rules, int ofGpx, int ofJson) = (new(_ => { }), 0, 0);
        Damaged([Gpx]).ForAll(text => ofGpx += Tolerate(() =>
            CountOf(write => new GpxFile(Request, rules).Read(XmlFile.Nodes(StreamOf(text), _ => { }), write, (_, _) => { }))),
            cases: 3000);
        Damaged([GeoJson]).ForAll(text => ofJson += Tolerate(() =>
            CountOf(write => new GeoJsonFile(Parse(text), Request, rules).Read(write, (_, _) => { }))), cases: 3000);
        Assert.InRange(ofGpx, 200, 5000);
        Assert.InRange(ofJson, 100, 2500);

        static int CountOf(Action<Action<TableRecord>> read)
        {
            int count = 0;
            read(_ => count++);
            return count;
        }
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_gives_its_whole_rows_and_no_other_site_or_time()
    {
        foreach (string text in Samples.Where(text => text[0] != '{'))
        {
            List<(TableRecord Row, int End)> whole = ReadRows(text, Request);
            Assert.NotEmpty(whole);
            for (int length = 1; length <= text.Length; length += 7)
            {
                int complete = whole.Count(row => row.End <= Encoding.UTF8.GetByteCount(text[..length]));
                List<TableRecord> cut = [];
                _ = complete > 0 ? Cut() : Tolerate(Cut);
                Assert.InRange(cut.Count, complete, complete + 1);
                Assert.Equal(whole.Take(cut.Count).Select(each => SiteAndTime(each.Row)), cut.Select(SiteAndTime));

                int Cut() => (cut = ReadWeather(text[..length], Request)).Count;
            }
        }
    }

    [Fact]
    public void JSON_that_is_cut_anywhere_is_refused()
    {
        foreach (string text in Samples.Where(text => text[0] == '{'))
        {
            Assert.NotEmpty(ReadWeather(text, Request));
            for (int length = 1; length < text.TrimEnd().Length; length += 7)
                Assert.Equal("TruncatedFile", Assert.Throws<InsolationException>(() => ReadWeather(text[..length], Request)).ErrorId);
        }
    }

    [Fact]
    public void An_EPW_hour_ends_where_its_numbers_and_its_zone_say() =>
        Gen.Select(Gen.Int[0, 150 * 365], Gen.Int[1, 24], Gen.Int[-48, 56], Gen.Int[0, 1400]).ForAll(each =>
        {
            (int days, int hour, int quarters, int flux) = each;
            DateTime date = new DateTime(1950, 1, 1).AddDays(days);
            string text = FormattableString.Invariant($"""
                LOCATION,A,-,-,-,-,10,20,{quarters / 4.0},0
                DATA PERIODS,1,1,Data,Sunday,1/1,12/31
                {date:yyyy,M,d},{hour},60,?,0,0,0,100000,0,0,0,{flux}{string.Concat(Enumerable.Repeat(",0", 21))}
                """);
            DateTimeOffset end = new(date.AddHours(hour), TimeSpan.FromMinutes(15 * quarters));
            Assert.Equal([end, end.AddHours(-1), end, (double)flux], ReadWeather(text, Request).Single().Values[5..9]);
        });

    [Fact]
    public void JSON_is_read_as_the_runtime_writes_it() =>
        Gen.Dictionary(Gen.String[Gen.Char["ab(/) _\"\\é{]1"], 1, 6], Gen.String[Gen.Char[" a\"\\[}é\n"], 0, 8].Array[0, 3])
            .ForAll(members => Assert.Equal(
                members.Select(member => $"{member.Key}={string.Join("|", member.Value)}"),
                Parse(JsonSerializer.Serialize(members)).Children
                    .Select(member => $"{member.Name}={string.Join("|", member.Children.Select(item => item.Text))}")));

    [Fact]
    public void A_gzip_is_unpacked_whole_or_refused() =>
        Gen.Select(Gen.Byte[48, 57].Array[1, 3000], Gen.Double[0, 1]).ForAll(each =>
        {
            (byte[] content, double share) = each;
            MemoryStream packed = new();
            using (GZipStream gzip = new(packed, CompressionLevel.Optimal, leaveOpen: true))
                gzip.Write(content);
            Assert.Equal(content, Archives.Gunzip(packed, _ => { }).ToArray());

            packed.SetLength((long)(share * (packed.Length - 1)));
            Assert.Equal("TruncatedFile", Assert.Throws<InsolationException>(() => Archives.Gunzip(packed, _ => { })).ErrorId);
        });

    private static string SampleFolder([CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, "../fixtures/weather");

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>One of some texts, with up to three short stretches replaced.</summary>
    private static Gen<string> Damaged(string[] texts) =>
        Gen.Select(AnyOf(texts), Gen.Select(Gen.Int[0, 100_000], Gen.Int[0, 6], Junk).Array[1, 3], (text, edits) =>
            edits.Aggregate(text, (damaged, edit) =>
            {
                int start = edit.Item1 % (damaged.Length - edit.Item2);
                return damaged.Remove(start, edit.Item2).Insert(start, edit.Item3);
            }));

    /// <summary>The count of rows, or 0 for a file that is refused. Any other kind of exception fails the test.</summary>
    private static int Tolerate(Func<int> read)
    {
        try
        {
            return read();
        }
        catch (InsolationException error)
        {
            Assert.NotEmpty(error.ErrorId);
            return 0;
        }
    }

    private static string SiteAndTime(TableRecord row) =>
        string.Create(CultureInfo.InvariantCulture, $"{row.Values[1]} {row.Values[2]} {row.Values[5]:o}");

    private static MemoryStream StreamOf(string text) => new(Encoding.UTF8.GetBytes(text));

    private static JsonValue Parse(string text) => JsonFile.Read(StreamOf(text), null, _ => { });

    private static List<TableRecord> ReadWeather(string text, WeatherRequest request) =>
        ReadRows(text, request).ConvertAll(each => each.Row);

    /// <summary>Each row with the place of its last byte, in a file that fits one buffer.</summary>
    private static List<(TableRecord Row, int End)> ReadRows(string text, WeatherRequest request)
    {
        using var file = InputFile.Open(StreamOf(text), "", _ => { });
        List<(TableRecord, int)> rows = [];
        new WeatherImport(request, new(_ => { }), (_, _) => { }).ReadBlocks(file, block =>
        {
            SeriesRows view = new(block.Series);
            rows.AddRange(block.Lines.Lines.Where(line => line.Kind == LineKind.Row)
                .Select((line, row) => (new TableRecord(view.Names, view.ValuesAt(row)), line.End)));
        });
        return rows;
    }
}
