using Insolation.Binding;
using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SurfaceInsolation")]
[OutputType(typeof(SurfaceInsolation))]
public sealed class GetSurfaceInsolationCommand : SiteSweepCmdlet
{
    private static readonly Results Results = new(typeof(SurfaceInsolation), ["AngleOfIncidence", "Shaded", "Tilted"]);

    private SkylineInput? skylines;
    private long records;
    private bool hadLight;

    [Parameter]
    public object? GHI { get => Input[Fields.GHI]; set => Input[Fields.GHI] = value; }

    [Parameter]
    public object? DNI { get => Input[Fields.DNI]; set => Input[Fields.DNI] = value; }

    [Parameter]
    public object? DHI { get => Input[Fields.DHI]; set => Input[Fields.DHI] = value; }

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
    public object? SolarTime { get => Input[Fields.SolarTime]; set => Input[Fields.SolarTime] = value; }

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SurfaceInsolation>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru);
        MeasurementInput.CheckTyped(Input);
        SurfaceInput.CheckTyped(Input);
        (skylines = new(this)).Read(Input);
    }

    private protected override void Process()
    {
        var request = Request.Instantaneous(Input, When.OfKernels);
        Measurement measurement = MeasurementInput.Read(Input, request.Orbit, request.Altitude ?? 0);
        SurfaceSet surfaces = SurfaceInput.ReadOrLevel(Input, SkyModel, skylines!.Read(Input));
        (records, hadLight) = (records + 1, hadLight || MeasurementInput.IsGiven(Input));

        SunlitParts? sunlitParts = null;
        if (request.Intervals is { } intervalOf)
        {
            MeasurementInput.CheckInterval(intervalOf(request.Moments.Span!.Value.Earliest).Length, Input.Rules);
            sunlitParts = SunlitParts.OfThread;
        }

        surfaces.Label(Output);
        Output.WriteRows(
            request,
            Array.ConvertAll(surfaces.Surfaces, surface => (Kernel)new MeasuredKernel(measurement, surface, sunlitParts)),
            Array.ConvertAll<Surface, RowMaker>(surfaces.Surfaces, surface => (in cell) => new SurfaceInsolation(cell, surface.Mount)));
    }

    private protected override void Finish()
    {
        if (records > 1 && !hadLight)
        {
            WriteWarning("GHI, DNI and DHI are empty in every record, so Tilted is too. If another column holds the light on level " +
                "ground, give -Column @{ GHI = 'name' }. Light measured on a tilted plane cannot be used.");
        }
    }
}
