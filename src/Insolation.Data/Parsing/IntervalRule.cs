using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>What -Interval and -Stamp say: how long the span of each time is, and which part of it the time labels.</summary>
internal sealed record IntervalRule(Duration Length, Stamp Stamp)
{
    /// <summary>The rule of two parameters that go together, or null where neither is given.</summary>
    internal static IntervalRule? Of(Duration? length, Stamp? stamp) => (length, stamp) switch
    {
        (null, null) => null,
        (null, _) => throw new InsolationException(
            ErrorIds.MissingValue, "-Stamp needs -Interval, the length of the span that each time labels, such as 1h."),
        (_, null) => throw new InsolationException(
            ErrorIds.MissingValue, "-Interval needs -Stamp. Say whether each time is the Start, the Middle or the End of its span."),
        ({ Months: > 0 }, Stamp.Middle) => throw new InsolationException(
            ErrorIds.ConflictingParameters, "The middle of a month is no fixed day. Give -Stamp Start or End with months and years."),
        ({ } given, { } part) => new(given, part),
    };

    /// <summary>The span of a time in UTC ticks. Whole days and months run to the same time on the zone's clocks.</summary>
    internal Interval At(long label, Zone zone, CalendarSystem? calendar = null)
    {
        if (!Length.FollowsCalendar)
            return new(Stamp, Length.Ticks);

        calendar ??= CalendarSystem.Gregorian;
        long wall = zone.At(label).Ticks;
        long wallStart = Stamp switch
        {
            Stamp.Start => wall,
            Stamp.Middle => wall - Length.Ticks / 2,
            _ => Length.After(wall, -1, calendar),
        };
        long start = InstantOf(wallStart), end = InstantOf(Stamp == Stamp.End ? wall : Length.After(wallStart, 1, calendar));
        return new(label - start, Math.Max(end - start, 1));

        long InstantOf(long wallTicks)
        {
            zone.Occurrences(wallTicks, out long instant);
            return wallTicks == wall ? label : instant;
        }
    }
}
