using Insolation.Binding;
using Insolation.Geometry;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarPosition")]
[OutputType(typeof(SolarPosition), typeof(SolarGrid))]
public sealed class GetSolarPositionCommand : GridCmdlet
{
    private static readonly Results Results = new(typeof(SolarPosition), ["Elevation", "Azimuth", "Insolation"])
    {
        Quantities = PositionKernel.All,
        GridDefaults = PositionKernel.Defaults,
    };

    private SkylineInput? skylines;

    [Parameter]
    public object? SolarTime { get => Input[Fields.SolarTime]; set => Input[Fields.SolarTime] = value; }

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    public object? DeltaT { get => Input[Fields.DeltaT]; set => Input[Fields.DeltaT] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(Dut1Completer))]
    public object? Dut1 { get => Input[Dut1Input.Field]; set => Input[Dut1Input.Field] = value; }

    [Parameter]
    public SwitchParameter NoEquationOfTime { get; set; }

    [Parameter]
    public object? Interval { get => Input[Fields.Interval]; set => Input[Fields.Interval] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(ChoiceCompleter<Time.Stamp>))]
    public object? Stamp { get => Input[Fields.Stamp]; set => Input[Fields.Stamp] = value; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? ObserverHeight { get => Input[SkylineInput.ObserverHeight]; set => Input[SkylineInput.ObserverHeight] = value; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PositionCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        (skylines = new(this)).Read(Input);
        Output.Choose(Results, Property, PassThru, AsGrid);
    }

    private protected override void Process()
    {
        var request = Request.Instantaneous(Input, When.OfKernels);
        Dut1Input.WarnIfUnobserved(Input, request.Moments.Span);
        request.Model = Dut1Input.Apply(Input, request.Model) with { NoEquationOfTime = NoEquationOfTime };
        request.Skyline = skylines!.Read(Input);

        Air air = AirInput.Refracting(Input, request.Model.Orbit, request.Altitude ?? 0);
        var kernel = new PositionKernel(request.Model.Orbit, air, request.Skyline);
        Output.Write(request, kernel, static (in cell) => new SolarPosition(cell));
    }
}
