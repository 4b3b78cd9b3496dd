using Insolation.Charts.Labels;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Charts.Input;

/// <summary>The dates and times of the row that is being read, which become numbers once all of it is known.</summary>
internal sealed class RowTimes(PendingRow row, TextRules rules)
{
    private readonly ChartColumn times = row.Table["Time"], dates = row.Table["Date"], offsets = row.Table[HiddenColumns.Offset];
    private readonly List<(ChartColumn Column, WrittenTime Value)> clocks = [];
    private readonly Dictionary<string, Zone> zones = [];
    private WrittenTime? intervalStart, intervalEnd;

    internal RowCalendar Calendar => field ??= new(row, this, rules);

    internal WrittenTime? Date { get; set; }

    internal WrittenTime? Time { get; set; }

    internal void Set(string property, WrittenTime value)
    {
        if (property == "Date")
            Date = value;
        else if (property == "Time")
            Time = value;
        else if (property == "IntervalStart")
            intervalStart = value;
        else
            intervalEnd = value;
    }

    /// <summary>Takes a value of which only the time of day is drawn.</summary>
    internal void AddClock(ChartColumn column, WrittenTime value) => clocks.Add((column, value));

    internal void Clear()
    {
        clocks.Clear();
        Calendar.Clear();
        Date = Time = intervalStart = intervalEnd = null;
    }

    /// <param name="zoneName">The zone to show instants in, or empty to leave them as they are.</param>
    internal void Complete(string zoneName)
    {
        if (intervalStart is { } start && intervalEnd is { } end)
            MoveIntoInterval(InZone(start, zoneName), InZone(end, zoneName));
        else
            Calendar.Complete();

        if (Time is { IsTimeOfDay: true } timeOfDay)
            Time = timeOfDay with { Date = Date?.DateIn(Zone.Utc) };
        foreach ((ChartColumn column, WrittenTime clock) in clocks)
            row.Add(column, (double)(InZone(clock, zoneName).Clock ?? 0) / TimeSpan.TicksPerHour);

        if (Time is { } written)
        {
            WrittenTime time = InZone(written, zoneName);
            Date ??= time;
            row.Add(times, ChartTime.Seconds(time.DateIn(Zone.Utc).Ticks + (time.Clock ?? 0)));
            row.Add(offsets, time.Offset is { } offset ? ChartTime.Seconds(offset) : double.NaN);
        }

        if (Date is { } date)
            row.Add(dates, ChartTime.Seconds(date.DateIn(Zone.Utc).Ticks));
    }

    /// <summary>A mean belongs at the middle of its span, whichever end labels it. A day or more goes by its first date.</summary>
    private void MoveIntoInterval(WrittenTime start, WrittenTime end)
    {
        row.Table.HasIntervals = true;
        long length = end.InstantIn(Zone.Utc, "IntervalEnd", rules) - start.InstantIn(Zone.Utc, "IntervalStart", rules);
        if (ChartTime.Seconds(length) >= ChartTime.ShortestDay)
        {
            (Date, Time) = (start, null);
            return;
        }

        DateTime middle = start.DateIn(Zone.Utc).AddTicks((start.Clock ?? 0) + Math.Max(0, length) / 2);
        (Date, Time) = (null, new(middle.Date, middle.TimeOfDay.Ticks, start.Offset));
    }

    private WrittenTime InZone(WrittenTime written, string zoneName)
    {
        if (written.Offset is null || zoneName.Length == 0)
            return written;

        long instant = written.InstantIn(Zone.Utc, "Time", rules);
        SunModel.CheckCalendar(instant, instant);
        if (!zones.TryGetValue(zoneName, out Zone? zone))
            zones[zoneName] = zone = ZoneText.Read(zoneName);
        return WrittenTime.Of(zone.At(instant));
    }
}
