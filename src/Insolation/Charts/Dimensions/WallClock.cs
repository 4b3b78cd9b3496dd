using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using static Insolation.Charts.Labels.ChartTime;

namespace Insolation.Charts.Dimensions;

/// <summary>The clock by which the instants of a table are shown: each row's own, or one offset for all.</summary>
internal sealed class WallClock
{
    private readonly ChartTable table;
    private readonly ChartColumn time, date;
    private readonly Dimension zones, offsets;

    /// <summary>The offset at which instants are read where the clocks change or differ.</summary>
    private readonly double commonOffset;
    private readonly bool changesWithinDay, showsCommonOffset;

    /// <summary>For a few separate days, on one of which the clocks change: each zone's offset at noon of each date. Else null.</summary>
    private readonly Dictionary<(double Date, double Zone), double>? noonOffsets;

    /// <param name="table">Every row has a time.</param>
    /// <param name="firstPlace">The rows of the first place.</param>
    internal WallClock(ChartTable table, int[] firstPlace)
    {
        (this.table, time, date) = (table, table["Time"], table["Date"]);
        zones = new(table, "zone", table["TimeZone"].At, table.TextOf);
        offsets = new(table, "offset", table[HiddenColumns.Offset].At, ChartText.Offset);
        commonOffset = offsets.Count == 0 || zones.Count > 1 ? 0 : offsets.Levels[0];
        if (offsets.Count > 1)
        {
            changesWithinDay = table.Rows.CountDistinct(row => (date[row], zones.At(row)))
                < table.Rows.CountDistinct(row => (date[row], zones.At(row), offsets.At(row)));
            noonOffsets = changesWithinDay && AreDaysSeparate() ? FindNoonOffsets() : null;
            showsCommonOffset = (changesWithinDay && noonOffsets is null) || ZonesShareFewInstants(firstPlace);
        }
    }

    /// <summary>Whose hours <see cref="Shown"/> gives.</summary>
    internal string Name => showsCommonOffset ? ChartText.Offset(commonOffset)
        : zones.Count > 1 ? "each site's own zone"
        : noonOffsets?.Values.Distinct().ToArray() is { Length: 1 } only ? ChartText.Offset(only[0])
        : ZoneName;

    /// <summary>Whose hours <see cref="Standard"/> gives.</summary>
    internal string StandardName
    {
        get
        {
            if (offsets.Count > 1)
                return ChartText.Offset(commonOffset);
            return zones.Count > 1 ? ChartText.Offset(offsets.Levels.FirstOrDefault()) : ZoneName;
        }
    }

    /// <summary>A zone that is no more than an offset, as a weather file's is, goes by that.</summary>
    private string ZoneName => zones.Count == 1 && zones.Describe(zones.Levels[0]).FirstOrDefault() is not ('+' or '-')
        ? zones.Describe(zones.Levels[0]).Replace("Etc/UTC", "UTC")
        : offsets.Count == 1 ? offsets.Describe(offsets.Levels[0]) : "";

    /// <summary>A row's time, from which its hour of the day is read.</summary>
    /// <remarks>A day on which the clocks change is read as they stand at noon, so its daylight has the hours that people see.</remarks>
    internal double Shown(int row) => showsCommonOffset ? Standard(row)
        : noonOffsets is null || double.IsNaN(offsets.At(row)) ? time[row]
        : time[row] - offsets.At(row) + noonOffsets[(date[row], zones.At(row))];

    /// <summary>A row's standard time: that on a clock which keeps one offset.</summary>
    internal double Standard(int row) =>
        offsets.Count < 2 || double.IsNaN(offsets.At(row)) ? time[row] : time[row] - offsets.At(row) + commonOffset;

    /// <summary>The date of each row. The midnight that closes a day belongs to that day.</summary>
    internal double[] Dates()
    {
        // A few days on which the clocks change keep their own dates, and may then start before 0:00.
        bool keepsOwnDates = changesWithinDay && table.Rows.CountDistinct(date.At) <= ChartLimits.OverlaidDays;
        Func<int, double> clock = keepsOwnDates ? time.At : Shown;
        double[] dates = [.. table.Rows.Select(row => StartOfDay(clock(row)))];
        HashSet<double> begun = [.. dates.Where((day, row) => clock(row) > day + SecondsPerHour)];
        for (int row = 0; row < dates.Length; row++)
        {
            if (clock(row) == dates[row] && !begun.Contains(dates[row]) && begun.Contains(dates[row] - SecondsPerDay))
                dates[row] -= SecondsPerDay;
        }

        return dates;
    }

    /// <summary>Whether the rows are of one day, or of a few that do not all follow each other.</summary>
    private bool AreDaysSeparate()
    {
        double[] begun = [.. table.Rows.Where(row => time[row] > date[row]).Select(date.At).Distinct()];
        return begun.Length == 1
            || (begun.Length is > 1 and <= ChartLimits.OverlaidDays && begun.Max() - begun.Min() >= begun.Length * SecondsPerDay);
    }

    private Dictionary<(double, double), double> FindNoonOffsets() => table.Rows
        .Where(row => !double.IsNaN(offsets.At(row)))
        .GroupBy(row => (date[row], zones.At(row)))
        .ToDictionary(day => day.Key, day => offsets.At(day.OrderBy(row => Math.Abs(time[row] - date[row] - SecondsPerDay / 2)).First()));

    private bool ZonesShareFewInstants(int[] firstPlace) =>
        zones.Count > 1 && firstPlace.Length <= ChartLimits.OverlaidDays && table.Rows.CountDistinct(Standard) <= firstPlace.Length;
}
