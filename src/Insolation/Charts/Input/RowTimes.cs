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

    internal WrittenTime? Date { get; set; }

    internal WrittenTime? Time { get; set; }

    /// <summary>Takes a value of which only the time of day is drawn.</summary>
    internal void AddClock(ChartColumn column, WrittenTime value) => clocks.Add((column, value));

    internal void Clear()
    {
        clocks.Clear();
        Date = Time = null;
    }

    /// <param name="zoneName">The zone to show instants in, or empty to leave them as they are.</param>
    internal void Complete(string zoneName)
    {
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
