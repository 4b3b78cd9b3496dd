using System.Globalization;

namespace Insolation;

// When a row is. Dates are Gregorian unless the row has a calendar of its own, whatever the culture's is.
public static partial class TableText
{
    private const int WidthWithSeconds = 25, DayWidth = 11, DayTypeWidth = 10;

    /// <summary>The row's instant, or else its day and solar time.</summary>
    public static string Time(PSObject row, int width)
    {
        switch (Get(row, "Time") ?? CalendarClock(row))
        {
            case DateTimeOffset time:
                return Instant(row, time.DateTime, OffsetUnlessShown(Get(row, "TimeZone"), time.Offset), width);
            case DateTime time:
                string offset = time.Kind == DateTimeKind.Unspecified ? "" : OffsetText(new DateTimeOffset(time).Offset);
                return Instant(row, time, offset, width);
            case { } other:
                return Text(other);
        }

        if (Get(row, "SolarTime") is not { } hours)
            return Day(row, width);
        string solar = Number(hours, 2, 5), day = Day(row, DayWidth);
        return FirstToFit(width, $"{day}, solar {solar} h", $"{day} solar {solar}", $"{day} {solar} h");
    }

    /// <summary>The row's date, or else its day of the year or solar longitude.</summary>
    public static string Day(PSObject row, int width)
    {
        if (CalendarParts(row) is { } written)
            return written[0];
        if (Get(row, "Date") is DateTime date)
            return Date(date);
        if (Get(row, "DayOfYear") is { } day)
            return "day " + Trimmed(day, 3, width - 4);
        return Get(row, "SolarLongitude") is { } longitude ? "Ls " + Trimmed(longitude, 3, width - 4) + Degrees : "";
    }

    public static string Date(DateTime date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Such as "21:33:10", or "00:03 next" on the day after the row's. Farther off, as on a slow world, it is the date.</summary>
    public static string Clock(PSObject row, string property)
    {
        if (Get(row, property) is not DateTimeOffset time || Get(row, "Date") is not DateTime date)
            return "";
        string format = (time.Date - date).Days switch { 0 => "HH:mm:ss", -1 => "HH:mm 'prev'", 1 => "HH:mm 'next'", _ => "yyyy-MM-dd" };
        return time.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The month of a mean, or a dash for a mean over a season or a year.</summary>
    public static string Month(PSObject row, int width) => Given(Get(row, "Month") ?? "-", width);

    /// <summary>The event's name, with its offset, or else the limit that holds its time.</summary>
    public static string Event(PSObject row, int width)
    {
        string note = Get(row, "HeldBy") is { } limit ? $"({Text(limit)})" : Shift(Get(row, "OffsetMinutes") as double? ?? 0);
        return Beside(Text(Get(row, "Event")), note, width);
    }

    /// <summary>The time of sunrise, or why the day has none.</summary>
    public static string Sunrise(PSObject row)
    {
        if (Get(row, "Sunrise") is not null)
            return Clock(row, "Sunrise");
        if (Get(row, "SunlitHours") is 0.0 && Get(row, "DaylightHours") is > 0.0)
            return "Shaded";
        return Get(row, "DayType") is Geometry.DayType.Normal ? "" : DayType(row);
    }

    /// <summary>A day is polar only if the Sun stays on one side of the horizon, not of a chosen elevation.</summary>
    public static string DayType(PSObject row)
    {
        string type = Text(Get(row, "DayType"));
        if (type == Geometry.DayType.Normal || Get(row, "HorizonElevation") is not { } elevation)
            return type;
        string angle = Trimmed(elevation, 3, 7) + Degrees;
        return type == Geometry.DayType.PolarNight
            ? FirstToFit(DayTypeWidth, "Below " + angle, "< " + angle)
            : FirstToFit(DayTypeWidth, "Above " + angle, "> " + angle);
    }

    /// <summary>Hours, minutes and seconds; or days, on a world that turns slowly.</summary>
    public static string Length(TimeSpan length)
    {
        TimeSpan rounded = TimeSpan.FromSeconds(Math.Round(length.TotalSeconds));
        return rounded.TotalHours < 1000
            ? FormattableString.Invariant($"{(int)rounded.TotalHours}:{rounded.Minutes:00}:{rounded.Seconds:00}")
            : Number(length.TotalDays, 2, 7) + " d";
    }

    /// <summary>Such as "-30m", as -Offset takes it. No shift is no text.</summary>
    private static string Shift(double minutes)
    {
        (double size, string unit) = minutes % 60 == 0 ? (minutes / 60, "h") : minutes % 1 == 0 ? (minutes, "m") : (60 * minutes, "s");
        return minutes == 0 ? "" : (minutes > 0 ? "+" : "") + Trimmed(size, 1, 7) + unit;
    }

    private static string Instant(PSObject row, DateTime wall, string offset, int width)
    {
        string minutes = (CalendarParts(row)?[0] ?? Date(wall)) + wall.ToString(" HH:mm", CultureInfo.InvariantCulture);
        string seconds = width < WidthWithSeconds && wall.Second == 0 ? "" : wall.ToString(":ss", CultureInfo.InvariantCulture);
        return FirstToFit(width, $"{minutes}{seconds} {offset}", minutes + seconds + offset, $"{minutes} {offset}", minutes + offset);
    }

    /// <summary>The date in the row's own calendar; then the time of day, if the Gregorian calendar lacks that date.</summary>
    private static string[]? CalendarParts(PSObject row) => Text(Get(row, "CalendarDate")) is { Length: > 0 } text ? text.Split(' ') : null;

    private static DateTimeOffset? CalendarClock(PSObject row) => CalendarParts(row) is { Length: 2 } parts
        && DateTimeOffset.TryParse(parts[1], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTimeOffset clock) ? clock : null;
}
