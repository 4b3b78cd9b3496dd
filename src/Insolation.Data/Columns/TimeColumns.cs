using Insolation.Time;

namespace Insolation.Data.Columns;

/// <summary>The columns that say when: a time, a date, a date and a time of day, or a year, a month, a day and so on.</summary>
internal sealed class TimeColumns
{
    private readonly ColumnMap map;
    private readonly int year, month, day, dayOfYear, hour, offset;
    private readonly TimeCount timeCount, dateCount;
    private readonly ClockColumns? hourParts, bareClock;
    private bool hasLoneClocks, datesHaveClocks;

    internal TimeColumns(ColumnMap map, IReadOnlyList<object?[]> samples)
    {
        this.map = map;
        (Time, Date) = (map.IndexOf(Fields.Time), map.IndexOf(Fields.Date));
        (year, month, day) = (map.IndexOf(TimeParts.Year), map.IndexOf(TimeParts.Month), map.IndexOf(TimeParts.Day));
        (hour, dayOfYear) = (map.IndexOf(TimeParts.Hour), FindDayOfYear());
        (timeCount, dateCount) = (CountOf(map[Fields.Time]), CountOf(map[Fields.Date]));
        hourParts = map[TimeParts.Hour] is { } hours ? new(hours, map, samples) : null;
        bareClock = map[Fields.Time] is { } times && (Date >= 0 || day >= 0 || dayOfYear >= 0) ? new(times, map, samples) : null;

        Zone = ZoneOf(Time >= 0 ? Time : hour) ?? ZoneOf(Date) ?? (HasLocalTwin() ? Zone.Utc : null);
        FieldColumn? label = map[Fields.IntervalEnd] is null ? map[Fields.Time] ?? map[TimeParts.Hour] : null;
        Stamp = label is null ? null : HeaderWords.StampOf(label.Header);
        Period = Stamp is null ? null : FindPeriod();
        ZoneIsOffset = map[Fields.TimeZone]?.Header.Stem.Contains("offset") == true;
        offset = ZoneIsOffset && Zone is null ? map.IndexOf(Fields.TimeZone) : -1;
        foreach (object?[] row in samples)
            See(row);
    }

    /// <summary>A column's index, or −1.</summary>
    internal int Time { get; }

    /// <inheritdoc cref="Time"/>
    internal int Date { get; }

    /// <summary>The zone that the headers name.</summary>
    internal Zone? Zone { get; }

    /// <summary>Whether the zone's column is named as an offset, which belongs to the time beside it as if written there.</summary>
    internal bool ZoneIsOffset { get; }

    /// <summary>The year of a table that has none, such as a typical year's.</summary>
    internal int? AssumedYear { get; set; }

    /// <summary>Whether the rows get their year from <see cref="AssumedYear"/>.</summary>
    internal bool AssumesYear => year < 0 && HasDateInParts;

    /// <summary>Which end of its period a row's time is, where the column's name says so.</summary>
    internal Stamp? Stamp { get; }

    /// <summary>The ticks in that period, where a column gives them, as PT30M does.</summary>
    internal long? Period { get; }

    /// <summary>Whether there is a Time beside the Date, and no row has shown yet if it holds the clock alone.</summary>
    internal bool LacksClocks => Date >= 0 && Time >= 0 && !hasLoneClocks && map.Evidence.Values(Time).Count == 0;

    /// <summary>Whether the rows have a date, perhaps with a time of day.</summary>
    internal bool Exists => Time >= 0 || HasDate;

    /// <summary>Whether the Date column is only a part of the rows' instants, or holds them whole, as far as rows have been seen.</summary>
    internal bool DateIsTime => Date >= 0 && (hasLoneClocks || (Time < 0 && (datesHaveClocks || hour >= 0)));

    /// <summary>Whether a year and a month, perhaps with a day, stand in columns of their own and nothing else gives the date.</summary>
    internal bool HasMonths => Date < 0 && HasYear && month >= 0;

    /// <summary>Whether some columns give a date apart from the Time.</summary>
    internal bool HasDate => Date >= 0 || HasDateInParts;

    internal bool HasDateInParts => Date < 0 && HasYear && (dayOfYear >= 0 || (month >= 0 && day >= 0));

