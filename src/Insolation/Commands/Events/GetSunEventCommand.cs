using Insolation.Binding;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunEvent")]
[OutputType(typeof(SunEvent))]
public sealed class GetSunEventCommand : EventCmdlet
{
    private static readonly Results Results = new(typeof(SunEvent), ["Event", "Time", "Elevation", "Azimuth"]);

    private SunEventRows? rows;

    [Parameter]
    [ArgumentCompleter(typeof(EventCompleter))]
    public object? Event { get => Input[EventInput.Event]; set => Input[EventInput.Event] = value; }

    [Parameter]
    public object? Azimuth { get => Input[EventInput.Azimuth]; set => Input[EventInput.Azimuth] = value; }

    [Parameter]
    public object? Offset { get => Input[EventInput.Offset]; set => Input[EventInput.Offset] = value; }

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

        Skylines.Read(Input);
        Output.Choose(Results, Property, PassThru);
        rows = new(Output, new(Progress), EventInput.Kinds(Input), EventInput.OffsetTicks(Input));
    }

    private protected override void Process()
    {
        var when = new When(Input, When.OfEvents);
        var sites = new Sites(Input, when, Skylines.Read(Input));
        if (Next)
            rows!.WriteNearest(when, sites, static (search, origin) => search.Next(origin), ReportNone);
        else if (Previous)
            rows!.WriteNearest(when, sites, static (search, origin) => search.Previous(origin), ReportNone);
        else if (when.Source == Fields.Time && when.HasEnd && !Input.Has(Fields.Step))
            rows!.WritePeriod(when, sites);
        else
            rows!.WriteDates(when, sites);
    }

    private void ReportNone(InsolationException error, Site site) =>
        Report(error, (object?)InputObject ?? site.Latitude, terminating: false);
}
