using Insolation.Binding;
using Insolation.Data.Export;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Add, "SolarColumn", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class AddSolarColumnCommand : InsolationCmdlet, IDisposable
{
    private SiteReader sites = null!;
    private OutputFile? copy;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NewColumnCompleter))]
    public string[] Property { get; set; } =
        [nameof(PositionKernel.Elevation), nameof(PositionKernel.Azimuth), nameof(PositionKernel.Insolation)];

    [Parameter]
    public object? Column { get => Input[Fields.Column]; set => Input[Fields.Column] = value; }

    [Parameter]
    [Alias("lat")]
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get => Input[Fields.Place]; set => Input[Fields.Place] = value; }

    [Parameter]
    [Alias("alt")]
    public object? Altitude { get => Input[Fields.Altitude]; set => Input[Fields.Altitude] = value; }

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get => Input[Fields.TimeZone]; set => Input[Fields.TimeZone] = value; }

    [Parameter]
    public object? Interval { get => Input[Fields.Interval]; set => Input[Fields.Interval] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    public object? Stamp { get => Input[Fields.Stamp]; set => Input[Fields.Stamp] = value; }

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    public SwitchParameter Measured { get; set; }

    [Parameter]
    [ValidateSet(SkyInput.Ineichen, SkyInput.Bird, SkyInput.Bonan)]
    public string Model { get; set; } = SkyInput.Ineichen;

    [Parameter]
    public object? LinkeTurbidity { get => Input[Fields.LinkeTurbidity]; set => Input[Fields.LinkeTurbidity] = value; }

    [Parameter]
    public object? Transmissivity { get => Input[SkyInput.Transmissivity]; set => Input[SkyInput.Transmissivity] = value; }

    [Parameter]
    public object? Aod380 { get => Input[Fields.Aod380]; set => Input[Fields.Aod380] = value; }

    [Parameter]
    public object? Aod500 { get => Input[Fields.Aod500]; set => Input[Fields.Aod500] = value; }

    [Parameter]
    public object? PrecipitableWater { get => Input[Fields.PrecipitableWater]; set => Input[Fields.PrecipitableWater] = value; }

    [Parameter]
    public object? Ozone { get => Input[Fields.Ozone]; set => Input[Fields.Ozone] = value; }

    [Parameter]
    public object? ForwardScattering { get => Input[SkyInput.ForwardScattering]; set => Input[SkyInput.ForwardScattering] = value; }

    [Parameter]
    public object? Tilt { get => Input[Fields.Tilt]; set => Input[Fields.Tilt] = value; }

    [Parameter]
    public object? SurfaceAzimuth { get => Input[Fields.SurfaceAzimuth]; set => Input[Fields.SurfaceAzimuth] = value; }

    [Parameter]
    public object? Albedo { get => Input[Fields.Albedo]; set => Input[Fields.Albedo] = value; }

    [Parameter]
    [ValidateSet(SurfaceInput.HayDavies, SurfaceInput.Isotropic, SurfaceInput.Perez)]
    public string? SkyModel { get; set; }

    [Parameter]
    [ValidateSet(SurfaceInput.SingleAxis, SurfaceInput.DualAxis)]
    public string? Tracker { get => (string?)Input[Fields.Tracker]; set => Input[Fields.Tracker] = value; }

    [Parameter]
    public object? AxisTilt { get => Input[Fields.AxisTilt]; set => Input[Fields.AxisTilt] = value; }

    [Parameter]
    public object? AxisAzimuth { get => Input[Fields.AxisAzimuth]; set => Input[Fields.AxisAzimuth] = value; }

    [Parameter]
    public object? MaxAngle { get => Input[Fields.MaxAngle]; set => Input[Fields.MaxAngle] = value; }

    [Parameter]
    public object? GroundCoverageRatio { get => Input[Fields.GroundCoverageRatio]; set => Input[Fields.GroundCoverageRatio] = value; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? ObserverHeight { get => Input[SkylineInput.ObserverHeight]; set => Input[SkylineInput.ObserverHeight] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? Orbit { get => Input[Fields.Orbit]; set => Input[Fields.Orbit] = value; }

    [Parameter]
    public object? SolarConstant { get => Input[Fields.SolarConstant]; set => Input[Fields.SolarConstant] = value; }

    [Parameter]
    public object? DeltaT { get => Input[Fields.DeltaT]; set => Input[Fields.DeltaT] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(Dut1Completer))]
    public object? Dut1 { get => Input[Dut1Input.Field]; set => Input[Dut1Input.Field] = value; }

    [Parameter]
    public SwitchParameter NoEquationOfTime { get; set; }

    [Parameter]
    public object? Delimiter { get => Input[FileInput.Delimiter]; set => Input[FileInput.Delimiter] = value; }

    [Parameter]
    public object? Encoding { get => Input[FileInput.Encoding]; set => Input[FileInput.Encoding] = value; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    public void Dispose() => copy?.Dispose();

    private protected override void ReadTyped() => (sites = new(Input, new(this, Progress), Need.Required)).ReadTyped();

    private protected override void Process()
    {
        NewColumn[] offered = Measured ? NewColumn.OfMeasuredSky() : NewColumn.OfClearSky();
        var options = new ColumnOptions(ColumnProperties.Choose(offered, Property, Input), Model, SkyModel, NoEquationOfTime);
        SkyInput.CheckTyped(Input, Model);
        SurfaceInput.CheckTyped(Input);

        string source = FindSource();
        string destination = OutputPath.Resolve(SessionState, Destination, literal: false);
        copy = new(this, destination) { Force = Force, NoClobber = NoClobber, PassThru = PassThru };
        if (!copy.Open())
            return;

        var job = new ColumnJob(this, Input, sites, options, ReportProgress);
        job.Run(source, copy, (error, row) => Report(error, row, terminating: false));
        copy.Commit();
    }

    private string FindSource()
    {
        string[] files = LiteralPath is null ? InputPath.Matches(SessionState, Path!) : [InputPath.Literal(SessionState, LiteralPath)];
        return files.Length == 1 ? files[0] : throw InsolationException.Of(ErrorIds.ConflictingParameters,
            $"{Printable.Quote(Path!)} matches {files.Length} files, and there is one destination. Name one file, or use ForEach-Object.");
    }
}
