using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarDay")]
[OutputType(typeof(SolarDay))]
public sealed class GetSolarDayCommand : EventCmdlet
{
    private static readonly Results Results = new(typeof(SolarDay), ["Sunrise", "SolarNoon", "Sunset", "DayLength", "DayType"]);

    private SolarDayRows? rows;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SolarDay>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Skylines.Read(Input);
        Output.Choose(Results, Property, PassThru);
        rows = new(Output, new(Progress));
    }

    private protected override void Process()
    {
        var when = new When(Input, When.OfEvents);
        var sites = new Sites(Input, when, Skylines.Read(Input));
        rows!.Write(when, sites);
    }
}
