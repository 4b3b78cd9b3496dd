using Insolation.Binding;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "ClearSkyInsolation")]
[OutputType(typeof(ClearSkyInsolation), typeof(ClearSkyDay), typeof(SolarGrid))]
public sealed class GetClearSkyInsolationCommand : GridCmdlet
{
    private SkylineInput? skylines;
    private ClearSkyOutput? results;

    [Parameter]
    public object? SolarTime { get => Input[Fields.SolarTime]; set => Input[Fields.SolarTime] = value; }

    [Parameter]
    [ValidateSet(SkyInput.Ineichen, SkyInput.Bird, SkyInput.Bonan)]
    public string Model { get; set; } = SkyInput.Ineichen;

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(TurbidityCompleter))]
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
    [ArgumentCompleter(typeof(CompassCompleter))]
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
    public object? Interval { get => Input[Fields.Interval]; set => Input[Fields.Interval] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    public object? Stamp { get => Input[Fields.Stamp]; set => Input[Fields.Stamp] = value; }

    [Parameter]
    public SwitchParameter Daily { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ClearSkyCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Daily && Array.Find<Field>([Fields.SolarTime, Fields.Interval], Input.IsTyped) is { } field)
        {
            throw new InsolationException(
                ErrorIds.ConflictingParameters, $"-Daily covers the whole day, and -{field.Name} picks parts of it. Give one of them.");
        }

        results = Daily ? new ClearSkyDayOutput(Output, Property) : new ClearSkyInstantOutput(Output, Property);
        Output.Choose(results.Offered, Property, PassThru, AsGrid);
        SkyInput.CheckTyped(Input, Model);
        SurfaceInput.CheckTyped(Input);
        (skylines = new(this)).Read(Input);
    }

    private protected override void Process()
    {
        Request request = Daily ? Request.WholeDays(Input) : Request.Instantaneous(Input, When.OfKernels);
        request.Skyline = skylines!.Read(Input);
        ClearSky sky = SkyInput.ReadSky(Input, Model, request);
        SurfaceSet surfaces = SurfaceInput.Read(Input, SkyModel, request.Skyline);
        if (surfaces.IsEmpty)
            SurfaceInput.WarnOfUnused(Input, sky, SkyModel);
        results!.Write(request, Model, sky, surfaces);
    }
}
