using Insolation.Orbits;

namespace Insolation.Events;

/// <summary>An event at a UTC tick that includes the search's offset, with the Sun's angles at that tick in degrees.</summary>
internal readonly record struct Occurrence(EventKind Kind, long Ticks, double Elevation, double Azimuth);

/// <summary>Looks for some kinds of event at one place.</summary>
internal sealed class EventSearch
{
    /// <summary>A search for the next event starts with a day's worth of strides, and doubles up to a month's.</summary>
    private const long FirstStrides = 24, MostStridesAtOnce = 768;

    /// <summary>Some 2,000 Earth years. It only limits orbits with a million days in their year.</summary>
    private const double MostStrides = 2e7;

    private static readonly long Earliest = new DateTime(1, 1, 2).Ticks, Latest = new DateTime(9999, 12, 30).Ticks;

    private readonly CrossingFinder finder;
    private readonly EventKind[] kinds;
    private readonly SkyCurve[] curves;
    private readonly int[] curveOfKind;
    private readonly long offset;

    /// <param name="finder">Does the work, and may be shared with other searches.</param>
    /// <param name="observer">The place.</param>
    /// <param name="kinds">The events that count.</param>
    /// <param name="offset">Ticks to add to the time of each.</param>
    internal EventSearch(CrossingFinder finder, Observer observer, EventKind[] kinds, long offset = 0)
    {
        (this.finder, Observer, this.kinds, this.offset) = (finder, observer, kinds, offset);
        List<SkyCurve> distinct = [];
        curveOfKind = new int[kinds.Length];
        for (int i = 0; i < kinds.Length; i++)
        {
            SkyCurve curve = kinds[i].CurveFor(observer);
            if (!distinct.Contains(curve))
                distinct.Add(curve);
            curveOfKind[i] = distinct.IndexOf(curve);
        }

        curves = [.. distinct];
    }

    internal Observer Observer { get; }

    private SunModel Model => Observer.Model;

    /// <summary>The events from one UTC tick to another, both included and before the offset is added, in time order.</summary>
    internal List<Occurrence> Between(long first, long last)
    {
        Model.CheckSpan(first, last);
        List<Occurrence> found = Unshifted(first, last);
        for (int i = 0; i < found.Count; i++)
            found[i] = Shifted(found[i]);
        return found;
    }

    /// <summary>The first event whose shifted time is after an instant.</summary>
    internal Occurrence Next(long ticks) => Nearest(ticks, 1);

    /// <summary>The last event whose shifted time is before an instant.</summary>
    internal Occurrence Previous(long ticks) => Nearest(ticks, -1);

    /// <summary>Searches for two years and two days of the planet: by then the Sun has been everywhere that it goes.</summary>
    private Occurrence Nearest(long ticks, int sense)
    {
        double reach = Math.Min(2 * (Model.Orbit.DaysPerYear + 1) * Model.Orbit.SolarDay.Ticks, MostStrides * Observer.Stride);
        long origin = ticks - offset;
        for (long done = 0, strides = FirstStrides; done < reach; strides = Math.Min(2 * strides, MostStridesAtOnce))
        {
            long near = origin + sense * (done + 1);
            done += strides * Observer.Stride;
            long far = origin + sense * done;
            Model.CheckSpan(near, near);
            List<Occurrence> found = sense > 0 ? Unshifted(near, Math.Min(far, Latest)) : Unshifted(Math.Max(far, Earliest), near);
            if (found.Count > 0)
                return Shifted(found[sense > 0 ? 0 : found.Count - 1]);
        }

        throw NoSuchEvent(reach / TimeSpan.TicksPerDay, sense > 0 ? "after" : "before");
    }

    private InsolationException NoSuchEvent(double days, string side)
    {
        string wanted = string.Join(" or ", kinds.Select(kind => kind.Name));
        FormattableString what = $"There is no {wanted} at latitude {Observer.Place.Latitude[0]} in the {days:N0} days {side} that time";
        if (kinds[0].FollowsSkyline && Observer.Skyline is not null)
            return InsolationException.Of(ErrorIds.NoSuchEvent, $"{what}: the Sun does not cross the skyline. Check the Horizon.");

        string angle = kinds[0].Passage == Passage.Bearing ? "azimuth" : "elevation";
        return InsolationException.Of(ErrorIds.NoSuchEvent,
            $"{what}: the Sun does not pass {angle} {kinds[0].Degrees:0.####} there. Choose another event or angle.");
    }

    private List<Occurrence> Unshifted(long first, long last)
    {
        List<Occurrence> found = [];
        foreach (Crossing crossing in finder.Find(Observer, curves, first, last))
        {
            for (int i = 0; i < kinds.Length; i++)
            {
                if (curveOfKind[i] == crossing.Curve && kinds[i].Includes(crossing))
                    found.Add(new(kinds[i], crossing.Ticks, crossing.Elevation, crossing.Azimuth));
            }
        }

        return found;
    }

    private Occurrence Shifted(Occurrence found)
    {
        long ticks = found.Ticks + offset;
        Model.CheckSpan(ticks, ticks);
        if (offset == 0)
            return found;
        (double elevation, double azimuth) = finder.Position(Observer, ticks);
        return new(found.Kind, ticks, elevation, azimuth);
    }
}
