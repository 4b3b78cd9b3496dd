using Insolation.Binding;
using Insolation.Events;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunEvent")]
[OutputType(typeof(SunEvent))]
public sealed partial class GetSunEventCommand : SiteCmdlet, IEventParameters
{
    private static readonly Results Results = new(typeof(SunEvent), ["Event", "Time", "Elevation", "Azimuth"]);

    private SkylineInput? skylines;
    private EventKind[] kinds = [];
    private SunEventRows? rows;

    [Parameter]
    public object? Azimuth { get; set; }

    [Parameter]
    public SwitchParameter Next { get; set; }

    [Parameter]
    public SwitchParameter Previous { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<SunEvent>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if (Next && Previous)
        {
            throw new InsolationException(
                ErrorIds.ConflictingParameters, "-Next and -Previous search in opposite directions. Give one of them.");
        }

        (skylines = new(this)).ReadAll(Typed);
        Output.Choose(Results, Property, PassThru);
        rows = new(Output, new(Progress), EventInput.Searches(Typed, kinds = EventInput.Kinds(Typed)));
    }

    private protected override void Process(Inputs input)
    {
        var when = new TimeInput(input, TimeInput.OfEvents);
        var sites = new Sites(input, when, EventSurface.Read(input, skylines!, kinds.Any(kind => kind.IsOfSurface)));
        if (Next)
            rows!.WriteNearest(when, sites, static (search, origin) => search.Next(origin), ReportNone);
        else if (Previous)
            rows!.WriteNearest(when, sites, static (search, origin) => search.Previous(origin), ReportNone);
        else if (when.Source == Fields.Time && when.HasEnd && !input.Has(Fields.Step))
            rows!.WritePeriod(when, sites);
        else
            rows!.WriteDates(when, sites);
    }

    private void ReportNone(InsolationException error, Site site) =>
        Report(error, (object?)InputObject ?? site.Latitude, terminating: false);
}
