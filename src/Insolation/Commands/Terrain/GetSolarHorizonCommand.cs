using Insolation.Binding;
using Insolation.Data.Downloads;
using Insolation.Terrain;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarHorizon")]
[OutputType(typeof(SiteHorizon))]
public sealed partial class GetSolarHorizonCommand
    : InsolationCmdlet, IRecordParameters, IPlaceParameters, IRasterParameters, IDownloadParameters
{
    private static readonly Results Results = new(typeof(SiteHorizon), [nameof(SiteHorizon.Horizon)]);

    private TerrainInput? rasters;
    private ElevationModel? model;
    private WeatherDownload? download;

    [Parameter]
    public object? Name { get; set; }

    [Parameter]
    public object? Terrain { get; set; }

    [Parameter]
    public object? ObserverHeight { get; set; }

    [Parameter]
    [ValidateSet(nameof(WeatherSource.PVGIS))]
    public string? Source { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SiteHorizon>))]
    public string[]? Property { get; set; }

    private protected override Field[] OwnFields => [.. TerrainInput.OwnFields, DownloadInput.Uri, DownloadInput.Timeout];

    private protected override Need Coordinates => Need.Required;

    protected override void ProcessRecord() => ProcessSites(InputObject);

    private protected override void Begin()
    {
        Output.Choose(Results, Property, PassThru);
        SiteReader.TakesSitesSingly = true;
        if (Source is not null)
        {
            RefuseRasterParameters();
            download = DownloadInput.Read(Typed, this, Progress, Force);
            return;
        }

        object terrain = Typed.Optional(TerrainInput.Terrain) ?? throw new InsolationException(
            ErrorIds.MissingValue, "Terrain is missing. Give -Terrain a raster or a folder of tiles, or give -Source PVGIS.");
        model = (rasters = new(this)).Open(terrain, Typed);
    }

    private protected override void Process(Inputs input)
    {
        ReportProgress(0);
        if (download is not null)
        {
            (double latitude, double longitude) = (input.Get(Fields.Latitude)[0], input.Get(Fields.Longitude)[0]);
            Write(input, null, nameof(WeatherSource.PVGIS), download.Skyline(latitude, longitude));
            return;
        }

        TracedSkyline traced = rasters!.Trace(model!, input);
        Write(input, traced.Ground, nameof(Terrain), traced.Skyline);
    }

    private void RefuseRasterParameters()
    {
        string[] ofRasters = [nameof(Terrain), nameof(ObserverHeight), nameof(MaxDistance), nameof(Crs), nameof(HeightUnit)];
        if (Array.Find(ofRasters, MyInvocation.BoundParameters.ContainsKey) is { } name)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"-{name} goes with a raster, and PVGIS works the skyline out from its own terrain. Leave out -{name} or -Source.");
        }
    }

    private void Write(Inputs site, double? ground, string format, Geometry.Skyline skyline)
    {
        string? name = site.Optional(Fields.Name) is { Length: > 0 } given ? given : null;
        Output.Write(new SiteHorizon(name, site.Get(Fields.Latitude)[0], site.Get(Fields.Longitude)[0], ground, format, skyline));
    }
}
