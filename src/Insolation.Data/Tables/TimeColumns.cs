using Insolation.Data.Columns;
using Insolation.Time;

namespace Insolation.Data.Tables;

/// <summary>The columns of a table that say when: a time, a date, a date and a time of day, or a year, a month, a day and so on.</summary>
internal sealed class TimeColumns
{
    private static readonly string[] PartNames = ["year", "month", "day", "hour", "minute", "second"];

    private readonly CsvTable table;
    private readonly int[] parts;
    private bool hasLoneClocks, datesHaveClocks;

    /// <param name="table">The table.</param>
    /// <param name="fallback">The column to take where no header names one, or −1.</param>
    internal TimeColumns(CsvTable table, int fallback = -1)
    {
        this.table = table;
        (Time, Date) = (table.ColumnOf(Fields.Time, _ => true), table.ColumnOf(Fields.Date, _ => false));
        parts = [.. PartNames.Select(name => Array.FindIndex(table.Headers, header => header.Stem == name))];
        foreach (int column in new[] { Time, Date }.Where(column => column >= 0))
            _ = table.UnitOf(column);
        Zone = new[] { Time, Date, parts[3] }.Where(column => column >= 0).Select(column => HeaderWords.ZoneOf(table.Headers[column])).FirstOrDefault(zone => zone is not null);
        if (Time < 0 && !HasDate && !HasMonths)
            Time = fallback;
    }

    /// <summary>A column's index, or −1.</summary>
    internal int Time { get; }

    /// <inheritdoc cref="Time"/>
    internal int Date { get; }

    /// <summary>The zone that the headers name.</summary>
    internal Zone? Zone { get; }

    /// <summary>Whether the Date column is only a part of the rows' instants, or holds them whole. It is known once all rows are seen.</summary>
    internal bool DateIsTime => Date >= 0 && (hasLoneClocks || (Time < 0 && (datesHaveClocks || parts[3] >= 0)));

    /// <summary>Whether a year and a month, perhaps with a day, stand in columns of their own and nothing else gives the date.</summary>
    internal bool HasMonths => Date < 0 && parts[0] >= 0 && parts[1] >= 0;

    /// <summary>Whether some column gives a date apart from the Time.</summary>
    internal bool HasDate => Date >= 0 || (HasMonths && parts[2] >= 0);

    /// <summary>Whether some column gives a time of day.</summary>
    internal bool HasClock => Time >= 0 || DateIsTime || (HasDate && parts[3] >= 0);

    /// <summary>Whether each row is a date and a time of day, so that one without the other is a gap.</summary>
    internal bool IsSplit => hasLoneClocks;

    /// <summary>A column for an hour, or else for a day or a month, that goes unread for want of the other parts; or −1.</summary>
    internal int UnreadPart => HasClock ? -1 : parts[3] >= 0 ? parts[3] : HasDate ? -1 : Math.Max(parts[1], parts[2]);

    internal bool Uses(int column) => column == Time || column == Date || Array.IndexOf(parts, column) >= 0;

    internal void See(CsvRow row, ColumnConventions conventions)
    {
        string time = row[Time], date = row[Date];
        conventions.SeeDate(time, row.Line);
        conventions.SeeDate(date, row.Line);
        hasLoneClocks = hasLoneClocks || (time.Length is > 0 and < 19 && TimeText.Peek(time, table.Rules) is not { Date: not null });
        datesHaveClocks = datesHaveClocks || (Time < 0 && date.Length > 10 && TimeText.Peek(date, table.Rules) is { Clock: > 0 });
    }

    /// <summary>The text of the date: its cell, or its parts joined as yyyy-MM[-dd].</summary>
    internal string DateText(CsvRow row) =>
        HasMonths ? string.Join("-", parts.Take(3).Where(column => column >= 0).Select(column => row[column].PadLeft(2, '0'))) : row[Date];

    internal WrittenTime ReadDate(CsvRow row)
    {
        WrittenTime date = TimeText.Read(DateText(row), nameof(Date), table.Rules);
        return date.Date is null ? throw NoDate(nameof(Date), DateText(row)) : date;
    }

    /// <summary>A row's date with its time of day, where it has one.</summary>
    internal WrittenTime Read(CsvRow row)
    {
        if (Time < 0)
        {
            WrittenTime date = ReadDate(row);
            return parts[3] < 0 || date.Clock > 0 ? date : date with { Clock = ReadClockParts(row) };
        }

        WrittenTime time = TimeText.Read(row[Time], nameof(Time), table.Rules);
        time = HasDate ? time.WithoutDayZero : time;
        return time.Date is not null ? time : time.IsTimeOfDay && HasDate ? time with { Date = ReadDate(row).Date } : throw NoDate(nameof(Time), row[Time]);
    }

    private static InsolationException NoDate(string field, string text) =>
        new(DataErrorIds.InvalidTime, $"{field} {Printable.Quote(text)} has no calendar date. Write it as 2026-06-21 14:30, or put the date in a column named Date.");

    /// <summary>The hour may be a whole time of day, or have decimals where no column has minutes.</summary>
    private long ReadClockParts(CsvRow row)
    {
        string hour = row[parts[3]];
        if (parts[4] < 0 && NumberText.TryPlain(hour, out double hours) && hours is >= 0 and <= 24)
            return (long)Math.Round(hours * 3_600_000) * TimeSpan.TicksPerMillisecond;

        string text = string.Join(":", parts.Skip(3).TakeWhile(column => column >= 0).Select(column => row[column].Length == 1 ? "0" + row[column] : row[column]));
        return TimeText.Read(text, "Hour", table.Rules) is { IsTimeOfDay: true, Offset: null, Clock: { } clock }
            ? clock
            : throw new InsolationException(DataErrorIds.InvalidTime, $"Hour {Printable.Quote(text)} is not a time of day. Write it as 14 or 14:30.");
    }
}