    /// <summary>Whether some column gives a time of day.</summary>
    internal bool HasClock => Time >= 0 || DateIsTime || (HasDate && hour >= 0) || (HasDateInParts && datesHaveClocks);

    /// <summary>Whether each row is a date and a time of day, so that one without the other is a gap.</summary>
    internal bool IsSplit => hasLoneClocks;

    /// <summary>Whether the Time's cell, with that of the Date, says all by itself, as typed values do.</summary>
    internal bool IsPlain => Time >= 0 && Zone is null && offset < 0 && timeCount == TimeCount.Unknown && !HasDateInParts;

    /// <summary>A column for an hour, or else for a day or a month, that goes unread for want of the other parts; or −1.</summary>
    internal int UnreadPart => HasClock ? -1 : hour >= 0 ? hour : HasDate ? -1 : Math.Max(month, day);

    /// <summary>The columns that give the time of day, which may hold the date too.</summary>
    internal IEnumerable<int> ClockColumns => Time >= 0 ? [Time] : !HasDate ? [] : hourParts?.Columns ?? (Date >= 0 ? [Date] : []);

    /// <summary>All the columns that <see cref="Read"/> may look at.</summary>
    internal IEnumerable<int> Columns
    {
        get
        {
            int[] date = !HasDateInParts ? [Date] : dayOfYear >= 0 ? [year, dayOfYear] : [year, month, day];
            return date.Concat(ClockColumns).Append(Exists ? offset : -1).Where(column => column >= 0).Distinct();
        }
    }

    private bool HasYear => year >= 0 || AssumedYear is not null;

    /// <summary>Refuses a table whose header leaves the time's column or its zone in doubt.</summary>
    internal void Check() => map.Check(Fields.Time, Fields.Date);

    /// <summary>Learns from a row whether Time holds only the clock, and whether Date holds one too. It is for one thread.</summary>
    internal void See(object?[] row)
    {
        if (Date < 0)
        {
            datesHaveClocks = datesHaveClocks || (Time < 0 && Cells.Number(Cells.At(row, dayOfYear)) % 1 > 0);
            return;
        }

        if (!hasLoneClocks && Cells.At(row, Time) is { } time && !Cells.IsBlank(time))
            hasLoneClocks = !map.Evidence.LooksDated(time) && !Cells.LooksLikeNumericTime(time);
        if (!datesHaveClocks && Time < 0 && Cells.At(row, Date) is { } date and not string { Length: < 9 })
            datesHaveClocks = PeekDate(date) is { Clock: > 0 };
    }

    /// <summary>A row's date with its time of day, where it has one, and with its offset, where a cell or a header gives one.</summary>
    /// <remarks>A wall clock is in <see cref="Zone"/> if there is one. A <see cref="LogClock"/> makes it an instant.</remarks>
    internal WrittenTime Read(object?[] row, TextRules rules)
    {
        WrittenTime time = Time >= 0 ? ReadTime(row, rules) : ReadDateAndHour(row, rules);
        if (time.Offset is not null || offset < 0 || map.ZoneOf(row) is not { } stated)
            return time;
        _ = stated.Occurrences(time.Date!.Value.Ticks + (time.Clock ?? 0), out long instant);
        return time with { Clock = time.Clock ?? 0, Offset = stated.OffsetAt(instant) };
    }

