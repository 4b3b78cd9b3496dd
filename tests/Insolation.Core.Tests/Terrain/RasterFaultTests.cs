using System.Globalization;
using System.IO.Compression;
using System.Text;
using Insolation.Data;
using Insolation.Data.Export;
using Insolation.Data.Rasters;
using Insolation.Terrain;
using static Insolation.Tests.TestRasters;

namespace Insolation.Tests;

/// <summary>Damaged and oversized files give one of our errors, and take little memory for it.</summary>
public sealed class RasterFaultTests : IDisposable
{
    private const string Prj = """
        PROJCS["Own",GEOGCS["Own",DATUM["Own",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",150000.0],
        PARAMETER["Central_Meridian",12.0],PARAMETER["Scale_Factor",1.0],UNIT["Meter",1.0]]
        """;

    private readonly TestRasters files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Any_ASCII_grid_is_read_back() => Gen.Select(
        Gen.Int[-5000, 80_000].Array[6], OneOf(" ", "\t", "  ", "\r\n"), OneOf("0.0", "0.0#####", "0.00000E+000"), Gen.Bool)
        .ForAll(drawn =>
        {
            (int[] tenths, string gap, string format, bool hasComma) = drawn;
            string numbers = string.Join(gap, tenths.Select(each => (each / 10.0).ToString(format, CultureInfo.InvariantCulture)));
            string text = $"NCOLS{gap}3\nnrows 2\nXLLCENTER 1000.5\nyllcenter 2000.5\ncellsize 1\n{numbers}";
            ElevationModel model = TerrainFiles.Open([files.Write("grid.asc", hasComma ? text.Replace('.', ',') : text)], 32632);
            Assert.Equal(tenths.Select(each => (float)(each / 10.0)), HeightsOf(model));
            Assert.Equal((1000, 2002), (model.Georeference.West, model.Georeference.North));
        }, 100);

    [Theory]
    [InlineData("grid.asc")]
    [InlineData("grid.prj")]
    [InlineData("grid.tif")]
    [InlineData("grid.zip")]
    public void Changed_bytes_give_heights_or_one_of_our_errors(string name)
    {
        byte[] whole = Sample(name);
        string opened = name.Replace(".prj", ".asc");
        files.Write(name, whole);
        Assert.Null(Read(opened));

        const int Cases = 600;
        int refused = 0;
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte).Array[1, 3].ForAll(changes =>
        {
            byte[] bytes = [.. whole];
            Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
            files.Write(name, bytes);
            refused += Read(opened) is null ? 0 : 1;
        }, Cases);
        Assert.InRange(refused, Cases / 100, Cases - Cases / 100);
    }

    [Theory]
    [InlineData("grid.asc")]
    [InlineData("grid.tif")]
    [InlineData("grid.zip")]
    [InlineData("N00E000.hgt")]
    public void A_file_that_is_cut_short_is_refused(string name)
    {
        // A grid that lacks only some digits of its last number cannot be told from a whole one.
        byte[] whole = Sample(name);
        files.Write(name, whole);
        Assert.Null(Read(name));
        Gen.Int[0, whole.Length - 6].Where(length => name != "N00E000.hgt" || length > 2 * 51 * 51).ForAll(length =>
        {
            files.Write(name, whole[..length]);
            Assert.IsType<InsolationException>(Read(name));
        }, 100);
    }

    [Theory]
    [InlineData(100_000, ErrorIds.RasterTooLarge)]
    [InlineData(20_000, DataErrorIds.TruncatedFile)]
    public void A_header_that_claims_too_much_is_refused(int side, string errorId)
    {
        files.Write("grid.asc", Encoding.ASCII.GetString(Sample("grid.asc")).Replace("ncols 5\nnrows 4", $"ncols {side}\nnrows {side}"));
        Assert.Equal(errorId, Assert.IsType<InsolationException>(Read("grid.asc")).ErrorId);

        // The width and the height are the first two entries of the directory.
        byte[] tiff = Sample("grid.tif");
        Array.ForEach([10, 22], at => BitConverter.GetBytes(side).CopyTo(tiff, BitConverter.ToInt32(tiff, 4) + at));
        files.Write("grid.tif", tiff);
        Assert.Equal(errorId, Assert.IsType<InsolationException>(Read("grid.tif")).ErrorId);
    }

    [Theory]
    [InlineData("N00E000.hgt")]
    [InlineData("grid.tif")]
    public void A_zip_that_claims_too_much_is_refused(string name)
    {
        byte[] zip = Zipped(name);
        BitConverter.GetBytes(2_000_000_000).CopyTo(zip, zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        files.Write("claim.zip", zip);
        Assert.Equal(ErrorIds.RasterTooLarge, Assert.IsType<InsolationException>(Read("claim.zip")).ErrorId);
    }

    private static Gen<string> OneOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    private Exception? Read(string name)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? error = Record.Exception(() => HeightsOf(TerrainFiles.Open([files.PathOf(name)])));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
        return error is null or InsolationException ? error : throw new InvalidOperationException("It is none of ours.", error);
    }

    private byte[] Sample(string name)
    {
        string grid = files.Write("grid.asc", Ascii(5, 4, 147_720, 6_398_557, 1, (column, row) => 10 + column * row * 0.25));
        files.Write("grid.prj", Prj);
        using MemoryStream tiff = new();
        MapOptions slopes = new() { Properties = ["Slope"] };
        MapFiles.WriteGeoTiff(InsolationMap.UnderClearSky(TerrainFiles.Open([grid]), new(2026, 1, 1), new(2026, 1, 1), null, slopes), tiff);
        return Path.GetExtension(name) switch
        {
            ".tif" => tiff.ToArray(),
            ".hgt" => Srtm((column, row) => column + row),
            ".zip" => Zipped("N00E000.hgt"),
            _ => File.ReadAllBytes(files.PathOf(name)),
        };
    }

    private byte[] Zipped(string name)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            ZipArchiveEntry entry = zip.CreateEntry(name);
            entry.LastWriteTime = new DateTime(2026, 1, 1);
            using Stream content = entry.Open();
            content.Write(Sample(name));
        }

        return bytes.ToArray();
    }
}
