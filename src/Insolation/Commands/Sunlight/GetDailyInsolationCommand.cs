using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "DailyInsolation")]
[OutputType(typeof(DailyInsolation), typeof(SolarGrid))]
public sealed class GetDailyInsolationCommand : GridCmdlet
{
    private static readonly Results Results = new(typeof(DailyInsolation), ["Insolation", "Energy", "DaylightHours", "DayType"])
    {
        Quantities = DailyKernel.All,
        GridDefaults = DailyKernel.Defaults,
    };

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(DailyCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Results, Property, PassThru, AsGrid);
    }

    private protected override void Process()
    {
        var request = Request.Daily(Input, When.OfKernels);
        Output.Write(request, new DailyKernel(request.Model.Orbit), static (in cell) => new DailyInsolation(cell));
    }
}