    /// <summary>A row's date, with the time of day that its cell may hold.</summary>
    internal WrittenTime ReadDate(object?[] row, TextRules rules)
    {
        if (Date >= 0)
        {
            WrittenTime date = ReadCell(row, Date, nameof(Date), dateCount, rules);
            return date.Date is null ? throw NoDate(nameof(Date), Cells.Text(row, Date)) : date;
        }

        int years = year < 0 ? AssumedYear ?? 0 : Cells.Whole(row, year), months = Cells.Whole(row, month), days = Cells.Whole(row, day);
        years = years is >= 0 and < 100 && map.Choices.NeedsTime && !rules.Calendar.IsModel ? DateText.FullYear(years) : years;
        if (dayOfYear < 0 && (years >= 1000 || rules.Calendar.IsModel) && rules.Calendar.Exists(years, months, days))
            return new(DateText.Make(years, months, days, new(nameof(Date), "", rules)), null);

        var source = new TimeText(nameof(Date), DateTextOf(row), rules);
        if (years is >= 0 and < 1000 && !rules.Calendar.IsModel)
            throw source.Refuse("needs a year of four digits. Write it as 2026");
        if (year < 0 && (months, days) == (2, 29))
            throw source.Refuse("cannot be read: the file has a 29 February. Give a leap year, as in -Year 2024");
        if (dayOfYear < 0)
            return TimeText.Read(source.Text, nameof(Date), rules);

        // Some loggers put the time of day in the day's decimals.
        double number = Math.Min(Cells.Number(Cells.At(row, dayOfYear)) ?? 0, 1000), fraction = number % 1;
        long? clock = fraction > 0 || datesHaveClocks ? (long)Math.Round(fraction * 86_400) * TimeSpan.TicksPerSecond : null;
        bool isBeyond = (int)number == 366 && rules.Calendar == CalendarSystem.Gregorian && !DateText.Exists(years, 2, 29) && years < 9999;
        if (!isBeyond || (year >= 0 && !IsAtMidnight(row, clock)))
            return new(DateText.OfDay(years, (int)number, source), clock);

        // Some loggers count on to the year's last midnight, and a table without a year may be a leap year's.
        rules.WarnOnce("day 366", FormattableString.Invariant($"{years} has no day 366, so that was read as 1 January {years + 1}."));
        return new(new DateTime(years + 1, 1, 1), clock);
    }

    /// <summary>The text of the date: its cell, or its parts joined, as yyyy-MM[-dd] where they are numbers.</summary>
    internal string DateTextOf(object?[] row)
    {
        if (Date >= 0)
            return Cells.Text(row, Date);

        string years = year < 0 ? FormattableString.Invariant($"{AssumedYear}") : Cells.Text(row, year);
        int[] rest = dayOfYear >= 0 ? [dayOfYear] : day >= 0 ? [month, day] : [month];
        return string.Join("-", rest.Select(column => Cells.Text(row, column).PadLeft(2, '0')).Prepend(years));
    }

    private static InsolationException NoDate(string field, string text) => new(DataErrorIds.InvalidTime,
        $"{field} {Printable.Quote(text)} has no calendar date. Write it as 2026-06-21 14:30, or put the date in a column named Date.");

    private static WrittenTime ReadCell(object?[] row, int column, string field, TimeCount count, TextRules rules)
    {
        WrittenTime? counted = count == TimeCount.Unknown || rules.DateFormat is not null
            ? null
            : NumericTime.Read(new(field, Cells.Text(row, column), rules), count);
        return counted ?? TimeText.Read(Cells.At(row, column) ?? "", field, rules);
    }

    private bool IsAtMidnight(object?[] row, long? clockInDay) =>
        ClockColumns.Any() ? ClockColumns.All(column => Cells.Text(row, column).All(c => c is '0' or ':')) : clockInDay == 0;

    private Zone? ZoneOf(int column) => column < 0 ? null : HeaderWords.ZoneOf(map.Headers[column]);

    /// <summary>Whether another column has the same times on the local clock, which leaves UTC for this one.</summary>
    private bool HasLocalTwin()
    {
        int twin = Time < 0 || map.Headers[Time].Has("local") ? -1 : Array.FindIndex(map.Headers, header => header.Has("local"));
        long?[] gaps = [.. map.Evidence.Rows.Take(twin < 0 ? 0 : 10).Select(row => WallOf(row, twin) - WallOf(row, Time))];
        return gaps.Length > 0 && Array.TrueForAll(gaps, gap =>
            gap is not 0 and >= -Zone.LargestOffset and <= Zone.LargestOffset && gap % (15 * TimeSpan.TicksPerMinute) == 0);

        long? WallOf(object?[] row, int column) =>
            Cells.At(row, column) is { } cell && map.Evidence.Peek(cell) is { Date: { } date, Clock: { } clock, Offset: null }
                ? date.Ticks + clock
                : null;
    }

