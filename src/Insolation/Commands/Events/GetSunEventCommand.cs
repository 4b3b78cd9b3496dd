using Insolation.Binding;
using Insolation.Events;
using Insolation.Time;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Get, "SunEvent")]
[OutputType(typeof(SunEvent))]
public sealed class GetSunEventCommand : EventCmdlet
{
    private EventKind[] kinds = [];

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

    private protected override void Begin()
    {
        base.Begin();
        if (Next && Previous)
            throw new InsolationException(ErrorIds.ConflictingParameters, "-Next and -Previous search in opposite directions. Give one of them.");
        kinds = EventInput.Kinds(Input);
    }

    private protected override void Process(When when, Sites sites)
    {
        if (Next || Previous)
            WriteNearest(when, sites);
        else
            WriteDates(when, sites);
    }

    private void WriteDates(When when, Sites sites)
    {
        // From a -Time to an -End, the first and last dates count only in part. A step of one tick gives those two ends.
        Instants? period = when.Source == Fields.Time && HasEnd(when) && !Input.Has(Fields.Step) ? when.Instants(new(1, false)) : null;
        Zone zone = when.Zone;
        DateTime[] dates = period is null ? [.. DatesOf(when).Distinct()] : DatesFrom(zone.At(period.Earliest).Date, zone.At(period.Latest).Date);
        Array.Sort(dates);

        long offset = EventInput.OffsetTicks(Input);
        for (int i = 0; i < dates.Length; i++)
        {
            (long first, long last) = zone.Around(dates[i]);
            (first, last) = (Math.Max(first, period?.Earliest ?? first), Math.Min(last, period?.Latest ?? last));
            for (long place = 0; place < sites.Count; place++)
            {
                FractionDone = (i + (double)place / sites.Count) / dates.Length;
                foreach (Occurrence found in Search(sites[place]).Between(first, last))
                {
                    if (zone.At(found.Ticks - offset).Date == dates[i])
                        WriteObject(new SunEvent(sites[place], found));
                }
            }
        }

        static DateTime[] DatesFrom(DateTime first, DateTime last) => [.. Enumerable.Range(0, (last - first).Days + 1).Select(day => first.AddDays(day))];
    }

    private void WriteNearest(When when, Sites sites)
    {
        Instants origins = when.Source == Fields.Date ? new(Array.ConvertAll(DatesOf(when), when.Zone.StartOf)) : when.Instants(Duration.OneHour);
        for (long i = 0; i < origins.Count; i++)
        {
            for (long place = 0; place < sites.Count; place++)
            {
                FractionDone = (i + (double)place / sites.Count) / origins.Count;
                EventSearch search = Search(sites[place]);
                try
                {
                    WriteObject(new SunEvent(sites[place], Next ? search.Next(origins[i]) : search.Previous(origins[i])));
                }
                catch (InsolationException error) when (error.ErrorId == ErrorIds.NoSuchEvent)
                {
                    Report(error, (object?)InputObject ?? sites[place].Latitude, terminating: false);
                }
            }
        }
    }

    private EventSearch Search(Site site) => new(Finder, site.Observer, kinds, EventInput.OffsetTicks(Input));
}
