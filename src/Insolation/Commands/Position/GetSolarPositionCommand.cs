using Insolation.Binding;
using Insolation.Geometry;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarPosition")]
[OutputType(typeof(SolarPosition), typeof(SolarGrid))]
public sealed partial class GetSolarPositionCommand : SiteCmdlet, IInstantParameters, ITimeScaleParameters, ISurroundingsParameters
{
    private static readonly Results Results = new(typeof(SolarPosition), ["Elevation", "Azimuth", "Insolation"])
    {
        Quantities = PositionKernel.All,
        GridDefaults = PositionKernel.Defaults,
    };

    private SkylineInput? skylines;

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PositionCompleter))]
    public string[]? Property { get; set; }

    private protected override bool AnswersEachRow => true;

    private protected override void Begin()
    {
        base.Begin();
        (skylines = new(this)).ReadAll(Typed);
        Output.Choose(Results, Property, PassThru, AsGrid);
    }

    private protected override void Process(Inputs input)
    {
        var request = Request.Instantaneous(input, TimeInput.OfKernels);
        Dut1Input.WarnIfUnobserved(input, request.Moments.Span);
        request.Model = Dut1Input.Apply(input, request.Model) with { NoEquationOfTime = NoEquationOfTime };
        request.Vantage = skylines!.ReadForPoint(input);

        Air air = AirInput.Refracting(input, request.Model.Orbit, request.Altitude ?? 0);
        var kernel = new PositionKernel(request.Model.Orbit, air, request.Vantage.Surroundings, request.Vantage.Height);
        Output.Write(request, kernel, static (in cell) => new SolarPosition(cell));
    }
}
