using Insolation.Binding;
using Insolation.Reports;

namespace Insolation.Commands;

[Cmdlet(VerbsData.Export, "SolarReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed partial class ExportSolarReportCommand : FileCmdlet, ISiteParameters, ISurfaceParameters, IRecordParameters
{
    private readonly ReportWeather weather = new();
    private ReportSurfaces surfaces = null!;

    [Parameter(Position = 1)]
    [Alias("lat")]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Latitude { get; set; }

    [Parameter(Position = 2)]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Surface { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(TurbidityCompleter))]
    public object? LinkeTurbidity { get; set; }

    private protected override string[] Extensions => [".html", ".htm"];

    private protected override Field[] OwnFields => [ReportSurfaces.Size];

    private protected override Need Coordinates => Need.Required;

    protected override void ProcessRecord() => ProcessSites(InputObject);

    private protected override void Begin()
    {
        ReportPage.WarmUp();
        surfaces = new(this, Typed, Surface);
        base.Begin();
    }

    private protected override bool TakeRow(PSObject row) => weather.TryAdd(row);

    private protected override bool TakeSeries(SolarSeries series) =>
        SeriesInput.HasGlobalLight(series) && TakeWeather(series, weather.Add);

    private protected override void Process(Inputs input)
    {
        ReportProgress(0);
        weather.Add(input);
    }

    private protected override void Finish()
    {
        SiteWeather site = weather.Finish();
        SolarSeries series = surfaces.HaveAlbedo ? WithoutAlbedo(site.Series) : site.Series;
        series = series.With(SeriesColumn.Constant(SeriesSource.TerrainColumn, "", TerrainShade.IsIn(site), series.Count));

        SolarReport report = new(new(new(series, site.First.GetModel())), surfaces.At(series), ReportProgress);
        foreach (SurfaceYear year in report.Surfaces)
            TerrainShade.Check(site, year.Surface.Surroundings);
        ReportCommands commands = new(report) { AsGiven = surfaces.AsGiven, ClearSky = weather.ClearSky };
        Write(stream => ReportPage.Write(stream, report, Title, commands.Write()));
        Commit();
    }

    private static SolarSeries WithoutAlbedo(SolarSeries series) =>
        series.With(columns: [.. series.Columns.Where(column => column.Name != Fields.Albedo.Name)]);
}
