using System.IO.Compression;
using Insolation.Data.Rasters;
using Insolation.Projections;
using Insolation.Terrain;
using static Insolation.Tests.TestRasters;

namespace Insolation.Tests;

/// <summary>GDAL writes one small raster in the forms that people have, and each must give it back.</summary>
public sealed class RasterFileTests : IDisposable
{
    private const int Columns = 41, Lines = 37;

    private readonly TestRasters files = new();

    public RasterFileTests() =>
        files.Write("in.asc", Ascii(Columns, Lines, 500_000, 200_000, 10, (column, row) => Height(column, row) ?? -9999));

    public void Dispose() => files.Dispose();

    [GdalTheory]
    [InlineData("-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32")]
    [InlineData("-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG -co BLOCKYSIZE=5")]
    [InlineData("-ot Int32 -co COMPRESS=PACKBITS -mo AREA_OR_POINT=Point")]
    [InlineData("-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BIGTIFF=YES")]
    [InlineData("-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES -co BLOCKYSIZE=7")]
    [InlineData("-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG -co TILED=YES")]
    [InlineData("-ot Float32 -co ENDIANNESS=BIG -b 1 -b 1")]
    [InlineData("-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -b 1 -b 1 -co INTERLEAVE=BAND -co BLOCKYSIZE=10")]
    [InlineData("-ot UInt16 -a_nodata 0")]
    [InlineData("-of COG -co BLOCKSIZE=16")]
    [InlineData("-co PROFILE=BASELINE -co TFW=YES")]
    public void A_GeoTIFF_gives_its_heights_and_its_place(string options)
    {
        files.Gdal($"gdal_translate -q -a_srs EPSG:32632 {options} in.asc out.tif");
        ElevationModel model = TerrainFiles.Open([files.PathOf("out.tif")], options.Contains("TFW") ? 32632 : null);
        Georeference place = model.Georeference;
        Assert.Equal(
            (32632, 500_000, 200_370, 500_410, 200_000), (place.System.EpsgCode!.Value, place.West, place.North, place.East, place.South));
        Assert.Equal(Expected(1), HeightsOf(model));
        Assert.Empty(model.Warnings);
    }

