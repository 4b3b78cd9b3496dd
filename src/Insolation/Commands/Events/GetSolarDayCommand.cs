using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SolarDay")]
[OutputType(typeof(SolarDay))]
public sealed partial class GetSolarDayCommand : SiteCmdlet, ISunshineParameters
{
    private static readonly Results Results = new(typeof(SolarDay), ["Sunrise", "SolarNoon", "Sunset", "DayLength", "DayType"]);

    /// <summary>In shade, the day's length no longer says how long the Sun is seen.</summary>
    private static readonly Results SkylineResults = new(typeof(SolarDay), [.. Results.TableColumns, "SunlitHours"]) { View = "Skyline" };

    private SkylineInput? skylines;
    private SolarDayRows? rows;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SolarDay>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        bool isOpen = (skylines = new(this)).ReadAll(Typed) is null && Tilt is null && Size is null;
        Output.Choose(isOpen ? Results : SkylineResults, Property, PassThru);
        rows = new(Output, new(Progress));
    }

    private protected override void Process(Inputs input)
    {
        var when = new TimeInput(input, TimeInput.OfEvents);
        var sites = new Sites(input, when, EventSurface.Read(input, skylines!));
        rows!.Write(when, sites);
    }
}
