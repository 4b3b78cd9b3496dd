using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using Insolation.Binding;
using Insolation.Events;

namespace Insolation.Commands;

/// <remarks>It gathers all places first and then waits for them together, since waiting for one would miss the others' events.</remarks>
[Cmdlet(VerbsLifecycle.Wait, "SunEvent")]
[OutputType(typeof(SunEvent))]
public sealed partial class WaitSunEventCommand : RecordCmdlet, ISiteParameters, IEventParameters
{
    private const int MostPlaces = 100_000;

    private static readonly Field<Duration> TimeoutField =
        new(nameof(Timeout), (value, _) => Duration.ReadPositive(value, nameof(Timeout)));

    /// <summary>A loop runs in one runspace, so that is what remembers the events given.</summary>
    private static readonly ConditionalWeakTable<Runspace, EventWaiter> Waiters = new();

    private readonly List<Site> places = [];
    private readonly List<EventSearch> searches = [];
    private CrossingFinder? finder;
    private EventKind[] kinds = [];
    private Func<CrossingFinder, Site, EventSearch>? searchAt;
    private SkylineInput? skylines;
    private Countdown? countdown;

    [Parameter]
    [Alias("n")]
    public object? Name { get; set; }

    [Parameter]
    public object? Timeout { get; set; }

    private protected override Field[] OwnFields => [TimeoutField];

    private protected override void Begin()
    {
        searchAt = EventInput.Searches(Typed, kinds = EventInput.Kinds(Typed));
        (skylines = new(this)).ReadAll(Typed);
        countdown = new(this);
    }

    private protected override void Process(Inputs input)
    {
        bool asksForSurface = kinds.Any(kind => kind.IsOfSurface);
        var sites = new Sites(input, SiteZone.Of(input) ?? ZoneText.Machine, EventSurface.Read(input, skylines!, asksForSurface));
        if (places.Count + sites.Count > MostPlaces)
        {
            throw InsolationException.Of(DataErrorIds.RangeTooLarge,
                $"That makes {places.Count + sites.Count:N0} places, and the limit is {MostPlaces:N0}. Use Get-SunEvent -Next.");
        }

        for (long i = 0; i < sites.Count; i++)
        {
            EventSearch search = searchAt!(finder ??= new(countdown!.StopIfAsked), sites[i]);
            try
            {
                // An event that never comes is reported now, against its own record, and does not hold up the others.
                search.Next(DateTime.UtcNow.Ticks);
                places.Add(sites[i]);
                searches.Add(search);
            }
            catch (InsolationException error) when (error.ErrorId == ErrorIds.NoSuchEvent)
            {
                Report(error, (object?)InputObject ?? sites[i].Latitude, terminating: false);
            }
        }
    }

    private protected override void Finish()
    {
        long? timeout = Typed.Optional(TimeoutField)?.Ticks;
        int left = searches.Count;
        EventWaiter waiter = Waiters.GetValue(Runspace.DefaultRunspace, _ => new(new()));
        foreach ((int index, Occurrence found) in waiter.Wait(searches, timeout, (i, next, now) => countdown!.Show(places[i], next, now)))
        {
            if (--left == 0)
                countdown!.End();
            WriteObject(new SunEvent(places[index], found));
        }

        if (left == 0)
            return;
        countdown!.End();
        string awaited = countdown.Awaited ?? "the event";
        var error = InsolationException.Of(CmdletErrorIds.WaitTimedOut,
            $"The timeout of {PSValue.Quote(Timeout!)} ran out before {awaited}. Give a longer -Timeout, or none.");
        WriteError(new(error, error.ErrorId, ErrorCategory.OperationTimeout, null));
    }
}
