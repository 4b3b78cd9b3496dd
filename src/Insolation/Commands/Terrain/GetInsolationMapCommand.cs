using Insolation.Binding;
using Insolation.Orbits;
using Insolation.Projections;
using Insolation.Radiation;
using Insolation.Terrain;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "InsolationMap")]
[OutputType(typeof(InsolationMap))]
public sealed partial class GetInsolationMapCommand
    : InsolationCmdlet, IRecordParameters, IRasterParameters, IClearSkyParameters, IZoneParameter, IIntervalParameters
{
    private readonly PipedWeather weather = new();
    private ElevationModel model = null!;
    private MapOptions options = null!;

    /// <summary>Of the map's cells.</summary>
    private Georeference place = null!;

    [Parameter(Mandatory = true, Position = 0)]
    public object? Terrain { get; set; }

    [Parameter]
    public object? Date { get; set; }

    [Parameter]
    public object? End { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MapPropertyCompleter))]
    public string[]? Property { get; set; }

    [Parameter]
    public object? Bounds { get; set; }

    [Parameter]
    public SwitchParameter Level { get; set; }

    [Parameter]
    public object? Albedo { get; set; }

    private protected override Field[] OwnFields => [.. TerrainInput.OwnFields, MapInput.Bounds];

    private bool HasWeather => MyInvocation.ExpectingInput || InputObject is not null;

    protected override void ProcessRecord()
    {
        if (HasWeather)
            ProcessSites(InputObject);
    }

    private protected override void Begin()
    {
        TimeInput.CheckTyped(Typed);
        _ = IntervalInput.Typed(Typed);
        SkyInput.CheckTyped(Typed);
        CheckKindOfLight();
        model = new TerrainInput(this).Open(Typed.Get(TerrainInput.Terrain), Typed);
        options = new()
        {
            Properties = Property,
            Bounds = MapInput.BoundsFor(Typed, model.Georeference),
            Level = Level,
            MaxDistance = Typed.Optional(TerrainInput.MaxDistance) ?? ElevationModel.UsualMaxDistance,
            Albedo = Typed.Optional(Fields.Albedo),
            Progress = ReportProgress,
            Cancellation = Typed.Cancellation,
        };
        _ = options.Quantities;
        place = model.Georeference.Part(options.CellsOf(model));
    }

    private protected override bool TakeRow(PSObject row) => weather.TryAdd(row);

    private protected override bool TakeSeries(SolarSeries series) =>
        TakeWeather(series.Latitude is null ? series.With(SiteOfMap(series.Site)) : series, (site, input) => weather.Add(site, input));

    private protected override void Process(Inputs input)
    {
        if (!MeasurementInput.IsOffered(input))
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The record has no GHI, nor DNI with DHI. Pipe in weather, or nothing for a clear sky. The raster goes to -Terrain.");
        }

        ReportProgress(0);
        weather.Add(input.Has(Fields.Latitude) ? input : AtMap(input));
    }

    private protected override void Finish()
    {
        RecordCount = 0;
        if (!HasWeather)
        {
            Inputs site = AtMap(Typed);
            SunModel sun = site.GetModel();
            ClearSkyOptions sky = SkyInput.ReadOptions(site, sun.Orbit, SeasonSource.Date);
            DateTime[] dates = new TimeInput(site, [Fields.Date]).Dates();
            WriteObject(MapMaker.Make(model, new ClearDays(dates, sun, sky, options.AlbedoOrUsual), options));
            return;
        }

        SiteWeather[] sites = [.. weather.Finish()];
        if (sites.Length != 1)
        {
            throw InsolationException.Of(sites.Length == 0 ? ErrorIds.MissingValue : ErrorIds.ConflictingParameters,
                $"A map takes the weather of one site, and that of {sites.Length} came. Pipe in one site's weather.");
        }

        WeatherLight light = new(sites[0].Series, sites[0].First.GetModel(), options.Albedo);
        foreach (string doubt in MapInput.Doubts(sites[0], light, place))
            WriteWarning(doubt);
        WriteObject(MapMaker.Make(model, light, options));
    }

    private void CheckKindOfLight()
    {
        if (HasWeather && (Typed.IsTyped(Fields.Date) || Typed.IsTyped(Fields.End)))
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "-Date and -End are for a clear sky, and a map sums all the weather that is piped in. Pick its rows with Where-Object.");
        }

        Field[] unused = HasWeather ? [SkyInput.Model, Fields.LinkeTurbidity] : [Fields.Interval, Fields.Stamp, Fields.Column];
        foreach (Field field in unused.Where(Typed.IsTyped))
            WriteWarning($"-{field.Name} is for {(HasWeather ? "a clear sky" : "piped weather")}, and was not used.");
    }

    /// <summary>Weather that names no site is taken to be from the middle of the raster, which all parts of a map share.</summary>
    private SiteLabel SiteOfMap(SiteLabel site)
    {
        Georeference raster = model.Georeference;
        (double latitude, double longitude) = raster.PlaceOf(raster.Middle.Column, raster.Middle.Row);
        return site with { Latitude = latitude, Longitude = longitude };
    }

    private Inputs AtMap(Inputs input)
    {
        SiteLabel site = SiteOfMap(new(null, null, null, null, Orbit.Earth));
        return input.With(Fields.Latitude, new[] { site.Latitude!.Value }).With(Fields.Longitude, new[] { site.Longitude!.Value });
    }
}
