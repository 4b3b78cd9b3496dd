using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;
using static Insolation.Charts.Labels.ChartTime;

namespace Insolation.Charts.Dimensions;

/// <summary>When a table's rows are: on which day, and where there are several rows a day, at which hour.</summary>
internal sealed class TimeDimensions
{
    private readonly ChartTable table;

    /// <summary>Null where the hours are the Sun's, or there are none.</summary>
    private readonly WallClock? clock;

    /// <param name="table">The rows.</param>
    /// <param name="place">What tells one place from another.</param>
    /// <param name="others">What else the rows may run along.</param>
    internal TimeDimensions(ChartTable table, Dimension[] place, Dimension[] others)
    {
        this.table = table;
        int[] firstPlace = [.. table.Rows.Where(row => Array.TrueForAll(place, part => part.At(row).Equals(part.At(0))))];
        if (GoesByClock(table))
        {
            clock = new(table, firstPlace);
            double[] dates = clock.Dates();
            Day = DayDimensions.Dates(table, row => dates[row]);
            Hour = Hours(row => (clock.Shown(row) - dates[row]) / SecondsPerHour);
            Count = firstPlace.CountDistinct(clock.Standard);
        }
        else
        {
            Hour = Hours(table[HasPlainHours ? "Hour" : "SolarTime"].At);
            Day = DayDimensions.WithoutClock(table);
            if (Day.Count < 2 && Hour.Count < 2 && Array.TrueForAll(others, other => other.Count < 2))
                Day = OwnAxis(firstPlace) ?? Day;
            Count = firstPlace.CountDistinct(row => (Day.At(row), Hour.At(row)));
        }

        HasHours = Count > firstPlace.CountDistinct(Day.At);
        IsOverlaid = HasHours && (Day.Count < 2 || AreDaysSeparate());
        Timeline = IsOverlaid ? Hour : HasHours && clock is not null ? Instants(clock) : Day;
    }

    internal Dimension Day { get; }

    internal Dimension Hour { get; }

    /// <summary>What a series in time runs along.</summary>
    internal Dimension Timeline { get; }

    /// <summary>How many moments the first place has.</summary>
    internal int Count { get; }

    /// <summary>Whether a place has several moments in a day.</summary>
    internal bool HasHours { get; }

    /// <summary>Whether each day is a line of its own against the hours.</summary>
    internal bool IsOverlaid { get; }

    /// <summary>Whose hours they are: a zone's, or the Sun's.</summary>
    internal string ClockName => clock?.Name ?? (HasPlainHours ? "" : "solar time");

    internal bool IsMonthly => Day.Name == "month";

    /// <summary>What all rows share, for a subtitle.</summary>
    internal string SharedText => ChartText.Join(
    [
        Day.Count > 1 && table.Has("Date") ? SpanOfYears() : Day.SharedText,
        table.IsTypicalYear ? "Typical year" : Day.IsMonthOfYear ? DayDimensions.Numbers(table, "Year").SharedText : "",
        Hour.SharedText.Length > 0 ? $"{Hour.SharedText} {ClockName}".Trim() : "",
    ]);

    /// <summary>Whether the hours are a column of the user's, by a clock that is not known.</summary>
    private bool HasPlainHours => table.Has("Hour") && !table.Has("SolarTime");

    /// <summary>The hour on a clock that keeps one offset all year.</summary>
    internal double StandardHour(int row) =>
        clock is null ? Hour.At(row) : Math.Round(clock.Standard(row) % SecondsPerDay / SecondsPerHour, 7);

    /// <summary>Rows that were asked for by solar time have round values of that, and not of the clock.</summary>
    private static bool GoesByClock(ChartTable table)
    {
        bool hasRoundSolarTimes = table.Rows.Select(table["SolarTime"].At).All(IsWholeSecond);
        bool goesBySun = hasRoundSolarTimes && table.Any("Time", time => !DayDimensions.IsMultiple(time, 60));
        return !goesBySun && table.Rows.Select(table["Time"].At).All(time => time >= 0);
    }

    private bool AreDaysSeparate()
    {
        if (clock is null)
            return Hour.Count > Math.Min(Day.Count, ChartLimits.OverlaidDays);
        return Day.Count <= ChartLimits.OverlaidDays && Day.Steps.Any(gap => gap > 1.5 * SecondsPerDay);
    }

    /// <summary>The user's own number, if every place runs through the same values of it.</summary>
    private Dimension? OwnAxis(int[] firstPlace)
    {
        Dimension? own = table.OwnAxis is { } name ? DayDimensions.Numbers(table, name) : null;
        return own is { Count: > 1 } && firstPlace.CountDistinct(own.At) >= own.Count ? own : null;
    }

    private string SpanOfYears() => table.IsTypicalYear
        ? ""
        : ChartText.Join([ChartText.Time(Day.Levels[0], "yyyy"), ChartText.Time(Day.Levels[Day.Count - 1], "yyyy")], " to ");

    private Dimension Hours(Func<int, double> hourOf) => new(table, "hour", row => Math.Round(hourOf(row), 7), ChartText.Clock, HourScale);

    private Scale HourScale(double low, double high) =>
        Scales.Clock(clock is null && !HasPlainHours ? "Solar time (h)" : ChartText.AxisTitle("Time of day", ClockName), low, high);

    private Dimension Instants(WallClock wallClock) => new(
        table,
        "time",
        wallClock.Standard,
        time => ChartText.Time(time, "d MMMM yyyy, HH:mm"),
        (low, high) => CalendarScales.Instants(ChartText.AxisTitle("Time", wallClock.StandardName), low, high));
}
