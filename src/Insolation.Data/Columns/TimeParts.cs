namespace Insolation.Data.Columns;

/// <summary>The parts of a time that may each have a column. No parameter takes one; <see cref="TimeColumns"/> joins them.</summary>
internal static class TimeParts
{
    internal static readonly Field
        Year = Part(nameof(Year)),
        Month = Part(nameof(Month)),
        Day = Part(nameof(Day)),
        Hour = Part(nameof(Hour)),
        Minute = Part(nameof(Minute)),
        Second = Part(nameof(Second));

    internal static readonly Field[] All = [Year, Month, Day, Hour, Minute, Second];

    internal static bool Contains(Field? field) => Array.IndexOf(All, field) >= 0;

    private static Field<object> Part(string name) => new(name, (value, _) => value);
}
