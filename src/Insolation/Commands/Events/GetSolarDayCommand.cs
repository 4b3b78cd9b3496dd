using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarDay")]
[OutputType(typeof(SolarDay))]
public sealed class GetSolarDayCommand : EventCmdlet
{
    private static readonly Results Results = new(typeof(SolarDay), ["Sunrise", "SolarNoon", "Sunset", "DayLength", "DayType"]);

    /// <summary>Under a skyline, the day's length no longer says how long the Sun is seen.</summary>
    private static readonly Results SkylineResults = new(typeof(SolarDay), [.. Results.TableColumns, "SunlitHours"]) { View = "Skyline" };

    private SolarDayRows? rows;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SolarDay>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Output.Choose(Skylines.Read(Input) is null ? Results : SkylineResults, Property, PassThru);
        rows = new(Output, new(Progress));
    }

    private protected override void Process()
    {
        var when = new When(Input, When.OfEvents);
        var sites = new Sites(Input, when, Skylines.Read(Input));
        rows!.Write(when, sites);
    }
}
