using System.Globalization;
using System.IO.Compression;
using System.Text;
using Insolation.Data.Formats;
using Insolation.Orbits;

namespace Insolation.Tests;

/// <summary>Tables in the publishers' layouts, filled with a made-up orbit that is known at every time.</summary>
public class OrbitTableTests
{
    private static readonly string[] Future = [.. Enumerable.Range(0, 21_001).Select(LaskarLine)];
    private static readonly string[] Orbit91 =
    [
        "   INSOLATION", "  ECC OMEGA OBL PREC 65NJul 65SJan 15NJul 15SJan", "",
        .. Enumerable.Range(0, 5001).Select(i => BergerLine(-i)),
    ];

    public static TheoryData<string> Forms =>
        ["plain", "crlf", "cr", "bom", "utf16", "e", "tabs", "gzip", "no last line end", "blank lines"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_form_of_a_file_does_not_change_its_orbits(string form)
    {
        string text = Text(Future);
        byte[] bytes = form switch
        {
            "crlf" => Utf8(text.Replace("\n", "\r\n")),
            "cr" => Utf8(text.Replace('\n', '\r')),
            "bom" => Utf8("\uFEFF" + text),
            "utf16" => Encoding.Unicode.GetBytes("\uFEFF" + text),
            "e" => Utf8(text.Replace('D', 'E')),
            "tabs" => Utf8(text.Replace("  ", "\t")),
            "gzip" => Zip(Utf8(text)),
            "no last line end" => Utf8(text.TrimEnd()),
            "blank lines" => Utf8("\n" + text + "\n \n"),
            _ => Utf8(text),
        };

        OrbitTable table = Read(bytes);
        Assert.Equal(("La2004", 0, 21_000), (table.Solution.Name, table.First, table.Last));
        foreach (int kyear in new[] { 0, 1, 777, 21_000 })
            AssertNear(Made(kyear), table.At(kyear), 1e-13);
    }

    [Fact]
    public void Orbit91_has_its_own_columns_and_half_a_turn_less()
    {
        Orbit orbit = Read(Utf8(Text(Orbit91))).At(0);
        Assert.Equal(("BergerLoutre1991", 0), (orbit.Name, orbit.Kyear));
        Assert.Equal((0.017236, 23.446, 281.37), (orbit.Eccentricity, orbit.Obliquity, orbit.PerihelionLongitude));
    }

    [Fact]
    public void Between_rows_it_follows_the_orbit_across_every_wrap_and_up_to_the_ends()
    {
        // A cubic through rows that are 17° of perihelion apart is good to 0.3⁴ / 384 of e, and its slopes add as much again.
        OrbitTable table = Read(Utf8(Text(Future)));
        Gen.OneOf(Gen.Double[0, 21_000], Gen.Double[0, 2], Gen.Double[20_998, 21_000])
            .ForAll(kyear => AssertNear(Made(kyear), table.At(kyear), 5e-6), 3000);
    }

    [Fact]
    public void Whole_kyr_of_Berger1978_give_back_the_times_between()
    {
        OrbitRow[] rows = [.. Enumerable.Range(-1000, 2001).Select(kyear => Row(Berger1978.At(kyear)))];
        var table = new OrbitTable(OrbitalSolution.Berger1978, -1000, rows);
        for (double kyear = -999.75; kyear < 1000; kyear += 0.25)
            AssertNear(Row(Berger1978.At(kyear)), table.At(kyear), 1e-5);
    }

    [Fact]
    public void The_past_and_the_future_join_in_either_order_but_not_with_themselves()
    {
        OrbitTable future = Read(Utf8(Text(Future))), past = Read(Utf8(Text(Enumerable.Range(0, 51_001).Select(i => LaskarLine(-i)))));
        foreach (OrbitTable table in new[] { past.Join(future), future.Join(past) })
        {
            foreach (double kyear in new[] { -51_000, -0.5, 0, 0.5, 21_000 })
                AssertNear(Made(kyear), table.At(kyear), 5e-6);
        }

        Assert.Equal("InvalidOrbitTable", Assert.Throws<InsolationException>(() => past.Join(past)).ErrorId);
        Assert.Contains("spans 0 to 21000", Assert.Throws<InsolationException>(() => future.At(-1)).Message);
    }

    [Theory]
    [InlineData("cut at a line", "ends at Kyear 999, and La2004 goes on to 21000")]
    [InlineData("cut in the last number", "cut short in line 21001")]
    [InlineData("cut gzip", "cut short")]
    [InlineData("missing row", "Kyear 501 on line 501, where 500 belongs")]
    [InlineData("missing start", "Kyear 1 on line 1, where 0 belongs")]
    [InlineData("twice", "goes on at line 21002")]
    [InlineData("wrong digit", "damaged at line 501")]
    [InlineData("not a number", "'NaN' on line 501")]
    [InlineData("missing value", "3 values on line 501")]
    [InlineData("half a turn on", "not that solution's present orbit")]
    [InlineData("web page", "not an orbital table")]
    [InlineData("long line", "over 64 KB on line 1")]
    [InlineData("endless", "over 256 MB")]
    public void Damage_is_named(string damage, string message)
    {
        byte[] bytes = damage switch
        {
            "cut at a line" => Utf8(Text(Future[..1000])),
            "cut in the last number" => Utf8(Text(Future)[..^5]),
            "cut gzip" => Zip(Utf8(Text(Future)))[..100_000],
            "missing row" => Utf8(Text([.. Future[..500], .. Future[501..]])),
            "missing start" => Utf8(Text(Future[1..])),
            "twice" => Utf8(Text([.. Future, .. Future])),
            "wrong digit" => WithRow(Line(500, Made(500) with { Obliquity = Made(500).Obliquity + 0.1 })),
            "not a number" => WithRow("500 NaN 0.4 1.0"),
            "missing value" => WithRow("500 0.4 1.0"),
            "half a turn on" => Utf8(Text(Enumerable.Range(0, 21_001)
                .Select(i => Line(i, Made(i) with { Perihelion = Made(i).Perihelion + 180 })))),
            "web page" => Utf8("<html>\n<h1>404 Not Found</h1>\n</html>\n"),
            "long line" => new byte[70_000],
            _ => [.. Enumerable.Repeat(Zip(Utf8(Text(Enumerable.Repeat(new string(' ', 1023), 1024)))), 257).SelectMany(member => member)],
        };

        InsolationException error = Assert.Throws<InsolationException>(() => Read(bytes));
        Assert.Equal("InvalidOrbitTable", error.ErrorId);
        Assert.Contains(message, error.Message);

        static byte[] WithRow(string line) => Utf8(Text([.. Future[..500], line, .. Future[501..]]));
    }

    [Fact]
    public void A_mangled_file_is_refused_or_read_nearly_right()
    {
        byte[] plain = Utf8(Text(Orbit91)), zipped = Zip(plain);
        OrbitTable sound = Read(plain);
        int refused = 0;
        Gen<byte> bytes = Gen.OneOf(Gen.Byte, Gen.Char["0123456789 .-+DE\n\r"].Select(c => (byte)c));
        Gen.Select(Gen.Int[0, 3], Gen.Double[0, 0.999999], Gen.Int[0, 3], bytes.Array[0, 3]).ForAll(sample =>
        {
            (int kind, double place, int dropped, byte[] added) = sample;
            byte[] source = kind == 0 ? zipped : plain;
            int at = (int)((kind == 1 ? Math.Pow(place, 8) : place) * source.Length);
            try
            {
                OrbitTable table = Read([.. source[..at], .. added, .. kind == 2 ? [] : source[Math.Min(at + dropped, source.Length)..]]);

                // A changed last digit cannot be told from the truth. Anything that gets through is within the limits of roughness.
                for (int kyear = -5000; kyear <= 0; kyear++)
                    AssertNear(Row(sound.At(kyear)), table.At(kyear), 0.0031);
            }
            catch (InsolationException error) when (error.ErrorId == "InvalidOrbitTable")
            {
                refused++;
            }
        }, 400);
        Assert.InRange(refused, 200, 399);
    }

    /// <summary>It starts at La2004's present, and its perihelion wraps every 21 rows.</summary>
    private static OrbitRow Made(double kyear) =>
        new(0.016702 + 0.015 * Math.Sin(kyear / 16), 23.439 + Math.Sin(kyear / 6.5), Angle.Wrap360(282.918 + 17 * kyear));

    private static string LaskarLine(int kyear) => Line(kyear, Made(kyear));

    private static string Line(int kyear, OrbitRow row) => string.Create(CultureInfo.InvariantCulture,
        $"{kyear,14:F3}  {row.Eccentricity:0.000000000000000E+00}  {double.DegreesToRadians(row.Obliquity):0.000000000000000E+00}"
        + $"  {double.DegreesToRadians(Angle.Wrap360(row.Perihelion - 180)):0.000000000000000E+00}").Replace('E', 'D');

    private static string BergerLine(int kyear) => string.Create(CultureInfo.InvariantCulture,
        $"{kyear,6}  {Made(kyear).Eccentricity + 0.000534:F6}  {Angle.Wrap360(101.37 + 17 * kyear),6:F2}"
        + $"  {Made(kyear).Obliquity + 0.007:F3}   0.01690  426.76  455.58  440.60  470.35");

    private static OrbitRow Row(Orbit orbit) => new(orbit.Eccentricity, orbit.Obliquity, orbit.PerihelionLongitude);

    /// <summary>Compares e sin ϖ, e cos ϖ and the obliquity in radians.</summary>
    private static void AssertNear(OrbitRow expected, Orbit actual, double tolerance)
    {
        SmoothElements gap = Row(actual).Smooth.Plus(-1, expected.Smooth);
        Assert.Equal(0, Math.Max(gap.Eccentricity, Math.Abs(double.DegreesToRadians(gap.Obliquity))), tolerance);
    }

    private static string Text(IEnumerable<string> lines) => string.Join('\n', lines) + "\n";

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static OrbitTable Read(byte[] bytes) => OrbitTableReader.Read(new MemoryStream(bytes), "table");

    private static byte[] Zip(byte[] bytes)
    {
        var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
            zip.Write(bytes);
        return zipped.ToArray();
    }
}
