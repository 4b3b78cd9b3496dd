using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Reads the name of a calendar: the module's own, or that of the Climate and Forecast conventions.</summary>
internal static class CalendarText
{
    internal static CalendarSystem Read(object value)
    {
        string text = InputValue.Tidy(InputValue.Single(value, "Calendar", DataErrorIds.UnknownCalendar));
        return new string([.. text.Where(c => c is not ('_' or '-' or ' '))]).ToUpperInvariant() switch
        {
            "GREGORIAN" or "PROLEPTICGREGORIAN" or "STANDARD" => CalendarSystem.Gregorian,
            "JULIAN" => CalendarSystem.Julian,
            "NOLEAP" or "365DAY" or "365" => CalendarSystem.NoLeap,
            "360DAY" or "360" => CalendarSystem.Day360,
            _ => throw new InsolationException(DataErrorIds.UnknownCalendar,
                $"Calendar {Printable.Quote(text)} is not one of {string.Join(", ", CalendarSystem.All.Select(known => known.Name))}."),
        };
    }

    /// <summary>Whether the name is that of CF's mixed calendar, which is Julian before 15 October 1582 and is read as Gregorian.</summary>
    internal static bool IsMixed(object value) => InputValue.Tidy(value).Equals("standard", StringComparison.OrdinalIgnoreCase);
}
