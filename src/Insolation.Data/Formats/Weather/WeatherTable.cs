using Insolation.Data.Columns;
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
        ReadAltitude(altitude),
        zone);

    internal static double? ReadAltitude(string cell) =>
        CellText.Measurement(cell, "Altitude") is { } metres ? Bounds.Altitude.Check(metres) : null;
}

/// <summary>When a row's weather is.</summary>
/// <param name="Label">The row's time, in ticks on the file's clock.</param>
/// <param name="Interval">The span that it labels, or null for an instant.</param>
/// <param name="Offset">That of the clock from UTC, where the row has its own.</param>
/// <param name="HasWrittenEnds">Whether the span runs between two times on that clock, which may be put back in between.</param>
internal readonly record struct RowTime(long Label, Interval? Interval = null, long? Offset = null, bool HasWrittenEnds = false);

/// <summary>All that a format knows about one file. The one reader makes a series from it.</summary>
/// <param name="Site">From the header.</param>
/// <param name="Columns">All but those of the time and the site.</param>
/// <param name="Body">The rows of data, without a legend or totals.</param>
/// <param name="TimeOf">Reads a row's time.</param>
internal sealed record WeatherTable(
    WeatherSite Site, IReadOnlyList<WeatherColumn> Columns, TableRows Body, Func<RowScanner, RowTime> TimeOf)
{
    /// <summary>The format of any table that has a time.</summary>
    internal const string Plain = "Table";

    /// <summary>The name that -Format has for it.</summary>
    internal string Format { get; init; } = Plain;

    /// <summary>False where the cells are known by their places alone.</summary>
    internal bool HasNames { get; init; } = true;

    /// <summary>The cells that each row must have.</summary>
    internal int Width { get => field > 0 ? field : Body.Header.Width; init; }

    /// <summary>What a message calls a row. JSON has no lines.</summary>
    internal string RowName { get; init; } = "Line";

    /// <summary>Reads a row's site, in a file that can hold several.</summary>
    internal Func<RowScanner, WeatherSite>? SiteOf { get; init; }

    /// <summary>The span of each row, where that follows the calendar.</summary>
    internal IntervalRule? Intervals { get; init; }

    /// <summary>Where it is read by its columns' names and not by a publisher's layout, which is which. It heeds -Column.</summary>
    internal ColumnMap? Map { get; init; }

    /// <summary>The decimal mark for numbers that are added to it.</summary>
    internal char WrittenMark { get => field != 0 ? field : Body.Dialect.DecimalMark ?? '.'; init; }

    /// <summary>The day on which the rows should end, where the format says.</summary>
    internal (int Month, int Day)? LastDay { get; init; }

    /// <inheritdoc cref="SolarSeries.IsTypicalYear"/>
    internal bool IsTypicalYear { get; init; }

    /// <summary>Whether the terrain's shade is taken from its light. It is null for a publisher that never does so.</summary>
    internal bool? IsShadedByTerrain { get; init; }
}
