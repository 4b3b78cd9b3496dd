using Insolation.Events;
using Insolation.Orbits;

namespace Insolation.Tests;

public class EventWaiterTests
{
    private const long Second = TimeSpan.TicksPerSecond, Hour = TimeSpan.TicksPerHour, Day = TimeSpan.TicksPerDay;

    private static readonly long Noon = new DateTime(2026, 6, 21, 12, 0, 0).Ticks;

    private readonly FakeClock clock = new() { Wall = Noon };
    private readonly EventSearch greenwich = SunsetsAt(0);
    private readonly EventWaiter waiter;
    private readonly long sunset;

    public EventWaiterTests() => (waiter, sunset) = (new(clock), greenwich.Next(Noon).Ticks);

    [Fact]
    public void It_returns_at_the_event_and_never_before()
    {
        Assert.Equal(sunset, WaitOnce());
        Assert.InRange(clock.Now - sunset, 0, TimeSpan.TicksPerMillisecond);
    }

    [Fact]
    public void A_loop_gets_each_event_once() =>
        Assert.Equal(greenwich.Between(Noon, Noon + 3 * Day).Select(found => found.Ticks), new[] { WaitOnce(), WaitOnce(), WaitOnce() });

    [Fact]
    public void A_clock_set_back_after_the_event_does_not_repeat_it()
    {
        WaitOnce();
        clock.Wall -= Hour;
        Assert.Equal(greenwich.Next(sunset).Ticks, WaitOnce());
    }

    [Fact]
    public void A_clock_set_forward_does_not_make_it_late()
    {
        clock.Jump = (10 * Second, 6 * Hour);
        Assert.Equal(sunset, WaitOnce());
        Assert.InRange(clock.Now - sunset, 0, TimeSpan.TicksPerMillisecond);
    }

    [Fact]
    public void It_returns_at_once_after_sleeping_through_the_event()
    {
        clock.Jump = (10 * Second, 12 * Hour);
        Assert.Equal(sunset, WaitOnce());
        Assert.InRange(clock.Elapsed, 10 * Second, 11 * Second);
    }

    [Fact]
    public void A_clock_set_back_by_days_gives_the_event_that_is_then_next()
    {
        clock.Jump = (10 * Second, -3 * Day);
        Assert.Equal(greenwich.Next(Noon - 3 * Day).Ticks, WaitOnce());
    }

    [Fact]
    public void The_timeout_counts_elapsed_time_whatever_the_clock_does()
    {
        clock.Jump = (10 * Second, 2 * Hour);
        Assert.Empty(waiter.Wait([greenwich], Hour, (_, _, _) => { }));
        Assert.InRange(clock.Elapsed, Hour, Hour + TimeSpan.TicksPerMillisecond);
    }

    [Fact]
    public void Several_places_come_in_time_order_each_at_its_time()
    {
        List<int> order = [];
        EventSearch[] searches = [greenwich, SunsetsAt(-10), SunsetsAt(10), greenwich];
        foreach ((int search, Occurrence found) in waiter.Wait(searches, null, (_, _, _) => { }))
        {
            order.Add(search);
            Assert.InRange(clock.Now - found.Ticks, 0, TimeSpan.TicksPerMillisecond);
        }

        Assert.Equal([2, 0, 3, 1], order);
    }

    private static EventSearch SunsetsAt(double longitude) => new(new(), new(new(Orbit.Earth), 51.5, longitude, 0), [EventKind.Sunset]);

    private long WaitOnce() => waiter.Wait([greenwich], null, (_, _, _) => { }).Single().Event.Ticks;

    private sealed class FakeClock : Clock
    {
        private long elapsed;

        internal long Wall { get; set; }

        /// <summary>After so much waiting, the time of day moves by so much.</summary>
        internal (long After, long By)? Jump { get; set; }

        internal override long Now => Wall;

        internal override long Elapsed => elapsed;

        internal override void Sleep(int milliseconds)
        {
            elapsed += milliseconds * TimeSpan.TicksPerMillisecond;
            Wall += milliseconds * TimeSpan.TicksPerMillisecond;
            if (Jump is var (after, by) && elapsed >= after)
                (Wall, Jump) = (Wall + by, null);
        }
    }
}
