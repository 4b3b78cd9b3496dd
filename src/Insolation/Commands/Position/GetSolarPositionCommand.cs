using Insolation.Binding;
using Insolation.Geometry;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarPosition")]
[OutputType(typeof(SolarPosition), typeof(SolarGrid))]
public sealed class GetSolarPositionCommand : GridCmdlet
{
    private static readonly Field<double> Dut1Field = Fields.Number(new(nameof(Dut1), -1, 1, "seconds", _ => "It is UT1 - UTC; TT - UT1 is -DeltaT."));

    [Parameter]
    public object? SolarTime { get => Input[Fields.SolarTime]; set => Input[Fields.SolarTime] = value; }

    [Parameter]
    public object? Pressure { get => Input[Fields.Pressure]; set => Input[Fields.Pressure] = value; }

    [Parameter]
    public object? Temperature { get => Input[Fields.Temperature]; set => Input[Fields.Temperature] = value; }

    [Parameter]
    public object? DeltaT { get => Input[Fields.DeltaT]; set => Input[Fields.DeltaT] = value; }

    [Parameter]
    public object? Dut1 { get => Input[Dut1Field]; set => Input[Dut1Field] = value; }

    [Parameter]
    public SwitchParameter NoEquationOfTime { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PositionCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Choose(PositionKernel.All, Property, PositionKernel.Defaults);
    }

    private protected override void Process()
    {
        var request = Request.Instantaneous(Input, Whens);
        request.Model = request.Model with { Dut1 = Input.Optional(Dut1Field) ?? 0, NoEquationOfTime = NoEquationOfTime };

        // A pressure of 0 is the usual way to ask for no refraction, so it passes on Earth too.
        double? pressure = Input.Optional(Fields.Pressure);
        var air = Air.At(request.Model.Orbit, request.Altitude ?? 0, pressure == 0 ? null : pressure, Input.Optional(Fields.Temperature));
        var kernel = new PositionKernel(request.Model.Orbit, air with { Pressure = pressure ?? air.Pressure });
        Write(request, kernel, static (in cell) => new SolarPosition(cell));
    }
}
