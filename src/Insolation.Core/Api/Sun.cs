using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>Where the Sun is: at one place and instant, or on a grid. Angles are in degrees, with north and east positive.</summary>
public static class Sun
{
    /// <summary>The Sun's position at one place and instant.</summary>
    /// <exception cref="InsolationException">The time is outside the years 1 to 6000.</exception>
    public static SunPosition Position(Location location, DateTimeOffset time) =>
        new(location.Compute(new PositionKernel(location.Orbit, location.Air, location.Skyline), time));

    /// <summary>The Sun's position for every combination of some instants, latitudes and longitudes.</summary>
    /// <param name="times">The instants.</param>
    /// <param name="latitudes">From −90 to 90.</param>
    /// <param name="longitudes">From −180 to 360.</param>
    /// <param name="altitude">In metres.</param>
    /// <param name="orbit">Earth unless given.</param>
    /// <param name="properties">Named as in Get-SolarPosition; Zenith, Azimuth and Insolation unless given.</param>
    /// <exception cref="InsolationException">A value is missing or out of range.</exception>
    public static SolarGrid Positions(
        IEnumerable<DateTimeOffset> times,
        IEnumerable<double> latitudes,
        IEnumerable<double> longitudes,
        double altitude = 0,
        Orbit? orbit = null,
        IEnumerable<string>? properties = null)
    {
        orbit ??= Orbit.Earth;
        var locations = new Locations(
            Checked(latitudes, Bounds.Latitude), Checked(longitudes, Bounds.Longitude), Bounds.Altitude.Check(altitude));
        var moments = new InstantMoments(new Instants(Some(times.Select(time => time.UtcTicks), "Time")), Zone.Utc);
        var sweep = new Sweep(new(orbit), moments, locations, new PositionKernel(orbit, Air.At(orbit, altitude, null, null)));
        int[] chosen = SolarGrid.Choose(PositionKernel.All, Some(properties ?? PositionKernel.Defaults, "Property"));
        return SolarGrid.Compute(sweep, chosen, null, new(null, altitude, Zone.Utc.Id, orbit.Name, orbit.Kyear), hasLongitude: true);
    }

    /// <summary>Daily means above the atmosphere for every combination of some days of the year and latitudes.</summary>
    /// <param name="daysOfYear">In the calendar whose March equinox is day 80.</param>
    /// <param name="latitudes">From −90 to 90.</param>
    /// <param name="orbit">Earth unless given.</param>
    /// <param name="properties">Named as in Get-DailyInsolation; Insolation unless given.</param>
    /// <exception cref="InsolationException">A value is missing or out of range.</exception>
    public static SolarGrid DailyMeans(
        IEnumerable<double> daysOfYear, IEnumerable<double> latitudes, Orbit? orbit = null, IEnumerable<string>? properties = null)
    {
        orbit ??= Orbit.Earth;
        var moments = new OrbitMoments(OrbitPoint.DayOfYear, Checked(daysOfYear, Bounds.DayOfYear), null);
        var sweep = new Sweep(new(orbit), moments, new Locations(Checked(latitudes, Bounds.Latitude), [0], 0), new DailyKernel(orbit));
        int[] chosen = SolarGrid.Choose(DailyKernel.All, Some(properties ?? DailyKernel.Defaults, "Property"));
        return SolarGrid.Compute(sweep, chosen, null, new(null, null, null, orbit.Name, orbit.Kyear), hasLongitude: false);
    }

    private static double[] Checked(IEnumerable<double> values, Bounds bounds) => Some(values.Select(bounds.Check), bounds.Name);

    private static T[] Some<T>(IEnumerable<T> values, string name) =>
        values.ToArray() is { Length: > 0 } some
            ? some
            : throw new InsolationException(ErrorIds.MissingValue, $"The {name} list is empty.");
}
