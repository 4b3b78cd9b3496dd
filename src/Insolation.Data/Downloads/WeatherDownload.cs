using Insolation.Data.Formats.Horizons;
using Insolation.Data.Tables;
using Insolation.Geometry;

namespace Insolation.Data.Downloads;

/// <summary>Fetches weather and skylines from public services, through a cache on disk. It sends only coordinates and dates.</summary>
/// <remarks>A fault is an <see cref="InsolationException"/>. Times and dates are in UTC.</remarks>
public sealed class WeatherDownload
{
    /// <summary>The service to ask. Without one, it is Open-Meteo for a forecast, and PVGIS for all else.</summary>
    public WeatherSource? Source { get; set; }

    /// <summary>A base address in place of the service's.</summary>
    public Uri? Mirror { get; set; }

    /// <summary>For one request, with all its tries. It is two minutes unless set.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromMinutes(2);

    /// <summary>Whether to pass the cache by, and replace what it holds.</summary>
    public bool Force { get; set; }

    /// <summary>Whether PVGIS is to leave in the light that the terrain hides, so that a skyline of one's own can be used.</summary>
    public bool NoHorizon { get; set; }

    /// <summary>Where answers are kept. Without one, it is the folder that the cmdlets use.</summary>
    public string? CacheFolder { get; set; }

    /// <summary>Hears of days that the service lacks, and of checks that the weather fails.</summary>
    public Action<string> Warn { get; set; } = _ => { };

    /// <summary>Ends any wait with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>Hears of each request and each wait.</summary>
    internal Action<string> Note { get; set; } = _ => { };

    /// <summary>Called often with the fraction done. It may throw to stop the work.</summary>
    internal Action<double> Progress { get; set; } = _ => { };

    /// <summary>PVGIS's typical year of hours, whose months come from different years.</summary>
    public SolarSeries TypicalYear(double latitude, double longitude) => Get(new(latitude, longitude)).Series;

    /// <summary>The hours from the start of one date to the end of another.</summary>
    public SolarSeries Past(double latitude, double longitude, DateTime first, DateTime last) =>
        Get(new(latitude, longitude) { Dates = Days.Between(first, last) }).Series;

    /// <summary>The hours of today and the next six days.</summary>
    public SolarSeries Forecast(double latitude, double longitude) => Get(new(latitude, longitude) { IsForecast = true }).Series;

    /// <summary>The skyline that PVGIS has worked out from its terrain model, with a point at every 7.5°.</summary>
    public Skyline Skyline(double latitude, double longitude)
    {
        ServiceClient client = ClientOf(
            PvgisService.Instance, "Without PVGIS, give a raster as -Terrain, or read a skyline with Import-SolarHorizon.");
        Uri address = PvgisService.HorizonAddress(Mirror ?? PvgisService.Home, new(latitude, longitude));
        return client.Get(address, () => client.Download(address), ReadSkyline, (_, _) => TimeSpan.MaxValue, servesStale: true).Content;
    }

    internal FetchedWeather Get(WeatherQuery query)
    {
        ServiceClient client = ClientOf(
            WeatherFetch.ServiceFor(Source, query), "Without the service, read a weather file with Import-SolarWeather.");
        return new WeatherFetch(client, Mirror, new(Warn, Note)).Get(query with { ShadesByTerrain = !NoHorizon });
    }

    private static Skyline ReadSkyline(byte[] body) => HorizonFile.Read(
        InputFile.Open(new MemoryStream(body), "", _ => { }),
        doubt => throw new InsolationException(DataErrorIds.InvalidAnswer, doubt)).Skyline;

    private ServiceClient ClientOf(WeatherService service, string advice)
    {
        AnswerCache cache = CacheFolder is null ? AnswerCache.OfUser : new(CacheFolder);
        return new(service, new(Timeout, Report) { Note = Note }, cache, Warn) { Force = Force, Advice = advice };

        void Report(double fractionDone)
        {
            Cancellation.ThrowIfCancellationRequested();
            Progress(fractionDone);
        }
    }
}
