using System.Globalization;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>Turns the wall clocks of a log into instants, so that its second pass through a repeated hour is the later.</summary>
/// <remarks>A log may run newest first, and may have several rows for each time. Rows that show no order get the earlier hour.</remarks>
internal sealed class LogClock(TextRules rules)
{
    private const long Day = TimeSpan.TicksPerDay;
    private const int MostSeries = 100_000;

    private readonly Dictionary<(string Zone, LogSite Site), Series> series = [];
    private (LogSite Site, long Wall, Series? Series) previous;
    private (Zone? Zone, long Day, bool IsNearChange) latest;

    /// <summary>The instant of the next row, in UTC ticks.</summary>
    /// <param name="time">As written.</param>
    /// <param name="zone">That of a wall clock.</param>
    /// <param name="siteOfRow">Tells the logs of several sites apart. It is called only near a change of the clocks.</param>
    internal long InstantOf(WrittenTime time, Zone zone, Func<LogSite>? siteOfRow = null)
    {
        if (time is not { Date: { } date, Clock: { } clock, Offset: null } || !IsNearChange(zone, date))
            return time.CheckedInstantIn(zone, "Time", rules);

        long wall = date.Ticks + clock;
        Series log = SeriesOf(zone, siteOfRow?.Invoke() ?? default, wall);
        if (zone.Occurrences(wall, out long earlier) < 2)
        {
            if (log.Leave(wall) is { } passedOnce)
                WarnOfOnePass(passedOnce, zone);
            return time.CheckedInstantIn(zone, "Time", rules);
        }

        long later = wall - zone.OffsetAt(wall + Zone.LargestOffset);
        return log.IsLater(wall, later - earlier) switch
        {
            true => later,
            false => earlier,
            null => time.CheckedInstantIn(zone, "Time", rules),
        };
    }

    /// <summary>Whether the clocks go back within a day or so of a date. On other dates the order of the rows plays no part.</summary>
    internal static bool GoesBackNear(Zone zone, DateTime date) => zone.OffsetAt(date.Ticks - Day) > zone.OffsetAt(date.Ticks + 2 * Day);

    private bool IsNearChange(Zone zone, DateTime date)
    {
        if (latest.Zone != zone || latest.Day != date.Ticks)
            latest = (zone, date.Ticks, GoesBackNear(zone, date));
        return latest.IsNearChange;
    }

    /// <summary>A new site close to that of the row before, and at another time, is the same log on the move.</summary>
    private Series SeriesOf(Zone zone, LogSite site, long wall)
    {
        if (series.Count >= MostSeries)
            series.Clear();
        if (!series.TryGetValue((zone.Id, site), out Series? log))
            series[(zone.Id, site)] = log = (wall != previous.Wall && site.IsNear(previous.Site) ? previous.Series : null) ?? new();
        previous = (site, wall, log);
        return log;
    }

    private void WarnOfOnePass((long Wall, bool WasLater) pass, Zone zone) =>
        rules.WarnOnce("repeated " + zone.Id + pass.Wall / Day * Day,
            $"Time {new DateTime(pass.Wall).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)} is in an hour that is " +
            $"repeated in {zone.Id}, and the rows pass through it once. It was read as the {(pass.WasLater ? "later" : "earlier")}; " +
            "give an offset to choose, or a fixed -TimeZone if the clock kept standard time.");

    /// <summary>Where one site's log has come to.</summary>
    private sealed class Series
    {
        /// <summary>The latest wall clock, and the step to it from the one before, which is 0 while no order has shown.</summary>
        private long wall, step;

        /// <summary>How many rows have had the latest wall clock, and how many had the one before.</summary>
        private int rows, usualRows;

        /// <summary>Which pass through the repeated hour the latest row is in, or 0 outside it.</summary>
        private int pass;

        /// <summary>Takes a row outside the repeated hour. Gives the last time in it, if the log went through it only once.</summary>
        internal (long Wall, bool WasLater)? Leave(long next)
        {
            (long, bool)? passedOnce = pass == 1 ? (wall, step < 0) : null;
            MoveTo(next, rows == 0 || Math.Abs(next - wall) > 3 * Day ? 0 : next - wall);
            pass = 0;
            return passedOnce;
        }

        /// <summary>Takes a row in the repeated hour. Null where the rows before it do not show which pass it is in.</summary>
        /// <param name="next">Its wall clock.</param>
        /// <param name="shift">How far the clocks go back.</param>
        internal bool? IsLater(long next, long shift)
        {
            long move = next - wall;
            if (rows == 0 || Math.Abs(move) > shift)
                return StartAnew(next);

            bool keepsOrder = step == 0 ? move > 0 || pass == 0 : Math.Sign(move) == Math.Sign(step);
            bool turnsBack = move == 0 ? rows >= usualRows && Math.Abs(step) >= shift : !keepsOrder;
            if (turnsBack && (pass != 1 || step == 0))
                return StartAnew(next);

            if (turnsBack)
            {
                (wall, usualRows, rows, pass) = (next, rows, 1, 2);
            }
            else
            {
                MoveTo(next, move);
                pass = Math.Max(pass, 1);
            }

            return step == 0 ? null : (pass == 2) == (step > 0);
        }

        private bool? StartAnew(long next)
        {
            (wall, step, rows, usualRows, pass) = (next, 0, 1, 0, 1);
            return null;
        }

        private void MoveTo(long next, long move)
        {
            if (rows > 0 && next == wall)
                rows++;
            else
                (wall, step, usualRows, rows) = (next, move, rows, 1);
        }
    }
}

/// <summary>What tells one site's rows from another's in a log.</summary>
internal readonly record struct LogSite(string? Name, double? Latitude, double? Longitude)
{
    /// <summary>In degrees: about 5 km.</summary>
    private const double Near = 0.05;

    internal bool IsNear(LogSite other) =>
        Name == other.Name && Latitude - other.Latitude is > -Near and < Near && Longitude - other.Longitude is > -Near and < Near;
}
