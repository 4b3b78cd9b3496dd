using Insolation.Charts.Labels;
using Insolation.Grids;
using Insolation.Time;
using AxisColumn = (string Name, System.Func<int, double> ValueAt);

namespace Insolation.Charts.Input;

/// <summary>The columns that the steps of a grid's axis give, placed in time as its rows would be.</summary>
internal sealed class GridAxisColumns(GridLabel label)
{
    private readonly CalendarSystem calendar = label.Calendar ?? CalendarSystem.Gregorian;

    internal AxisColumn[] Of(GridAxis axis) => axis.Values switch
    {
        DateTimeOffset[] times when label.Bounds is { Kind: BoundsKind.Interval } spans => OfIntervals(times, spans),
        DateTimeOffset[] times => OfInstants(i => times[i]),
        DateTime[] dates => [("Date", i => DateOf(dates[i]))],
        var numbers => [(axis.Name, i => ((double[])numbers)[i])],
    };

    private AxisColumn[] OfIntervals(DateTimeOffset[] labels, MeanBounds spans) =>
        spans[0].End - spans[0].Start >= ChartTime.ShortestDay
            ? [("Date", i => DateOf(labels[i].AddSeconds(spans[i].Start).Date))]
            : OfInstants(i => labels[i].AddSeconds((spans[i].Start + spans[i].End) / 2));

    private AxisColumn[] OfInstants(Func<int, DateTimeOffset> timeAt) =>
    [
        ("Time", i => ChartTime.Seconds(calendar.Show(timeAt(i)).Ticks)),
        (HiddenColumns.Offset, i => timeAt(i).Offset.TotalSeconds),
        ("Date", i => ChartTime.Seconds(calendar.Show(timeAt(i)).Date.Ticks)),
    ];

    private double DateOf(DateTime onTimeline)
    {
        if (calendar.CanShow(onTimeline))
            return ChartTime.Seconds(calendar.Show(onTimeline).Ticks);
        (int year, _, int day) = calendar.FromTimeline(onTimeline);
        return ChartTime.ModelFebruary(year, day);
    }
}
