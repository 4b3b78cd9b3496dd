using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using Insolation.Binding;
using Insolation.Events;

namespace Insolation.Commands;

/// <remarks>It gathers all places first and then waits for them together, since waiting for one would miss the others' events.</remarks>
[Cmdlet(VerbsLifecycle.Wait, "SunEvent")]
[OutputType(typeof(SunEvent))]
public sealed class WaitSunEventCommand : RecordCmdlet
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
    private SkylineInput? skylines;
    private Countdown? countdown;

    [Parameter(Position = 0)]
    [Alias("lat")]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter(Position = 1)]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(PlaceCompleter))]
    public object? Place { get => Input[Fields.Place]; set => Input[Fields.Place] = value; }

    [Parameter]
    [Alias("alt")]
    public object? Altitude { get => Input[Fields.Altitude]; set => Input[Fields.Altitude] = value; }

    [Parameter]
    public object? Name { get => Input[Fields.Name]; set => Input[Fields.Name] = value; }

    [Parameter]
    [Alias("tz")]
    [ArgumentCompleter(typeof(ZoneCompleter))]
    public object? TimeZone { get => Input[Fields.TimeZone]; set => Input[Fields.TimeZone] = value; }

    [Parameter]
    [ArgumentCompleter(typeof(EventCompleter))]
    public object? Event { get => Input[EventInput.Event]; set => Input[EventInput.Event] = value; }

    [Parameter]
    public object? Elevation { get => Input[Fields.Elevation]; set => Input[Fields.Elevation] = value; }

    [Parameter]
    public object? Offset { get => Input[EventInput.Offset]; set => Input[EventInput.Offset] = value; }

    [Parameter]
    public object? Timeout { get => Input[TimeoutField]; set => Input[TimeoutField] = value; }

    [Parameter]
    public object? Horizon { get => Input[SkylineInput.Horizon]; set => Input[SkylineInput.Horizon] = value; }

    [Parameter]
    public object? ObserverHeight { get => Input[SkylineInput.ObserverHeight]; set => Input[SkylineInput.ObserverHeight] = value; }

    private protected override void Begin()
    {
        kinds = EventInput.Kinds(Input);
        (skylines = new(this)).Read(Input);
        countdown = new(this);
    }

    private protected override void Process()
    {
        var sites = new Sites(Input, SiteZone.Of(Input) ?? ZoneText.Machine, skylines!.Read(Input));
        if (places.Count + sites.Count > MostPlaces)
        {
            throw InsolationException.Of(DataErrorIds.RangeTooLarge,
                $"That makes {places.Count + sites.Count:N0} places, and the limit is {MostPlaces:N0}. Use Get-SunEvent -Next.");
        }

        for (long i = 0; i < sites.Count; i++)
        {
            var search = new EventSearch(finder ??= new(countdown!.StopIfAsked), sites[i].Observer, kinds, EventInput.OffsetTicks(Input));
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
        long? timeout = Input.Has(TimeoutField) ? Input.Get(TimeoutField).Ticks : null;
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
