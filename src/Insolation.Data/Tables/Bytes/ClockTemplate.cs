using System.Runtime.CompilerServices;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>Reads a row's time from its bytes, where they differ from an earlier row's only in the digits of the clock.</summary>
/// <remarks>
/// The general parser reads that earlier row, so dates, offsets and all their forms are understood in one place, and in a log it
/// runs a few times a day. A template is kept only if its digits explain the time of day that the general parser found.
/// </remarks>
/// <param name="columns">Each column of the time, with the part of the clock that it holds: Time for all of it, or null for none.</param>
internal sealed class ClockTemplate((int Column, Field? Part)[] columns)
{
    private const long Second = TimeSpan.TicksPerSecond, Minute = 60 * Second, Hour = 60 * Minute, Day = 24 * Hour;

    private static readonly long UnixEpoch = new DateTime(1970, 1, 1).Ticks;

    private readonly TemplateCell[] cells = Array.ConvertAll(columns, each => new TemplateCell(each.Column));
    private WrittenTime known;
    private long origin;
    private bool isLearnt;

    /// <summary>The columns that it reads.</summary>
    internal int[] Columns { get; } = Array.ConvertAll(columns, each => each.Column);

    /// <summary>That from UTC of the rows that fit, in ticks, or null for a wall clock.</summary>
    internal long? Offset => known.Offset;

    /// <summary>For the time of a table's rows.</summary>
    internal static ClockTemplate Of(ColumnMap map)
    {
        return new([.. map.Time.Columns.Select(column => (column, PartIn(column)))]);

        Field? PartIn(int column) => map.Time.ClockColumns.Contains(column)
            ? Array.Find(TimeParts.All, part => map.IndexOf(part) == column) ?? Fields.Time
            : null;
    }

    /// <summary>Takes the scanner's row as the model for those to come, given what the general parser made of it.</summary>
    internal void Learn(RowScanner row, WrittenTime time)
    {
        (known, origin, isLearnt) = (time, 0, false);
        if (time is not { Date: { } date, Clock: >= 0 and < Day and long clock })
            return;

        for (int i = 0; i < cells.Length; i++)
        {
            TemplateCell cell = cells[i];
            cell.Keep(row);
            if (columns[i].Part is not { } part || cell.FindColons())
                continue;
            if (part != Fields.Time)
                cell.FindCount(part == TimeParts.Hour ? Hour : part == TimeParts.Minute ? Minute : Second);
            else if (cell.FindCountOf(date.Ticks + clock - UnixEpoch))
                origin = UnixEpoch - date.Ticks;
            else
                cell.FindCompact(clock);
        }

        // A clock of twelve hours is half a day out from noon to 1 at night.
        long sum = Sum(row), rest = clock - origin - sum;
        isLearnt = sum >= 0 && rest is 0 or 12 * Hour or -12 * Hour;
        origin += rest;
    }

    /// <summary>Reads the scanner's row, if it fits the template.</summary>
    internal bool TryRead(RowScanner row, out WrittenTime time)
    {
        long wall = WallOf(row);
        time = known with { Clock = wall - known.Date.GetValueOrDefault().Ticks };
        return wall >= 0;
    }

    /// <summary>The same as ticks on the wall clock, or −1.</summary>
    [MethodImpl(Jit.Hot)]
    internal long WallOf(RowScanner row)
    {
        long sum = isLearnt ? Sum(row) : -1, clock = sum + origin;
        bool fits = sum >= 0 && clock is >= 0 and < Day && StretchOf(clock) == StretchOf(known.Clock.GetValueOrDefault());
        return fits ? known.Date.GetValueOrDefault().Ticks + clock : -1;
    }

    /// <summary>A clock of twelve hours counts evenly only within each of these: from 0:00, 1:00, 12:00 and 13:00.</summary>
    [MethodImpl(Jit.Inline)]
    private static int StretchOf(long clock) => clock < Hour ? 0 : clock < 12 * Hour ? 1 : clock < 13 * Hour ? 2 : 3;

    /// <summary>The ticks that the row's digits spell, or −1 if it does not fit.</summary>
    [MethodImpl(Jit.Inline)]
    private long Sum(RowScanner row)
    {
        long sum = 0;
        foreach (TemplateCell cell in cells)
        {
            long ticks = cell.Read(row.Bytes, row.StartOf(cell.Column), row.EndOf(cell.Column));
            if (ticks < 0)
                return -1;
            sum += ticks;
        }

        return sum;
    }
}
