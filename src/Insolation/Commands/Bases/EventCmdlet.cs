using Insolation.Binding;
using Insolation.Events;

namespace Insolation.Commands;

/// <summary>A cmdlet that searches the sky of each place for crossings, on some dates or around some instants.</summary>
public abstract class EventCmdlet : DatedCmdlet
{
    private static readonly Field[] Whens = [Fields.Time, Fields.Date];

    private CrossingFinder? finder;

    private protected EventCmdlet()
    {
    }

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
    public object? Elevation { get => Input[Fields.Elevation]; set => Input[Fields.Elevation] = value; }

    private protected CrossingFinder Finder => finder ??= new(() => ReportProgress(FractionDone));

    /// <summary>How much of the current record is done, for the progress bar.</summary>
    private protected double FractionDone { get; set; }

    private protected double Horizon => Input.Optional(Fields.Elevation) ?? EventKind.Horizon;

    private protected sealed override void Process()
    {
        var when = new When(Input, Whens);
        Process(when, new Sites(Input, when.Zone));
    }

    private protected abstract void Process(When when, Sites sites);

    /// <summary>The dates, which here belong to the machine's zone where no other is given, so that it cannot have skipped them either.</summary>
    private protected DateTime[] DatesOf(When when)
    {
        DateTime[] dates = when.Dates();
        if (when.HasZone)
            return dates;
        for (int i = 0; i < (HasEnd(when) ? 1 : dates.Length); i++)
            WrittenTime.CheckDate(dates[i], when.Zone);
        return Array.FindAll(dates, date => !when.Zone.Skips(date));
    }

    /// <summary>A typed When sets aside the record's End.</summary>
    private protected bool HasEnd(When when) => when.Source is { } source && Input.IsTyped(source) ? Input.IsTyped(Fields.End) : Input.Has(Fields.End);
}
