using Insolation.Binding;
using Insolation.Data.Downloads;
using Insolation.Data.Formats.Weather;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarWeather", SupportsShouldProcess = true)]
[OutputType(WeatherReader.TypeName, "Insolation.SolarSeries")]
public sealed partial class GetSolarWeatherCommand : InsolationCmdlet, IRecordParameters, ISiteParameters, IDownloadParameters
{
    private static readonly Field<WeatherSource> Service =
        new(nameof(Source), (value, _) => ChoiceText.Read<WeatherSource>(InputValue.Tidy(value).Replace("-", ""), nameof(Source)));

    private WeatherDownload download = null!;
    private AnswerFiles? files;

    [Parameter]
    public object? Name { get; set; }

    [Parameter]
    public object? Date { get; set; }

    [Parameter]
    public object? End { get; set; }

    [Parameter]
    public SwitchParameter Forecast { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<WeatherSource>))]
    public object? Source { get; set; }

    [Parameter]
    public SwitchParameter NoHorizon { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter AsSeries { get; set; }

    private protected override Field[] OwnFields => [Service, DownloadInput.Uri, DownloadInput.Timeout];

    private protected override Need Coordinates => Need.Required;

    protected override void ProcessRecord() => ProcessSites(InputObject);

    private protected override void Begin()
    {
        WarmUp.ForWeather();
        download = DownloadInput.Read(Typed, this, Progress, Force);
        (download.Source, download.NoHorizon) = (Typed.Optional(Service), NoHorizon);
        files = OutFile is null ? null : new(this, OutFile, Force);
    }

    private protected override void Process(Inputs input)
    {
        Zone zone = SiteZone.Of(input) ?? Zone.Utc;
        Days? dates = ReadDates(input.With(Fields.TimeZone, new ZoneChoice(zone)));
        Sites sites = new(input, zone, view: null);
        for (long i = 0; i < sites.Count; i++)
        {
            Site site = sites[i];
            FetchedWeather weather = download.Get(new(site.Latitude, site.Longitude)
            {
                Name = site.Name,
                Altitude = site.Altitude,
                Zone = zone,
                Dates = dates,
                IsForecast = Forecast,
                Format = files?.Format,
            });
            Array.ForEach(weather.Answers, answer => files?.Keep(answer));
            if (AsSeries)
                WriteObject(weather.Series);
            else
                WriteObject(PSSeries.Rows(weather.Series), enumerateCollection: true);
        }
    }

    private Days? ReadDates(Inputs input)
    {
        TimeInput when = new(input, [Fields.Date]);
        if (when.Source is null && !when.HasEnd)
            return null;
        if (when.Source is null && !Forecast)
            throw Missing("-End needs a start. Give -Date too, or -Forecast to start today.");

        DateTime[] dates = when.Dates();
        return Days.Between(dates.Min(), dates.Max()) is var days && (when.HasEnd || days.Count == dates.Distinct().Count())
            ? days
            : throw Conflict("Weather comes for one run of days, and the dates have gaps. Give the first as -Date and the last as -End.");
    }
}