    /// <summary>The one length that a column of ISO 8601 durations has in the first rows, or an hour for a column of hours.</summary>
    private long? FindPeriod()
    {
        int column = Array.FindIndex(map.Headers, header => header.Stem is "period" or "duration" or "interval" or "resolution");
        string[] lengths = [.. map.Evidence.Values(column).Select(InputValue.Tidy).Distinct()];
        if (lengths.Length == 1 && System.Text.RegularExpressions.Regex.IsMatch(lengths[0], "^PT[1-9][0-9]{0,3}[HMS]$"))
            return Duration.Read(lengths[0].Substring(2).ToLowerInvariant(), nameof(Period)).Ticks;
        return Time < 0 && map[TimeParts.Minute] is null && map.Evidence.Numbers(hour).All(number => number <= 24 && number % 1 == 0)
            ? TimeSpan.TicksPerHour
            : null;
    }

    private WrittenTime? PeekDate(object cell) =>
        dateCount == TimeCount.Digits && NumericTime.OfDigits(InputValue.Tidy(cell)) is { } digits ? digits
        : cell is string { Length: 10 } && map.Choices.DateFormat is null && !Cells.LooksLikeNumericTime(cell) ? null
        : map.Evidence.Peek(cell);

    private WrittenTime ReadTime(object?[] row, TextRules rules)
    {
        object? cell = Cells.At(row, Time);
        if (HasDate && bareClock is not null && cell is not string { Length: > 6 } && Cells.Number(cell) < 1e6)
            return ReadDate(row, rules) with { Clock = bareClock.Read(row, rules), Offset = null };

        WrittenTime time = ReadCell(row, Time, nameof(Time), timeCount, rules);
        time = HasDate ? time.WithoutDayZero : time;
        if (time.Date is not null)
            return time;
        return time.IsTimeOfDay && HasDate
            ? time with { Date = ReadDate(row, rules).Date }
            : throw NoDate(nameof(Time), Cells.Text(row, Time));
    }

    private WrittenTime ReadDateAndHour(object?[] row, TextRules rules)
    {
        WrittenTime date = ReadDate(row, rules);
        return hourParts is null || date.Clock > 0 ? date : date with { Clock = hourParts.Read(row, rules) };
    }

    /// <summary>The column that gives the date with a year alone. A Day does so where it is past the 31st and there is no month.</summary>
    private int FindDayOfYear()
    {
        if (month >= 0 && day >= 0)
            return -1;
        if (map[Fields.DayOfYear] is not { } column)
            return month < 0 && map.Evidence.Values(day).Exists(value => Cells.Number(value) > 31) ? day : -1;

        // With no time of day, a DayOfYear stands by itself.
        return column.Header.Rank == ColumnName.Own && Time < 0 && map.IndexOf(TimeParts.Hour) < 0 ? -1 : column.Index;
    }

    /// <summary>What a column's numbers count, by its name, or else by rows of which each or only some could be yyyyMMddHH.</summary>
    private TimeCount CountOf(FieldColumn? column)
    {
        if (column is null)
            return TimeCount.Unknown;

        List<object> values = map.Evidence.Values(column.Index);
        TimeCount named = HeaderWords.CountOf(column.Header);
        bool countsFromElsewhere = named switch
        {
            TimeCount.UnixMilliseconds => !column.Header.Has("unix") && values.Exists(value => Cells.Number(value) < 1e11),
            TimeCount.JulianDate => values.Exists(value => Cells.Number(value) < 1e6),
            _ => false,
        };
        if (named != TimeCount.Unknown)
            return countsFromElsewhere ? TimeCount.Unknown : named;
        if (column.IsChosen && values.Count > 0 && values.TrueForAll(value => Cells.Number(value) is > 2.3e6 and < 2.6e6))
            return TimeCount.JulianDate;

        string[] tens = [.. values.Where(value => Cells.Number(value) is >= 1.9e9 and < 2.2e9).Select(InputValue.Tidy)];
        if (Array.Exists(tens, text => NumericTime.OfDigits(text) is null))
            return TimeCount.Unix;
        return tens.Length > 2 || (tens.Length > 0 && column.Field == Fields.Date) ? TimeCount.Digits : TimeCount.Unknown;
    }
}
