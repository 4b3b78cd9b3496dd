using Insolation.Binding;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>How the values of a property are read.</summary>
internal enum ValueKind
{
    Number,

    /// <summary>Of a property that may never be drawn, so that what is no number is passed over.</summary>
    NumberIfAny,
    Coordinate,
    Hours,
    Clock,
    Text,
    Moment,
    CalendarPart,
}

/// <summary>Reads the values of one property into its column.</summary>
internal sealed class PropertyReader(string name, ValueKind kind, PendingRow row, RowTimes times, TextRules rules)
{
    private const double Largest = 1e30;

    private static readonly string[] Moments = ["Date", "Time", "IntervalStart", "IntervalEnd"];

    private readonly ChartColumn column = row.Table[name];

    /// <summary>The properties that hold text.</summary>
    internal static string[] Texts { get; } = ["Name", "Orbit", "TimeZone", "Event", "Model", "DayType", "Method", "Tracker", "Calendar"];

    internal string Name => name;

    internal bool IsSkipped { get; set; }

    /// <summary>Whether a property only ever says which row this is, and cannot be drawn.</summary>
    internal static bool IsLabel(string name) => Texts.Concat(Moments).Contains(name, StringComparer.OrdinalIgnoreCase);

    internal static ValueKind KindOf(string name) => name switch
    {
        "Latitude" or "Longitude" => ValueKind.Coordinate,
        _ when Moments.Contains(name) => ValueKind.Moment,
        _ when IsLabel(name) => ValueKind.Text,
        _ when Measures.Of(name).IsClock => ValueKind.Clock,
        _ => Measures.Of(name).Unit == "h" ? ValueKind.Hours : ValueKind.Number,
    };

    internal void Read(object? value)
    {
        if (value is null or DBNull || PSValue.IsBlank(value))
            return;

        switch (kind)
        {
            case ValueKind.Moment:
                times.Set(name, ReadTime(value));
                break;
            case ValueKind.CalendarPart:
                times.Calendar.Add(name, value);
                break;
            case ValueKind.Text:
                row.Add(column, row.Table.CodeOf(PSValue.Text(value)));
                break;
            case ValueKind.NumberIfAny:
                row.Add(column, TryNumber(value, out double number) && Math.Abs(number) < Largest ? number : double.NaN);
                break;
            case ValueKind.Clock:
            case var _ when PSValue.Unwrap(value) is DateTime or DateTimeOffset:
                times.AddClock(column, ReadTime(value));
                row.Table.ClockColumns.Add(name);
                break;
            default:
                row.Add(column, ReadNumber(value));
                break;
        }
    }

    private static bool TryNumber(object value, out double number) =>
        NumberText.TryNative(PSValue.Unwrap(value), out number) || NumberText.TryPlain(PSValue.Tidy(value), out number);

    private WrittenTime ReadTime(object value) => TimeText.Read(PSValue.ToPlain(value), name, rules);

    private double ReadNumber(object value)
    {
        if (kind == ValueKind.Coordinate)
            return (name == "Latitude" ? CoordinateText.Latitude : CoordinateText.Longitude).Read(value);

        if (TryNumber(value, out double number))
        {
            if (Math.Abs(number) >= Largest)
                throw new InsolationException(ErrorIds.ValueOutOfRange, $"{name} {PSValue.Quote(value)} is too large to draw.");
            return number;
        }

        if (bool.TryParse(PSValue.Text(value), out bool isTrue))
            return isTrue ? 1 : 0;
        if (kind == ValueKind.Hours || PSValue.Unwrap(value) is TimeSpan)
            return (double)Duration.Read(PSValue.ToPlain(value), name).Ticks / TimeSpan.TicksPerHour;
        throw NumberText.NotANumber(PSValue.ToPlain(value), name, "", DataErrorIds.InvalidNumber);
    }
}
