using System.ComponentModel;
using System.Globalization;

namespace Insolation;

/// <summary>The cells of the default tables. It is public only so that Insolation.Format.ps1xml can call it; scripts should not.</summary>
/// <remarks>A cell gives up digits to fit its width, since PowerShell would cut it. Rows may be copies, so they are read by name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TableText
{
    private const string Degrees = "\u00B0";
    private const int WidthWithSeconds = 25, DayWidth = 11, DayTypeWidth = 10, HeadingWidth = 20;

    private static readonly string[] CompassPoints =
        ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];

    /// <summary>The key by which a table with times groups its rows. It is the same for all: see <see cref="ShownOffsets"/>.</summary>
    public static string NextRow() => ShownOffsets.NextRow();

    /// <summary>The same for a table that has a group for each site.</summary>
    public static string NextRowAtSite(PSObject row) => NextRow() + SiteHeading(row);

    /// <summary>The name, coordinates and zone, as far as the row has them.</summary>
    public static string SiteHeading(PSObject row)
    {
        string coordinates = Get(row, "Latitude") is null ? "" : Coordinates(row, HeadingWidth);
        string[] parts = [Text(Get(row, "Name")), coordinates, Text(Get(row, "TimeZone"))];
        return string.Join("   ", parts.Where(part => part.Length > 0));
    }

    /// <summary>Called from a group's heading.</summary>
    public static void StartTable() => ShownOffsets.StartTable();

    /// <summary>Users' text, without control characters.</summary>
    public static string Text(object? value) => value is null ? "" : Printable.Of(value.ToString() ?? "");

    /// <summary>A number with so many decimals, or fewer if the width asks for it.</summary>
    public static string Number(object? value, int decimals, int width) => NumberCell.Fixed(Plain(value), decimals, width);

    /// <summary>A number that was typed, without trailing zeros.</summary>
    public static string Given(object? value, int width) => NumberCell.Short(Plain(value), 4, width);

    /// <summary>The row's name, or else its coordinates.</summary>
    public static string Site(PSObject row, int width) => Text(Get(row, "Name")) is { Length: > 0 } name ? name : Coordinates(row, width);

    /// <summary>A zone's name, or its last part.</summary>
    public static string Zone(object? value, int width)
    {
        string name = Text(value);
        return name.Length > width && name.Contains('/') ? ".." + name.Substring(name.LastIndexOf('/')) : name;
    }

    /// <summary>The row's instant, or else its day and solar time.</summary>
    public static string Time(PSObject row, int width)
    {
        switch (Get(row, "Time") ?? CalendarClock(row))
        {
            case DateTimeOffset time:
                return Instant(row, time.DateTime, ShownOffsets.For(Get(row, "TimeZone"), time.Offset), width);
            case DateTime time:
                string offset = time.Kind == DateTimeKind.Unspecified ? "" : ShownOffsets.Text(new DateTimeOffset(time).Offset);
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
            return "day " + NumberCell.Short(day, 3, width - 4);
        return Get(row, "SolarLongitude") is { } longitude ? "Ls " + NumberCell.Short(longitude, 3, width - 4) + Degrees : "";
    }

    /// <summary>A date in the Gregorian calendar, whatever the culture's is.</summary>
    public static string Date(DateTime date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A time of a solar day, marked if it falls on another date.</summary>
    public static string Clock(PSObject row, string property)
    {
        if (Get(row, property) is not DateTimeOffset time || Get(row, "Date") is not DateTime date)
            return "";
        string days = (time.Date - date).Days.ToString("+0;-0;#", CultureInfo.InvariantCulture);
        return time.ToString(days.Length > 2 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture) + days;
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

    /// <summary>The offset from UTC of a solar day's times.</summary>
    public static string Offset(PSObject row) =>
        Get(row, "SolarNoon") is DateTimeOffset noon ? ShownOffsets.For(Get(row, "TimeZone"), noon.Offset) : "";

    /// <summary>A day is polar only if the Sun stays on one side of the horizon, not of a chosen elevation.</summary>
    public static string DayType(PSObject row)
    {
        string type = Text(Get(row, "DayType"));
        if (type == Geometry.DayType.Normal || Get(row, "HorizonElevation") is not { } elevation)
            return type;
        string angle = NumberCell.Short(elevation, 3, 7) + Degrees;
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

    /// <summary>The tilt, and the point of the compass that the surface faces; or the tracker, where it has no one tilt.</summary>
    public static string Surface(PSObject row, int width)
    {
        object? tilt = Get(row, "Tilt");
        if (tilt is null && Get(row, "Tracker") is string tracker)
            return FirstToFit(width, tracker, tracker.Replace("Axis", ""));
        if (tilt is not (double and not 0.0) || Get(row, "SurfaceAzimuth") is not double azimuth)
            return Given(tilt, width);
        string point = CompassPoints[(int)Math.Round((azimuth % 360 + 360) / 22.5) % CompassPoints.Length];
        return NumberCell.Short(tilt, 1, width - point.Length - 1) + " " + point;
    }

    /// <summary>A share from 0 to 1. One that falls short of the whole is never rounded up to it.</summary>
    public static string Percent(object? value) =>
        Plain(value) is double share ? NumberCell.Short(Math.Floor(share * 1000 + 1e-9) / 10, 1, 6) + "%" : Text(value);

    /// <summary>As many of a total's energies as fit, each after the name of what was summed.</summary>
    public static string Energies(PSObject row, int width)
    {
        const string Suffix = "Energy";
        string cell = "";
        foreach (PSPropertyInfo property in row.Properties.Where(property => property.Name.EndsWith(Suffix, StringComparison.Ordinal)))
        {
            string name = Text(property.Name.Substring(0, Math.Min(property.Name.Length - Suffix.Length, width / 2)));
            string number = property.Value is null ? "-" : Number(property.Value, 3, 6);
            string longer = $"{cell}  {name} {number}".TrimStart();
            if (longer.Length > width)
                break;
            cell = longer;
        }

        return cell;
    }

    private static string Coordinates(PSObject row, int width)
    {
        object? latitude = Get(row, "Latitude"), longitude = Get(row, "Longitude");
        string separator = NumberCell.DecimalMark == "," ? "; " : ", ";
        return longitude is null ? Given(latitude, width) : FirstToFit(width, Pair(3), Pair(2), Pair(1), Pair(0));

        string Pair(int decimals) => NumberCell.Short(latitude, decimals, width) + separator + NumberCell.Short(longitude, decimals, width);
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

    private static string FirstToFit(int width, params string[] texts) =>
        Array.Find(texts, text => text.Length <= width) ?? texts[texts.Length - 1];

    private static object? Get(PSObject row, string name) => Plain(row.Properties[name]?.Value);

    private static object? Plain(object? value) => value is PSObject wrapper ? wrapper.BaseObject : value;
}
