using System.Diagnostics;

namespace Insolation.Events;

/// <summary>The machine's clocks. Tests put their own in its place.</summary>
internal class Clock
{
    private readonly Stopwatch stopwatch = Stopwatch.StartNew();

    /// <summary>The time of day in UTC ticks, which can jump either way.</summary>
    internal virtual long Now => DateTime.UtcNow.Ticks;

    /// <summary>Ticks since some fixed moment, which setting the clock does not change.</summary>
    internal virtual long Elapsed => stopwatch.Elapsed.Ticks;

    internal virtual void Sleep(int milliseconds) => Thread.Sleep(milliseconds);
}

/// <summary>Waits for events, and remembers the latest that it gave, so that a clock set back does not bring one round again.</summary>
internal sealed class EventWaiter(Clock clock)
{
    /// <summary>The clock is read this often, which bounds the delay after a resume, a change of the clock or Ctrl+C.</summary>
    private const int LongestSleepMilliseconds = 200;

    private const int MostRemembered = 4096;

    private readonly Queue<(EventKind, long, double, double)> given = new();

    /// <summary>Yields the next event of each search when its time comes, and ends early only at the timeout.</summary>
    /// <param name="searches">One for each place.</param>
    /// <param name="timeout">In ticks of elapsed time, or null for none.</param>
    /// <param name="waiting">Called before each sleep with the search that is due first, its event, and the time.</param>
    internal IEnumerable<(int Search, Occurrence Event)> Wait(
        IReadOnlyList<EventSearch> searches, long? timeout, Action<int, Occurrence, long> waiting)
    {
        long? deadline = clock.Elapsed + timeout;
        long now = clock.Now, planned = now;
        List<(int Search, Occurrence Event)> pending = Plan(searches, Enumerable.Range(0, searches.Count), now);
        for (; pending.Count > 0; now = clock.Now)
        {
            // Once the clock is set back to before the plan was made, an earlier event may be the next.
            if (now < planned)
                pending = Plan(searches, pending.Select(entry => entry.Search), planned = now);

            (int search, Occurrence next) = pending[pending.Count - 1];
            if (now >= next.Ticks)
            {
                pending.RemoveAt(pending.Count - 1);
                given.Enqueue(Identity(searches[search], next));
                if (given.Count > MostRemembered)
                    given.Dequeue();
                yield return (search, next);
                continue;
            }

            long left = Math.Min(next.Ticks - now, deadline - clock.Elapsed ?? long.MaxValue);
            if (left <= 0)
                yield break;
            waiting(search, next, now);
            clock.Sleep((int)Math.Min(left / TimeSpan.TicksPerMillisecond + 1, LongestSleepMilliseconds));
        }
    }

    private static (EventKind, long, double, double) Identity(EventSearch search, Occurrence found) =>
        (found.Kind, found.Ticks, search.Observer.Place.Latitude[0], search.Observer.Place.Longitude[0]);

    /// <summary>The next new event of some searches, with the soonest last.</summary>
    private List<(int Search, Occurrence Event)> Plan(IReadOnlyList<EventSearch> searches, IEnumerable<int> chosen, long now)
    {
        HashSet<(EventKind, long, double, double)> known = [.. given];
        return [.. chosen
            .Select(index => (Search: index, Event: NextNew(searches[index])))
            .OrderByDescending(entry => (entry.Event.Ticks, entry.Search))];

        Occurrence NextNew(EventSearch search)
        {
            Occurrence next = search.Next(now);
            while (known.Contains(Identity(search, next)))
                next = search.Next(next.Ticks);
            return next;
        }
    }
}
