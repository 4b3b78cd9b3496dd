using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>Reads the cells of the named formats, which leave no doubt about the order of a date or the size of a number.</summary>
internal static class CellText
{
    /// <summary>The first column that has one of some names, in any letter case, or −1.</summary>
    internal static int IndexOf(CsvRow row, params string[] names) =>
        Array.FindIndex(row.Cells, cell => names.Contains(cell, StringComparer.OrdinalIgnoreCase));

    internal static bool Starts(string text, string start) => text.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    internal static bool Has(string text, string part) => text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    internal static double Number(string cell, string name) =>
        Cells.Number(cell) ?? throw NumberText.NotANumber(cell, name, "", DataErrorIds.InvalidNumber);

    /// <summary>A number, or null for a gap or a sentinel.</summary>
    internal static double? Measurement(string cell, string name) =>
        !Cells.IsMissing(cell) && Number(cell, name) is var number && !Cells.IsSentinel(number) ? number : null;

    /// <summary>The same as for the cell's text, which most rows are spared.</summary>
    internal static int Whole(RowScanner row, int column, string name, int least, int most) =>
        row.TryNumber(column, out double number) && number == (int)number && number >= least && number <= most
            ? (int)number
            : Whole(row[column], name, least, most);

    internal static int Whole(string cell, string name, int least, int most)
    {
        int digits = cell.Length is > 0 and <= 4 ? TimeText.Digits(cell, 0, cell.Length) : -1;
        return (digits >= 0 ? digits : Cells.Number(cell)) is { } number && number == (int)number && number >= least && number <= most
            ? (int)number
            : throw InsolationException.Of(DataErrorIds.InvalidTime,
                $"{name} {Printable.Quote(cell)} is not a whole number from {least} to {most}.");
    }

    /// <summary>Ticks at the start of a date.</summary>
    internal static long Date(string year, string month, string day) =>
        Date(Year(year), Whole(month, "Month", 1, 12), Whole(day, "Day", 1, 31));

    /// <summary>The same for three columns of a row.</summary>
    internal static long Date(RowScanner row, int year, int month, int day) =>
        Date(Whole(row, year, "Year", 2, 9998), Whole(row, month, "Month", 1, 12), Whole(row, day, "Day", 1, 31));

    /// <summary>The same for text that starts as yyyyMMdd.</summary>
    internal static long Date(string digits) => Date(digits.Substring(0, 4), digits.Substring(4, 2), digits.Substring(6, 2));

    /// <summary>Ticks at the start of a day that is counted from 1 January.</summary>
    internal static long Date(string year, string dayOfYear)
    {
        int y = Year(year);
        return new DateTime(y, 1, 1).Ticks + (Whole(dayOfYear, "Day of the year", 1, DateTime.IsLeapYear(y) ? 366 : 365) - 1) * TicksPerDay;
    }

    /// <summary>Ticks of a date with slashes, with or without a time of day. The month is first, unless the header says not.</summary>
    internal static long Slashed(string cell, bool isDayFirst = false)
    {
        string[] parts = cell.Split([' '], 2), date = parts[0].Split('/');
        return date.Length == 3 && date[0].Length <= 2 && date[2].Length == 4
            ? Date(date[2], date[isDayFirst ? 1 : 0], date[isDayFirst ? 0 : 1]) + (parts.Length > 1 ? Clock(parts[1]) : 0)
            : YearFirst(cell);
    }

    /// <summary>The same for ISO 8601. Any other order is a spreadsheet's doing, and could be read two ways.</summary>
    internal static long YearFirst(string cell) =>
        cell.Length > 4 && cell.Take(4).All(char.IsDigit)
        && TimeText.Read(cell, "Time", new(_ => { })) is { Date: { } day, Offset: null } time
            ? day.Ticks + (time.Clock ?? 0)
            : throw new InsolationException(DataErrorIds.InvalidTime,
                $"Date {Printable.Quote(cell)} is not as this format writes it. Use the file as it was published, or add -Format Table.");

    /// <summary>Ticks from midnight, up to 24:00.</summary>
    internal static long Clock(string cell)
    {
        if (cell.Length == 5 && cell[2] == ':')
            return Clock(cell.Substring(0, 2), cell.Substring(3));
        return TimeText.Read(cell, "Time", new(_ => { })) is { IsTimeOfDay: true, Offset: null, Clock: { } clock }
            ? clock
            : throw new InsolationException(DataErrorIds.InvalidTime, $"{Printable.Quote(cell)} is not a time of day. Write it as 14:30.");
    }

    /// <inheritdoc cref="Clock(string)"/>
    internal static long Clock(string hour, string minute)
    {
        int hours = Whole(hour, "Hour", 0, 24);
        return hours * TicksPerHour + Whole(minute, "Minute", 0, hours == 24 ? 0 : 59) * TicksPerMinute;
    }

    /// <summary>The fixed zone that is some hours east of UTC.</summary>
    internal static Zone ZoneOf(string hours) => Cells.Number(hours) is >= -14 and <= 14 and double number
        ? ZoneOf(number)
        : throw new InsolationException(DataErrorIds.InvalidTimeZone,
            $"The header's time zone {Printable.Quote(hours)} is not a number of hours from -14 to 14. Mend it.");

    /// <inheritdoc cref="ZoneOf(string)"/>
    internal static Zone ZoneOf(double hours) => new(new TimeSpan((long)Math.Round(hours * 60) * TicksPerMinute));

    /// <summary>The usual time between the first rows, for a format that does not state it, or null if there is only one.</summary>
    internal static long? StepOf(TableRows rows, Func<RowScanner, long> labelOf)
    {
        List<long> labels = rows.Sample(50, labelOf);

        long[] steps = [.. labels.Skip(1).Zip(labels, (next, label) => Math.Abs(next - label)).Where(step => step > 0)];
        return steps.Length == 0 ? null : steps.OrderByDescending(step => steps.Count(other => other == step)).ThenBy(step => step).First();
    }

    private static long Date(int year, int month, int day) => DateText.Exists(year, month, day)
        ? new DateTime(year, month, day).Ticks
        : throw InsolationException.Of(DataErrorIds.InvalidTime, $"There is no day {day} in month {month} of {year}. Mend the date.");

    private static int Year(string cell) => Whole(cell, "Year", 2, 9998);
}
