namespace Insolation.Data.Columns;

/// <summary>A time of day in columns of its own: an hour with a minute and a second, or one number such as 1430.</summary>
internal sealed class ClockColumns
{
    private readonly int hour, minute, second;
    private readonly bool isNamedHour;
    private Digits digits;

    /// <param name="whole">The column of the hour, or of the whole clock.</param>
    /// <param name="map">Has those of the minute and the second.</param>
    /// <param name="samples">The first rows.</param>
    internal ClockColumns(FieldColumn whole, ColumnMap map, IReadOnlyList<object?[]> samples)
    {
        (hour, isNamedHour) = (whole.Index, whole.Field == TimeParts.Hour);
        minute = isNamedHour ? map.IndexOf(TimeParts.Minute) : -1;
        second = minute < 0 ? -1 : map.IndexOf(TimeParts.Second);
        digits = whole.Header.Text.IndexOf("hhmmss", StringComparison.OrdinalIgnoreCase) >= 0 ? Digits.Seconds
            : NamesDigits(whole.Header) ? Digits.Minutes
            : Digits.Unknown;
        foreach (object?[] row in samples)
            See(row);
        if (digits == Digits.Unknown && !isNamedHour && samples.Any(row => Cells.Number(Cells.At(row, hour)) is 0 or 1) && samples.Count > 60)
            digits = Digits.Hours;

        EndsHours = minute >= 0 && samples.Count > 0 && Cells.Number(Cells.At(samples[0], hour)) == 1
            && samples.All(row => Cells.Number(Cells.At(row, minute)) == 60);
    }

    /// <summary>The smallest unit in a clock that is one whole number.</summary>
    private enum Digits
    {
        Unknown,
        Hours,
        Minutes,
        Seconds,
    }

    internal IEnumerable<int> Columns => new[] { hour, minute, second }.Where(column => column >= 0);

    /// <summary>Whether the rows count as EnergyPlus does, in which minute 60 of hour 1 is 01:00.</summary>
    private bool EndsHours { get; }

    /// <summary>Whether a name says that a bare number under it is HHMM, as that of a zone does at NREL's stations.</summary>
    internal static bool NamesDigits(ColumnHeader header) =>
        HeaderWords.Has("hhmm hhmmss hrmn hourminute mst pst est cst hst akst", header.Stem) || header.Note is "HHMM" or "hhmm";

    /// <summary>Ticks since midnight.</summary>
    internal long Read(object?[] row, TextRules rules)
    {
        string text = Cells.Text(row, hour);
        if (minute >= 0)
            return ReadParts(row, rules);
        if (!NumberText.TryPlain(text, out double number))
            return ReadText(Cells.At(row, hour) ?? "", rules);

        bool isWhole = text.All(char.IsDigit) && text.Length <= 6;
        Digits kind = !isWhole ? Digits.Hours : digits != Digits.Unknown ? digits : DigitsOf(text);
        if (kind == Digits.Unknown && number > 0 && !isNamedHour)
        {
            throw new InsolationException(DataErrorIds.InvalidTime,
                $"Time {Printable.Quote(text)} is a bare number, which may be an hour or HHMM. Name its column Hour or HHMM.");
        }

        int whole = (int)Math.Min(number, 1e6);
        long? clock = kind switch
        {
            Digits.Minutes => TimeText.ClockOf(whole / 100, whole % 100, 0),
            Digits.Seconds => TimeText.ClockOf(whole / 10_000, whole / 100 % 100, whole % 100),
            _ when number is >= 0 and <= 24 && (isNamedHour || isWhole) => (long)Math.Round(number * 3_600_000) * TimeSpan.TicksPerMillisecond,
            _ => null,
        };
        return clock ?? throw NoClock(text);
    }

    private static Digits DigitsOf(string text) => text.Length > 4 ? Digits.Seconds : text.Length > 2 ? Digits.Minutes : Digits.Unknown;

    private void See(object?[] row)
    {
        if (minute < 0 && Cells.Text(row, hour) is { Length: > 2 and <= 6 } text && text.All(char.IsDigit) && DigitsOf(text) > digits)
            digits = DigitsOf(text);
    }

    private long ReadParts(object?[] row, TextRules rules)
    {
        double? hours = Cells.Number(Cells.At(row, hour)), minutes = Cells.Number(Cells.At(row, minute));
        double? seconds = second < 0 ? 0 : Cells.Number(Cells.At(row, second));
        if (EndsHours && minutes == 60)
        {
            rules.WarnOnce("minute 60", "The rows start at hour 1, minute 60. That was read as 01:00, as EnergyPlus counts, and not 02:00.");
            minutes = 0;
        }

        if (hours is >= 0 and <= 24 && minutes is >= 0 and <= 60 && seconds is >= 0 and < 61 && hours % 1 == 0 && minutes % 1 == 0
            && TimeText.ClockOf((int)hours, (int)minutes, (int)seconds, (int)Math.Round(seconds.Value % 1 * TimeSpan.TicksPerSecond)) is { } clock)
        {
            return clock;
        }

        throw NoClock(string.Join(":", Columns.Select(column => Cells.Text(row, column))));
    }

    private long ReadText(object cell, TextRules rules) =>
        TimeText.Read(cell, isNamedHour ? "Hour" : "Time", rules).WithoutDayZero is { IsTimeOfDay: true, Offset: null, Clock: { } clock }
            ? clock
            : throw NoClock(InputValue.Text(cell));

    private InsolationException NoClock(string text) => new(DataErrorIds.InvalidTime,
        $"{(isNamedHour ? "Hour" : "Time")} {Printable.Quote(text)} is not a time of day. Write it as {(isNamedHour ? "14 or " : "")}14:30.");
}
