using System.Text;
using Insolation.Data.Columns;
using Insolation.Data.Formats;
using Insolation.Data.Formats.Horizons;
using Insolation.Data.Formats.Obstacles;
using Insolation.Data.Formats.Points;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Parsing;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Tests;

/// <summary>Files that a person or a spreadsheet has saved again give the values that they hold, or a message.</summary>
public class ResavedFileTests
{
    private const string Station = "000000,Ridge,CO,-7.0,40.53,-108.54,2168¶";
    private const string Sam = "Station,lat,lon,tz,elev¶Ridge,40.53,-108.54,-7,2168¶";

    private static readonly WeatherRequest Plain = new((_, _) => Zone.Utc);

    private readonly List<string> warnings = [];

    /// <summary>Each has the hour from 11:00 to 12:00 on 1 June 2017, at −07:00.</summary>
    [Theory]
    [InlineData(Station + "Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),Dry Bulb (C)¶06/01/2017,12:00,1000,21.5")]
    [InlineData(Station + "Dry-bulb (C),GHI (W/m^2),Time (HH:MM),Date (MM/DD/YYYY)¶21.5,1000,12:00,06/01/2017")]
    [InlineData(Station + "Date （MM/DD/YYYY）,Time （HH:MM）,GHI （kW/m^2）,Dry-bulb （F）¶06/01/2017,12:00,1,70.7")]
    [InlineData(Station + "date_mm_dd_yyyy,time_hh_mm,ghi_source,ghi,dry_bulb¶06/01/2017,12:00,2,1000,21.5")]
    [InlineData(Station + "Date,Time,GHI,Temperature¶06/01/2017,12:00,1000,21.5")]
    [InlineData(Station + "Date (DD/MM/YYYY),Time (HH:MM),GHI (W/m^2),Dry-bulb (C)¶01/06/2017,12:00,1000,21.5")]
    [InlineData(Sam + "Hourly weather¶Year,Month,Day,Hour,gh,tdry¶2017,6,1,11,1000,21.5")]
    [InlineData(Sam + "Year,Month,Day,Hour,GHI (kW/m2),Air Temperature (F)¶2017,6,1,11,1,70.7")]
    [InlineData("latitude,longitude,elevation,utc_offset_seconds¶40.53,-108.54,2168,-25200¶¶"
        + "Time,Shortwave Radiation (W/m²),Temperature 2m (°C)¶2017-06-01T12:00,1000,21.5")]
    public void A_rewritten_header_keeps_the_site_the_hour_and_the_values(string text)
    {
        SolarSeries series = WeatherFile.ReadStream(Bytes(text));
        long start = new DateTime(2017, 6, 1, 18, 0, 0).Ticks;
        Assert.Equal((start, start + TimeSpan.TicksPerHour), (series.Times.Starts[0], series.Times.Ends[0]));
        Assert.Equal(40.53, series.Latitude);
        Assert.Equal(1000, series.Numbers("GHI")![0], 1e-9);
        Assert.Equal(21.5, series.Numbers("Temperature")![0], 1e-9);
    }

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("#N/A")]
    [InlineData("#VALUE!")]
    public void A_spreadsheets_error_in_the_first_cell_is_no_comment(string error)
    {
        string[] files =
        [
            Station + $"Date (MM/DD/YYYY),Time (HH:MM),GHI¶{error},12:00,1000¶06/01/2017,13:00,900",
            $"Time,GHI¶{error},1000¶2017-06-01T13:00Z,900",
        ];
        foreach (string text in files)
            Assert.Equal("InvalidTime", Assert.Throws<InsolationException>(() => WeatherFile.ReadStream(Bytes(text))).ErrorId);

        string skyline = $"Azimuth,Elevation¶0,5¶{error},40¶270,5";
        Assert.StartsWith("Line 3", Assert.Throws<InsolationException>(() => HorizonFile.Read(Open(skyline), warnings.Add)).Message);
    }

    [Theory]
    [InlineData("Kind,Bearing,Distance,Width,Height¶Building,180,\"1,250\",40.5,30", 1250, 0)]
    [InlineData("Kind;Bearing;Distance;Width;Height¶Building;180;1.250 m;40,5;30", 1250, 0)]
    [InlineData("Kind;Bearing;Distance;Width;Height¶Building;180;12,250;40,5;30", 12.25, 0)]
    [InlineData("Kind,Bearing,Distance,Width,Height¶Building,180,12.250,40,30", 12.25, 0)]
    [InlineData("Kind,Bearing,Distance,Width,Height¶Building,180,\"1,250\",40,30", 1.25, 1)]
    public void An_obstacles_length_follows_the_decimal_mark_of_its_table(string text, double distance, int warningCount)
    {
        List<Obstacle> read = [];
        new ObstacleFile(new(warnings.Add), read.Add, (error, _) => throw error).Read(Open(text), TableOptions.None, null, warnings.Add);
        Assert.Equal((distance, warningCount), (Assert.Single(read).Distance, warnings.Count));
    }

    [Theory]
    [InlineData("<trk><trkseg><trkpt lat='1' lon='2'/></trkseg></trk>", 1)]
    [InlineData("<rte><rtept lat='1' lon='2'/></rte>", 1)]
    [InlineData("<trk><trkseg><trkpt lat='1' lon='2'><time>2017-06-01T19:00:00Z</time></trkpt></trkseg></trk>", 0)]
    [InlineData("<wpt lat='1' lon='2'/>", 0)]
    public void A_track_without_times_gives_a_warning(string points, int count)
    {
        GpxFile file = new(Plain, new(warnings.Add));
        file.Read(XmlFile.Nodes(Bytes($"<gpx>{points}</gpx>"), _ => { }), _ => { }, (error, _) => throw error);
        Assert.Equal(count, warnings.Count(warning => warning.Contains("no times")));
    }

    [Fact]
    public void The_files_real_zone_applies_to_the_clock_as_written_in_sites_as_in_weather()
    {
        const string Text = "Lat,Lon,TimeZone,Time¶52,13,Europe/Berlin,2017-06-01T12:00Z";
        List<TableRecord> sites = [];
        WeatherRequest request = Plain with { FileTimeZone = ZoneChoice.Read("+08:00") };
        SiteFile.Read(new(Bytes(Text), _ => { }), request, new(warnings.Add), sites.Add, (error, _) => throw error);

        long expected = new DateTime(2017, 6, 1, 4, 0, 0).Ticks;
        Assert.Equal(expected, ((DateTimeOffset)sites[0].Values[5]!).UtcTicks);
        Assert.Equal(expected, WeatherFile.ReadStream(Bytes(Text), new() { FileTimeZone = "+08:00" }).Times.Labels[0]);
    }

    private static MemoryStream Bytes(string text) => new(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')));

    private static InputFile Open(string text) => InputFile.Open(Bytes(text), "file", _ => { });
}
