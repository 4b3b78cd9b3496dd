using Insolation.Binding;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>Makes what reads the values of a property into the row that is being read.</summary>
internal sealed class PropertyReader(PendingRow row, RowTimes times, TextRules rules)
{
    private const double Largest = 1e30;

    private static readonly string[] Times = ["Date", "Time", "IntervalStart", "IntervalEnd"];

    /// <summary>The properties that only ever say which row this is, and cannot be drawn.</summary>
    internal static string[] Labels { get; } =
        [.. Times, "Name", "Orbit", "TimeZone", "Event", "Model", "DayType", "Method", "Tracker", "Calendar"];

    internal static bool IsLabel(string name) => Labels.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <param name="name">The name by which the chart knows the property.</param>
    /// <param name="isAsked">Whether -Property names it. One that may never be drawn is not refused for being no number.</param>
    internal Action<object> Of(string name, bool isAsked)
    {
        (ChartColumn column, Measure measure) = (row.Table[name], Measures.Of(name));
        if (!isAsked && (name == row.Table.OwnAxis || (Measures.IsTotal(name) && Measures.Find(name) is null)))
            return value => row.Add(column, TryNumber(value, out double number) && Math.Abs(number) < Largest ? number : double.NaN);
        if (!isAsked && RowCalendar.Properties.Contains(name))
            return value => times.Calendar.Add(name, value);
        if (Times.Contains(name))
            return value => times.Set(name, ReadTime(value, name));
        if (IsLabel(name))
            return value => row.Add(column, row.Table.CodeOf(PSValue.Text(value)));

        return value =>
        {
            if (measure.IsClock || PSValue.Unwrap(value) is DateTime or DateTimeOffset)
            {
                times.AddClock(column, ReadTime(value, name));
                row.Table.ClockColumns.Add(name);
            }
            else
            {
                row.Add(column, ReadNumber(value, name, measure.Unit));
            }
        };
    }

    private static bool TryNumber(object value, out double number) =>
        NumberText.TryNative(PSValue.Unwrap(value), out number) || NumberText.TryPlain(PSValue.Tidy(value), out number);

    private static double ReadNumber(object value, string name, string unit)
    {
        if (name is "Latitude" or "Longitude")
            return (name == "Latitude" ? CoordinateText.Latitude : CoordinateText.Longitude).Read(value);

        if (TryNumber(value, out double number))
        {
            if (Math.Abs(number) >= Largest)
                throw new InsolationException(ErrorIds.ValueOutOfRange, $"{name} {PSValue.Quote(value)} is too large to draw.");
            return number;
        }

        if (bool.TryParse(PSValue.Text(value), out bool isTrue))
            return isTrue ? 1 : 0;
        if (unit == "h" || PSValue.Unwrap(value) is TimeSpan)
            return (double)Duration.Read(PSValue.ToPlain(value), name).Ticks / TimeSpan.TicksPerHour;
        throw NumberText.NotANumber(PSValue.ToPlain(value), name, "", DataErrorIds.InvalidNumber);
    }

    private WrittenTime ReadTime(object value, string name) => TimeText.Read(PSValue.ToPlain(value), name, rules);
}
