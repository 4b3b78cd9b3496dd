using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Places;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Export;

/// <summary>Reads the instant of each row of a table, and the span that it labels.</summary>
internal sealed class LogTimes
{
    private readonly TimeCells label;
    private readonly TimeCells? start, end;
    private readonly IntervalRule? rule;
    private readonly Zone? headerZone;
    private readonly int zoneColumn;
    private readonly Interval usualSpan;
    private readonly bool spansVary;

    /// <param name="log">The table.</param>
    /// <param name="settings">Has what is typed.</param>
    internal LogTimes(LogTable log, SettingReader settings)
    {
        ColumnMap map = log.Map;
        (rule, headerZone) = (settings.Intervals, map.Time.Zone);
        zoneColumn = settings.IsOpen(Fields.TimeZone) ? map.IndexOf(Fields.TimeZone) : -1;
        label = map.Time.Exists
            ? new(log, ClockTemplate.Of(map), cells => map.Time.Read(cells, log.Rules))
            : OfEnd(log, Fields.IntervalStart)!;
        if (rule is null)
            (start, end, usualSpan) = (OfEnd(log, Fields.IntervalStart), OfEnd(log, Fields.IntervalEnd), log.StatedSpan() ?? default);
        else if (!rule.Length.FollowsCalendar)
            usualSpan = new(rule.Stamp, rule.Length.Ticks);
        spansVary = start is not null || rule is { Length.FollowsCalendar: true };

        if (start is null != end is null)
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The table has only one of IntervalStart and IntervalEnd. Give both, or give -Interval and -Stamp.");
        }

        if (map.Time.Exists && !map.Time.HasClock && !spansVary && usualSpan.Length == 0)
        {
            throw new InsolationException(ErrorIds.MissingValue, "The rows have dates and no time of day. For each day's means, " +
                "give -Interval 1d -Stamp Start. If a column has the time, name it, as in -Column @{ Time = 'logged' }.");
        }
    }

    /// <summary>Sets the instant and the span of a row whose setting and coordinates are known.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Read(RowScanner row, ref RowInput input)
    {
        long instant = input.Instant = InstantOf(label, row, input);
        input.Span = spansVary ? SpanOf(row, input) : usualSpan;
        input.Setting.Model.CheckSpan(input.Span.StartOf(instant), input.Span.EndOf(instant));
    }

    private static TimeCells? OfEnd(LogTable log, Field<WrittenTime> field) =>
        log.Map.IndexOf(field) is >= 0 and int column
            ? new(log, new([(column, Fields.Time)]), cells => field.Read(Cells.At(cells, column)!, log.Rules))
            : null;

    [MethodImpl(Jit.Inline)]
    private long InstantOf(TimeCells cells, RowScanner row, in RowInput input)
    {
        WrittenTime time = cells.Read(row);
        if (time is { Date: { } date, Offset: { } offset })
            return date.Ticks + time.Clock.GetValueOrDefault() - offset;

        Zone zone = ZoneOf(row, input);
        if (time.Date is null)
            time = cells == label ? throw NoDate() : time with { Date = zone.At(input.Instant).Date };
        return cells.InstantOf(time, zone, row);
    }

    private static InsolationException NoDate() =>
        new(DataErrorIds.InvalidTime, "IntervalStart has no calendar date. Write it as 2026-06-21 14:30.");

    private Zone ZoneOf(RowScanner row, in RowInput input)
    {
        if (headerZone is null && zoneColumn >= 0 && row.IsEmpty(zoneColumn))
            throw new InsolationException(DataErrorIds.InvalidTimeZone, "TimeZone is empty. Fill it in, or give -TimeZone.");
        return headerZone ?? input.Setting.Zone ?? ZoneMap.At(input.Latitude, input.Longitude);
    }

    private Interval SpanOf(RowScanner row, in RowInput input)
    {
        input.Setting.Model.CheckSpan(input.Instant, input.Instant);
        if (rule is not null)
            return rule.At(input.Instant, ZoneOf(row, input));
        if (row.IsEmpty(start!.FirstColumn) && row.IsEmpty(end!.FirstColumn))
            return default;

        long from = InstantOf(start, row, input), to = InstantOf(end!, row, input);
        return to > from
            ? new(input.Instant - from, to - from)
            : throw new InsolationException(ErrorIds.InvalidRange, "IntervalEnd is not after IntervalStart.");
    }

    /// <summary>The cells of one time. A template reads most rows, and the general parser the rest.</summary>
    private sealed class TimeCells(LogTable log, ClockTemplate template, Func<object?[], WrittenTime> parse)
    {
        private readonly LogClock clock = new(log.Rules);
        private readonly object?[] cells = new object?[log.Map.Headers.Length];
        private Func<LogSite>? siteOfRow;

        internal int FirstColumn => template.Columns[0];

        [MethodImpl(Jit.Inline)]
        internal WrittenTime Read(RowScanner row) => template.TryRead(row, out WrittenTime time) ? time : Parse(row);

        internal long InstantOf(WrittenTime time, Zone zone, RowScanner row) => clock.InstantOf(time, zone, siteOfRow ??= SiteIn(row));

        private Func<LogSite> SiteIn(RowScanner row) => () => log.Map.SiteOf(row.ToRow().Cells);

        private WrittenTime Parse(RowScanner row)
        {
            foreach (int column in template.Columns)
                cells[column] = row.TextOf(column);
            WrittenTime time = parse(cells);
            template.Learn(row, time);
            return time;
        }
    }
}
