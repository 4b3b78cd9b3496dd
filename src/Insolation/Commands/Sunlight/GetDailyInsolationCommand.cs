using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "DailyInsolation")]
[OutputType(typeof(DailyInsolation), typeof(SolarGrid))]
public sealed class GetDailyInsolationCommand : GridCmdlet
{
    private static readonly Results Results = new(typeof(DailyInsolation), ["Insolation", "Energy", "DayLength"])
    {
        Quantities = DailyKernel.All,
        GridDefaults = DailyKernel.Defaults,
    };

    private Orbits.Orbit? reference;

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
        reference = ReferenceOrbit.Read(RelativeTo, this, Input);
        Output.Choose(reference is null ? Results : ReferenceOrbit.WithAnomaly(Results), Property, PassThru, AsGrid);
    }

    private protected override void Process()
    {
        var request = Request.Daily(Input, When.OfKernels);
        if (reference is null)
            Output.Write(request, new DailyKernel(request.Model.Orbit), static (in cell) => new DailyInsolation(cell));
        else
            DailyAnomalies.Write(Output, request, request.On(ReferenceOrbit.ModelOf(reference, Input)));
    }
}
