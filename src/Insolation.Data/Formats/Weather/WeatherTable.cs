using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>Where a file's weather is, as far as the file says.</summary>
/// <param name="Name">The station or the town.</param>
/// <param name="Latitude">In degrees north.</param>
/// <param name="Longitude">In degrees east.</param>
/// <param name="Altitude">In metres.</param>
/// <param name="Zone">The clock of the file's times.</param>
internal sealed record WeatherSite(string? Name, double? Latitude, double? Longitude, double? Altitude, Zone? Zone)
{
    internal static WeatherSite Unknown { get; } = new(null, null, null, null, null);

    /// <inheritdoc cref="LogSite"/>
    internal LogSite InLog => new(Name, Latitude, Longitude);

    /// <summary>Reads a header's cells. A name such as "-" and an altitude that is missing become null.</summary>
    internal static WeatherSite Read(string name, string latitude, string longitude, string altitude, Zone? zone) => new(
        name is "" or "-" or "unknown" ? null : name,
        CoordinateText.Latitude.Read(latitude),
        CoordinateText.Longitude.Read(longitude),
        CellText.Measurement(altitude, "Altitude") is { } metres ? Bounds.Altitude.Check(metres) : null,
        zone);
}

/// <summary>When a row's weather is.</summary>
/// <param name="Label">The row's time, in ticks on the file's clock.</param>
/// <param name="Interval">The span that it labels, or null for an instant.</param>
/// <param name="Offset">That of the clock from UTC, where the row has its own.</param>
internal readonly record struct RowTime(long Label, Interval? Interval = null, long? Offset = null);

/// <summary>All that a format knows about one file. <see cref="WeatherReader"/> makes the rows from it.</summary>
/// <param name="Format">The format.</param>
/// <param name="Site">From the header.</param>
/// <param name="Columns">All but those of the time and the site.</param>
/// <param name="Rows">The rows of data, without a legend or totals. They can be gone through more than once.</param>
/// <param name="TimeOf">Reads a row's time.</param>
internal sealed record WeatherTable(
    WeatherFormat Format, WeatherSite Site, IReadOnlyList<WeatherColumn> Columns, IEnumerable<CsvRow> Rows, Func<CsvRow, RowTime> TimeOf)
{
    /// <summary>The row of the columns' names, where the file has one.</summary>
    internal CsvRow? Header { get; init; }

    /// <summary>The cells that each row must have.</summary>
    internal int Width { get => field > 0 ? field : Header is null ? 0 : CellText.WidthOf(Header); init; }

    /// <summary>What parts the cells of a text file. A space stands for any run of spaces.</summary>
    internal char? Delimiter { get; init; }

    /// <summary>Reads a row's site, in a file that can hold several.</summary>
    internal Func<CsvRow, WeatherSite>? SiteOf { get; init; }

    /// <summary>The span of each row, where that follows the calendar.</summary>
    internal IntervalRule? Intervals { get; init; }

    /// <summary>Whether it was read by its columns' names, with -Column taken into account, and not by a publisher's layout.</summary>
    internal bool IsPlain => Format is WeatherFormat.Table or WeatherFormat.TOA5;

    /// <summary>The day on which the rows should end, where the format says.</summary>
    internal (int Month, int Day)? LastDay { get; init; }
}
