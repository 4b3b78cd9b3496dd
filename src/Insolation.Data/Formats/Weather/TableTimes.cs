using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>Reads the time of each row of a plain table, and the span that it labels.</summary>
internal sealed class TableTimes
{
    private readonly TextRules rules;
    private readonly TimeCells label, start, end;
    private readonly Zone? headerZone;
    private readonly int timeColumn, zoneColumn, startColumn, endColumn;
    private readonly Interval? step;
    private bool hasReadOne;

    internal TableTimes(ColumnMap map, TableRows body, TextRules rules)
    {
        (this.rules, headerZone, zoneColumn) = (rules, map.Time.Zone, map.IndexOf(Fields.TimeZone));
        (startColumn, endColumn) = (map.IndexOf(Fields.IntervalStart), map.IndexOf(Fields.IntervalEnd));
        timeColumn = Math.Max(map.Time.Time, map.Time.Date);
        label = new(ClockTemplate.Of(map), map.Headers.Length, cells => map.Time.Read(cells, rules));
        (start, end) = (CellsOf(Fields.IntervalStart, startColumn), CellsOf(Fields.IntervalEnd, endColumn));
        if (map.Time.Stamp is { } stamp && (map.Time.Period ?? CellText.StepOf(body, row => WallOf(label.Read(row)))) is { } length)
            step = new(stamp, length);

        TimeCells CellsOf(Field<WrittenTime> field, int column) => new(
            new(column < 0 ? [] : [(column, Fields.Time)]), map.Headers.Length, cells => field.Read(Cells.At(cells, column) ?? "", rules));
    }

    /// <summary>In most tables no other column has a say in the time, and most rows fit the template.</summary>
    [MethodImpl(Jit.Hot)]
    internal RowTime Read(RowScanner row)
    {
        bool isLabelAlone = hasReadOne && startColumn < 0 && endColumn < 0 && (headerZone is null || zoneColumn < 0);
        return isLabelAlone && label.Template.WallOf(row) is >= 0 and long wall ? new(wall, step, label.Template.Offset) : ReadAll(row);
    }

    private RowTime ReadAll(RowScanner row)
    {
        WrittenTime time = hasReadOne ? label.Read(row) : ReadFirst(row);
        long wall = WallOf(time);

        // The header's zone is that of the clock, and a column's is then only the one to show.
        if (time.Offset is null && headerZone is not null && !row.IsEmpty(zoneColumn))
            time = time with { Offset = wall - time.CheckedInstantIn(headerZone, "Time", rules) };
        if (row.IsEmpty(startColumn) && row.IsEmpty(endColumn))
            return new(wall, step, time.Offset);
        if (startColumn < 0 || endColumn < 0)
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "The table has only one of IntervalStart and IntervalEnd. Give both, or give -Interval and -Stamp.");
        }

        long from = After(time, start.Read(row)), to = After(time, end.Read(row));
        return new(wall, new(-from, to - from), time.Offset, HasWrittenEnds: true);
    }

    /// <summary>While no row has been read, a fault may lie in the form of all their times.</summary>
    private WrittenTime ReadFirst(RowScanner row)
    {
        try
        {
            WrittenTime time = label.Read(row);
            hasReadOne = true;
            return time;
        }
        catch (InsolationException error) when (error.ErrorId == DataErrorIds.InvalidTime && timeColumn >= 0 && !NamesFix(error))
        {
            string advice = Cells.Number(row[timeColumn]) is > 10_000 and < 100_000
                ? $"If they are a spreadsheet's serial dates, give -DateFormat {DateFormat.Serial}."
                : "If all rows have it so, give its form, as in -DateFormat 'dd.MM.yy HH:mm'.";
            throw new InsolationException(error.ErrorId, $"{error.Message} {advice}", error);
        }

        static bool NamesFix(InsolationException error) => Array.Exists(["-DateFormat", "-TimeZone", "-Year"], error.Message.Contains);
    }

    [MethodImpl(Jit.Inline)]
    private static long WallOf(in WrittenTime time) => time.Date!.Value.Ticks + time.Clock.GetValueOrDefault();

    /// <summary>The ticks from a row's time to one end of its interval, which may be a time of day alone.</summary>
    private static long After(in WrittenTime time, in WrittenTime other) =>
        WallOf(other with { Date = other.Date ?? time.Date }) - WallOf(time) - (other.Offset - time.Offset ?? 0);

    /// <summary>The cells of one time. A template reads most rows, and the general parser the rest.</summary>
    private sealed class TimeCells(ClockTemplate template, int width, Func<object?[], WrittenTime> parse)
    {
        private readonly object?[] cells = new object?[width];

        internal ClockTemplate Template => template;

        [MethodImpl(Jit.Inline)]
        internal WrittenTime Read(RowScanner row) => template.TryRead(row, out WrittenTime time) ? time : Parse(row);

        private WrittenTime Parse(RowScanner row)
        {
            foreach (int column in template.Columns)
                cells[column] = row[column];
            WrittenTime time = parse(cells);
            template.Learn(row, time);
            return time;
        }
    }
}
