using Insolation.Binding;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>Reads the values of one property into its column, in the way that its name calls for.</summary>
internal sealed class PropertyReader(string name, PendingRow row, RowTimes times, TextRules rules)
{
    private const double Largest = 1e30;

    private readonly ChartColumn column = row.Table[name];
    private readonly ValueKind kind = KindOf(name);

    private enum ValueKind
    {
        Number,
        Coordinate,
        Hours,
        Clock,
        Text,
        Date,
        Time,
    }

    /// <summary>The properties that hold text.</summary>
    internal static string[] Texts { get; } = ["Name", "Orbit", "TimeZone", "Event", "Model", "DayType", "Method"];

    internal string Name => name;

    /// <summary>Whether a property only ever says which row this is, and cannot be drawn.</summary>
    internal static bool IsLabel(string name) => Texts.Concat(["Date", "Time"]).Contains(name, StringComparer.OrdinalIgnoreCase);

    internal void Read(object? value)
    {
        if (value is null or DBNull || PSValue.IsBlank(value))
            return;

        if (kind == ValueKind.Date)
        {
            times.Date = ReadTime(value);
        }
        else if (kind == ValueKind.Time)
        {
            times.Time = ReadTime(value);
        }
        else if (kind == ValueKind.Text)
        {
            row.Add(column, row.Table.CodeOf(PSValue.Text(value)));
        }
        else if (kind == ValueKind.Clock || PSValue.Unwrap(value) is DateTime or DateTimeOffset)
        {
            times.AddClock(column, ReadTime(value));
            row.Table.ClockColumns.Add(name);
        }
        else
        {
            row.Add(column, ReadNumber(value));
        }
    }

    private static ValueKind KindOf(string name) => name switch
    {
        "Date" => ValueKind.Date,
        "Time" => ValueKind.Time,
        "Latitude" or "Longitude" => ValueKind.Coordinate,
        _ when IsLabel(name) => ValueKind.Text,
        _ when Measures.Of(name).IsClock => ValueKind.Clock,
        _ => Measures.Of(name).Unit == "h" ? ValueKind.Hours : ValueKind.Number,
    };

    private WrittenTime ReadTime(object value) => TimeText.Read(PSValue.ToPlain(value), name, rules);

    private double ReadNumber(object value)
    {
        if (kind == ValueKind.Coordinate)
            return (name == "Latitude" ? CoordinateText.Latitude : CoordinateText.Longitude).Read(value);

        if (NumberText.TryNative(PSValue.Unwrap(value), out double number) || NumberText.TryPlain(PSValue.Tidy(value), out number))
        {
            if (Math.Abs(number) >= Largest)
                throw new InsolationException(ErrorIds.ValueOutOfRange, $"{name} {PSValue.Quote(value)} is too large to draw.");
            return number;
        }

        if (kind == ValueKind.Hours || PSValue.Unwrap(value) is TimeSpan)
            return (double)Duration.Read(PSValue.ToPlain(value), name).Ticks / TimeSpan.TicksPerHour;
        throw NumberText.NotANumber(PSValue.ToPlain(value), name, "", DataErrorIds.InvalidNumber);
    }
}