    [GdalTheory]
    [InlineData("-a_srs EPSG:2263+6360", 1200.0 / 3937, false)]
    [InlineData("-a_srs EPSG:26918+8228", 0.3048, false)]
    [InlineData("-a_srs EPSG:2263+5703", 1, false)]
    [InlineData("-a_srs EPSG:2263", 1200.0 / 3937, true)]
    [InlineData("-a_srs EPSG:32632 -a_scale 0.1", 0.1, false)]
    public void Heights_come_in_metres(string options, double metres, bool isGuessed)
    {
        files.Gdal($"gdal_translate -q {options} in.asc out.tif");
        ElevationModel model = TerrainFiles.Open([files.PathOf("out.tif")]);
        Assert.Equal(Expected(metres), HeightsOf(model), (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-3);
        Assert.Equal(isGuessed, model.Warnings.Any(warning => warning.Contains("-HeightUnit")));
    }

    [GdalTheory]
    [InlineData("EPSG:27700")]
    [InlineData("EPSG:3857")]
    [InlineData("EPSG:2263")]
    [InlineData("EPSG:27572")]
    [InlineData("+proj=tmerc +lat_0=30 +lon_0=7.5 +k=0.9999 +x_0=300000 +y_0=1000 +ellps=bessel")]
    [InlineData("+proj=lcc +lat_0=-30 +lon_0=135 +lat_1=-18 +lat_2=-36 +x_0=100000 +ellps=GRS80 +units=us-ft")]
    [InlineData("+proj=lcc +lat_0=46 +lat_1=46 +lon_0=2 +k_0=0.9998 +x_0=600000 +ellps=GRS80")]
    public void A_system_is_read_from_keys_and_from_a_prj_and_written_back(string system)
    {
        files.Gdal($"gdal_translate -q -a_srs '{system}' in.asc out.tif");
        files.Gdal("gdal_translate -q -of AAIGrid out.tif out.asc");
        ElevationModel[] models = [TerrainFiles.Open([files.PathOf("out.tif")]), TerrainFiles.Open([files.PathOf("out.asc")])];
        Assert.True(models[0].Georeference.System.IsLike(models[1].Georeference.System));

        var map = InsolationMap.UnderClearSky(models[1], new(2026, 1, 1), new(2026, 1, 1), null, new() { Properties = ["Slope"] });
        using (FileStream written = File.Create(files.PathOf("map.tif")))
            Data.Export.MapFiles.WriteGeoTiff(map, written);
        string[] projections = files.Gdal("gdalsrsinfo -o proj4 map.tif").Split(' ', '\n');
        Assert.NotEmpty(Numbers(projections));
        Assert.Equal(Numbers(files.Gdal("gdalsrsinfo -o proj4 out.tif").Split(' ', '\n')), Numbers(projections));

        static string[] Numbers(string[] terms) =>
            [.. terms.Where(term => term.StartsWith('+') && !term.StartsWith("+ellps", StringComparison.Ordinal)
            && !term.StartsWith("+a=", StringComparison.Ordinal) && !term.StartsWith("+rf=", StringComparison.Ordinal))];
    }

    [GdalTheory]
    [InlineData(3857)]
    [InlineData(27700)]
    public void A_system_is_read_as_ArcGIS_writes_it(int code)
    {
        files.Gdal($"gdal_translate -q -a_srs EPSG:{code} -co GEOTIFF_KEYS_FLAVOR=ESRI_PE in.asc out.tif");
        Assert.Equal(code, TerrainFiles.Open([files.PathOf("out.tif")]).Georeference.System.EpsgCode);
    }

    [GdalTheory]
    [InlineData("-a_srs EPSG:28992", "gdalwarp")]
    [InlineData("-a_srs EPSG:32632 -a_ullr 500000 200000 500410 200370", "gdalwarp")]
    [InlineData("-a_srs EPSG:32632 -co COMPRESS=ZSTD", "gdal_translate")]
    [InlineData("-a_srs EPSG:32632 -co BIGTIFF=YES -co ENDIANNESS=BIG", "gdal_translate")]
    public void What_cannot_be_read_names_a_command_that_mends_it(string options, string program)
    {
        files.Gdal($"gdal_translate -q {options} in.asc 'my out.tif'");
        string message = Assert.Throws<InsolationException>(() => TerrainFiles.Open([files.PathOf("my out.tif")])).Message;
        files.Gdal(message[message.IndexOf(program, StringComparison.Ordinal)..]);
        float[] heights = Array.FindAll(HeightsOf(TerrainFiles.Open([files.PathOf("terrain.tif")])), float.IsFinite);
        Assert.InRange(heights.Length, Columns * Lines / 2, 2 * Columns * Lines);
        Assert.All(heights, height => Assert.InRange(height, 100, 1000));
    }

    [GdalTheory]
    [InlineData("-a_srs EPSG:32632 -ot Byte -a_nodata none -b 1 -b 1 -b 1", "no heights")]
    [InlineData("-a_srs EPSG:32632 -of PNG -ot Byte -a_nodata none", "no heights")]
    [InlineData("-co PROFILE=BASELINE", "no georeference")]
    [InlineData("", "-Crs")]
    [InlineData("-a_srs EPSG:32632 -a_scale 100", "-HeightUnit")]
    public void What_is_no_placed_raster_of_heights_is_refused(string options, string cause)
    {
        files.Gdal($"gdal_translate -q {options} in.asc out.tif");
        Assert.Contains(cause, Assert.Throws<InsolationException>(() => HeightsOf(TerrainFiles.Open([files.PathOf("out.tif")]))).Message);
    }

    [Fact]
    public void An_SRTM_tile_is_placed_by_its_name_however_it_is_packed()
    {
        string plain = files.Write(
            "plain/S34W071.hgt", Srtm((column, row) => (column, row) == (5, 5) ? short.MinValue : 300 + column - 10 * row));
        ZipFile.CreateFromDirectory(files.PathOf("plain"), files.PathOf("tile.zip"));
        using (GZipStream gzip = new(File.Create(files.PathOf("s34w071.hgt.gz")), CompressionLevel.Fastest))
            gzip.Write(File.ReadAllBytes(plain));

        Assert.All([plain, files.PathOf("tile.zip"), files.PathOf("s34w071.hgt.gz")], path =>
        {
            ElevationModel model = TerrainFiles.Open([path]);
            Assert.Equal((-300, 360, 30), (model.HeightAt(-34, -71), model.HeightAt(-33, -70), model.HeightAt(-33.5, -70.5)));
            Assert.Equal(
                ErrorIds.SiteOnVoid, Assert.Throws<InsolationException>(() => model.HeightAt(-33 - 5 / 60.0, -71 + 5 / 60.0)).ErrorId);
        });
    }

    [Fact]
    public void A_folder_is_one_raster_of_which_only_the_tiles_in_reach_are_read()
    {
        files.Write("tiles/N00E000.hgt", Srtm((_, _) => 0));
        files.Write("tiles/N00E001.hgt", Srtm((column, _) => column == 3 ? 2000 : 0));
        string far = files.Write("tiles/N00E005.hgt", Srtm((_, _) => 0));
        ElevationModel model = TerrainFiles.Open([files.PathOf("tiles")]);
        File.Delete(far);

        // The ridge is 0.1° or 11,132 m away, and the Earth's curve lowers it by 9.7 m.
        Assert.Equal(Math.Atan((2000 - 9.7) / 11_132) * 180 / Math.PI, model.SkylineAt(0.5, 0.95, 0).ElevationAt(90), 0.01);
        Assert.Contains("N00E005", Assert.Throws<InsolationException>(() => model.SkylineAt(0.5, 5.5)).Message);
        Assert.Equal(ErrorIds.SiteOutsideRaster, Assert.Throws<InsolationException>(() => model.SkylineAt(0.5, 3.5)).ErrorId);
    }

    private static double? Height(int column, int row) => (column, row) == (7, 3) ? null : 100 + 11 * column + 7 * row + column * row % 13;

    private static float[] Expected(double metres) =>
        [.. Enumerable.Range(0, Columns * Lines).Select(cell => (float)(Height(cell % Columns, cell / Columns) * metres ?? double.NaN))];
}
