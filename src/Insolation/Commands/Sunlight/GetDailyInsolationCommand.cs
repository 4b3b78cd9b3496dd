using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "DailyInsolation")]
[OutputType(typeof(DailyInsolation), typeof(SolarGrid))]
public sealed partial class GetDailyInsolationCommand : SiteCmdlet, ISeasonParameters
{
    private static readonly Results Results = new(typeof(DailyInsolation), ["Insolation", "Energy", "DayLength"])
    {
        Quantities = DailyKernel.All,
        GridDefaults = DailyKernel.Defaults,
    };

    private Orbits.Orbit? reference;

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? RelativeTo { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(DailyCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        reference = ReferenceOrbit.Read(Typed);
        Output.Choose(reference is null ? Results : Results.WithAnomaly(), Property, PassThru, AsGrid);
    }

    private protected override void Process(Inputs input)
    {
        var request = Request.Daily(input, TimeInput.OfKernels);
        if (reference is null)
            Output.Write(request, new DailyKernel(request.Model.Orbit), static (in cell) => new DailyInsolation(cell));
        else
            DailyAnomalies.Write(Output, request, request.On(ReferenceOrbit.ModelOf(reference, input)));
    }
}
