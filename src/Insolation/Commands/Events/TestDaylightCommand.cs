using Insolation.Binding;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Daylight")]
[OutputType(typeof(bool))]
public sealed partial class TestDaylightCommand : SiteCmdlet, ISunshineParameters
{
    private static readonly Results Results = new(typeof(DaylightAnswer), [nameof(DaylightAnswer.Daylight)]);

    private SkylineInput? skylines;
    private SearchProgress? search;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ResultCompleter<DaylightAnswer>))]
    public string[]? Property { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        (skylines = new(this)).ReadAll(Typed);
        Output.Choose(Results, Property, PassThru);
        search = new(Progress);
    }

    private protected override void Process(Inputs input)
    {
        var when = new TimeInput(input, TimeInput.OfEvents);
        var sites = new Sites(input, when, EventSurface.Read(input, skylines!));
        Instants instants = when.InstantUnderDate() ?? InstantsOf(when, input);
        sites.Model.CheckSpan(instants.Earliest, instants.Latest);
        Output.VariesBy(sites);
        if (instants.Count > 1)
            Output.VariesBy(Fields.Time.Name);

        for (long i = 0; i < instants.Count; i++)
        {
            for (long place = 0; place < sites.Count; place++)
            {
                search!.Reach(i, instants.Count, place, sites.Count);
                Site site = sites[place];
                bool isUp = search.Finder.IsAbove(site.Observer, site.Observer.Sunshine(site.HorizonElevation), instants[i]);
                Output.Write(PassThru ? new DaylightAnswer(site, instants[i], isUp) : isUp);
            }
        }
    }

    /// <summary>A date alone would give 24 answers, and "if" takes any such list for true.</summary>
    private static Instants InstantsOf(TimeInput when, Inputs input)
    {
        if (when.Source != Fields.Date || input.Has(Fields.Step))
            return when.Instants(Duration.OneHour);

        _ = when.Dates();
        throw new InsolationException(ErrorIds.MissingValue,
            "A Date is a whole day, and daylight is a matter of an instant. " +
            "Give a Time, such as '2026-06-21 14:30', or -Step to go through the day.");
    }
}
