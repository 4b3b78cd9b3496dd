using Insolation.Time;

namespace Insolation.Grids;

/// <summary>One dimension of a grid. Its values are made when first read, since a long time axis costs more than the grid.</summary>
internal sealed class GridAxis(string name, int length, Func<Array> values)
{
    private readonly Lazy<Array> made = new(values);

    internal GridAxis(string name, Array values)
        : this(name, values.Length, () => values)
    {
    }

    internal string Name { get; } = name;

    internal int Length { get; } = length;

    /// <summary>Whether it is one of the two axes that follow the site's.</summary>
    internal bool IsOfSurface => Name is "Tilt" or "SurfaceAzimuth";

    internal Array Values => made.Value;

    /// <summary>The dates or times as a calendar writes them, or null for an axis of numbers.</summary>
    internal string[]? TextIn(CalendarSystem calendar) => Values switch
    {
        DateTime[] dates => Array.ConvertAll(dates, calendar.Format),
        DateTimeOffset[] times => Array.ConvertAll(times, calendar.Format),
        _ => null,
    };
}
