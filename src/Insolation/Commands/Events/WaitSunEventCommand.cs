using System.Globalization;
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
    private const int MostPlaces = 100_000, ProgressId = 1360;

    private static readonly Field<Duration> TimeoutField = new(nameof(Timeout), (value, _) => Duration.ReadPositive(value, nameof(Timeout)));

    /// <summary>A loop runs in one runspace, so that is what remembers the events given.</summary>
    private static readonly ConditionalWeakTable<Runspace, EventWaiter> Waiters = new();

    private readonly List<Site> places = [];
    private readonly List<EventSearch> searches = [];
    private CrossingFinder? finder;
    private EventKind[] kinds = [];
    private long began, shownSecond;
    private string? awaited;

    [Parameter(Position = 0)]
    [Alias("lat")]
    public object? Latitude { get => Input[Fields.Latitude]; set => Input[Fields.Latitude] = value; }

    [Parameter(Position = 1)]
    [Alias("lon", "lng", "long")]
    public object? Longitude { get => Input[Fields.Longitude]; set => Input[Fields.Longitude] = value; }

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

    private protected override void Begin() => kinds = EventInput.Kinds(Input);

    private protected override void Process()
    {
        var sites = new Sites(Input, Input.Optional(Fields.TimeZone)?.Zone ?? ZoneText.Machine);
        if (places.Count + sites.Count > MostPlaces)
            throw InsolationException.Of(DataErrorIds.RangeTooLarge, $"That makes {places.Count + sites.Count:N0} places to wait for, and the limit is {MostPlaces:N0}. Use Get-SunEvent -Next to list their events.");

        for (long i = 0; i < sites.Count; i++)
        {
            var search = new EventSearch(finder ??= new(StopIfAsked), sites[i].Observer, kinds, EventInput.OffsetTicks(Input));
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
        foreach ((int index, Occurrence found) in Waiters.GetValue(Runspace.DefaultRunspace, _ => new(new())).Wait(searches, timeout, ShowProgress))
        {
            if (--left == 0)
                EndProgress();
            WriteObject(new SunEvent(places[index], found));
        }

        if (left == 0)
            return;
        EndProgress();
        var error = InsolationException.Of(CmdletErrorIds.WaitTimedOut,
            $"The timeout of {PSValue.Quote(Timeout!)} ran out before {awaited ?? "the event"}. Give a longer -Timeout, or none.");
        WriteError(new(error, error.ErrorId, ErrorCategory.OperationTimeout, null));
    }

    private void StopIfAsked()
    {
        if (Stopping)
            throw new PipelineStoppedException();
    }

    private void ShowProgress(int index, Occurrence next, long now)
    {
        StopIfAsked();
        if (now / TimeSpan.TicksPerSecond == shownSecond)
            return;

        Site site = places[index];
        (began, shownSecond) = (began == 0 ? now : Math.Min(began, now), now / TimeSpan.TicksPerSecond);
        string time = site.Zone.At(next.Ticks).ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture);
        awaited = $"{next.Kind.Name} at {time}{(site.Name is null ? "" : " in " + Printable.Of(Printable.Quote(site.Name)))}";
        WriteProgress(new(ProgressId, MyInvocation.MyCommand.Name, awaited)
        {
            PercentComplete = (int)(100.0 * (now - began) / (next.Ticks - began)),
            SecondsRemaining = (int)Math.Min((next.Ticks - now) / TimeSpan.TicksPerSecond, int.MaxValue),
        });
    }

    private void EndProgress()
    {
        if (awaited is not null)
            WriteProgress(new(ProgressId, MyInvocation.MyCommand.Name, awaited) { RecordType = ProgressRecordType.Completed });
    }
}
