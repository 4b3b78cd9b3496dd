using Insolation.Events;

namespace Insolation;

/// <summary>What happens in the sky each day. Sunrise and sunset follow a skyline; the others do not.</summary>
public enum SunEventKind
{
    /// <summary>The hour angle is 180°.</summary>
    SolarMidnight,

    /// <summary>The Sun's centre rises through −18°.</summary>
    AstronomicalDawn,

    /// <summary>It rises through −12°.</summary>
    NauticalDawn,

    /// <summary>It rises through −6°.</summary>
    CivilDawn,

    /// <summary>The Sun's upper limb appears.</summary>
    Sunrise,

    /// <summary>The hour angle is 0°.</summary>
    SolarNoon,

    /// <summary>The Sun's upper limb disappears.</summary>
    Sunset,

    /// <summary>The Sun's centre sinks through −6°.</summary>
    CivilDusk,

    /// <summary>It sinks through −12°.</summary>
    NauticalDusk,

    /// <summary>It sinks through −18°.</summary>
    AstronomicalDusk,
}

/// <summary>Finds sunrise, sunset, twilight and noon, to a millisecond. Times come with the offset of the time that was given.</summary>
public static class SunEvents
{
    [ThreadStatic]
    private static CrossingFinder? threadFinder;

    private static CrossingFinder Finder => threadFinder ??= new();

    /// <summary>Every event of some kinds from one instant to another, both included, in order of time.</summary>
    /// <param name="location">The place.</param>
    /// <param name="from">The first instant.</param>
    /// <param name="to">The last instant.</param>
    /// <param name="kinds">Sunrise and sunset unless given.</param>
    /// <exception cref="InsolationException">The span runs backward, or is outside the years 1 to 6000.</exception>
    public static IReadOnlyList<(SunEventKind Kind, DateTimeOffset Time)> Between(
        Location location, DateTimeOffset from, DateTimeOffset to, params SunEventKind[] kinds)
    {
        if (to < from)
            throw InsolationException.Of(ErrorIds.InvalidRange, $"The span ends at {to:u}, before it starts at {from:u}. Swap the two.");

        SunEventKind[] wanted = kinds.Length == 0 ? [SunEventKind.Sunrise, SunEventKind.Sunset] : [.. kinds.Distinct()];
        EventKind[] searched = Array.ConvertAll(wanted, KindOf);
        return new EventSearch(Finder, location.Observer, searched)
            .Between(from.UtcTicks, to.UtcTicks)
            .ConvertAll(found => (wanted[Array.IndexOf(searched, found.Kind)], TimeOf(found, from.Offset)));
    }

    /// <summary>The first event of a kind after an instant. Near a pole it may be months away.</summary>
    /// <exception cref="InsolationException">The event never comes at that place, or the time is outside the years 1 to 6000.</exception>
    public static DateTimeOffset Next(Location location, DateTimeOffset after, SunEventKind kind) =>
        TimeOf(new EventSearch(Finder, location.Observer, [KindOf(kind)]).Next(after.UtcTicks), after.Offset);

    /// <summary>Whether an instant lies between a sunrise and the following sunset.</summary>
    /// <exception cref="InsolationException">The time is outside the years 1 to 6000.</exception>
    public static bool IsDaylight(Location location, DateTimeOffset time)
    {
        Observer observer = location.Observer;
        observer.Model.CheckSpan(time.UtcTicks, time.UtcTicks);
        return Finder.IsAbove(observer, observer.Horizon(), time.UtcTicks);
    }

    private static EventKind KindOf(SunEventKind kind) =>
        Array.Find(EventKind.Named, each => each.Name == kind.ToString())
        ?? throw InsolationException.Of(ErrorIds.ValueOutOfRange, $"{kind} is not a SunEventKind.");

    private static DateTimeOffset TimeOf(Occurrence found, TimeSpan offset) => new(found.Ticks + offset.Ticks, offset);
}
