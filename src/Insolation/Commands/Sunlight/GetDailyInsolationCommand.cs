using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "DailyInsolation")]
[OutputType(typeof(DailyInsolation), typeof(SolarGrid))]
public sealed class GetDailyInsolationCommand : GridCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(DailyCompleter))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Choose(DailyKernel.All, Property, DailyKernel.Defaults);
    }

    private protected override void Process()
    {
        var request = Request.Daily(Input, Whens);
        Write(request, new DailyKernel(request.Model.Orbit), static (in cell) => new DailyInsolation(cell));
    }
}
