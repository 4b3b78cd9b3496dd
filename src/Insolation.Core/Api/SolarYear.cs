using Insolation.Events;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation;

/// <summary>The course of a year: its seasons, and the mean insolation above the atmosphere in W/m².</summary>
/// <remarks>The orbit is Earth unless given.</remarks>
public static class SolarYear
{
    private static readonly Bounds LongitudeBounds = new("SolarLongitude", -720, 720, "degrees"), YearBounds = new("Year", 2, 5999, "");

    /// <summary>The mean over one day and its night.</summary>
    /// <param name="latitude">From −90 to 90.</param>
    /// <param name="dayOfYear">In the calendar whose March equinox is day 80.</param>
    /// <param name="orbit">The planet.</param>
    /// <exception cref="InsolationException">A value is out of range.</exception>
    public static double DailyMean(double latitude, double dayOfYear, Orbit? orbit = null) =>
        Sun.DailyMeans([dayOfYear], [latitude], orbit).Values[0][0];

    /// <summary>The mean over the whole year at a latitude, or over the globe for null.</summary>
    /// <exception cref="InsolationException">The latitude is out of range.</exception>
    public static double AnnualMean(double? latitude, Orbit? orbit = null) => Mean(latitude, YearSpan.WholeYear, orbit ?? Orbit.Earth);

    /// <summary>The mean in time from one solar longitude forward to another.</summary>
    /// <param name="latitude">From −90 to 90, or null for the globe.</param>
    /// <param name="fromSolarLongitude">In degrees: 0 is the March equinox, and 90 the June solstice.</param>
    /// <param name="toSolarLongitude">Where it is the smaller, the season runs through the March equinox.</param>
    /// <param name="orbit">The planet.</param>
    /// <exception cref="InsolationException">A value is out of range, or the season is empty.</exception>
    public static double SeasonalMean(double? latitude, double fromSolarLongitude, double toSolarLongitude, Orbit? orbit = null)
    {
        orbit ??= Orbit.Earth;
        var span = YearSpan.Between(LongitudeBounds.Check(fromSolarLongitude), LongitudeBounds.Check(toSolarLongitude), false, orbit);
        return Mean(latitude, span, orbit);
    }

    /// <summary>The equinoxes, solstices, perihelion and aphelion that fall in a calendar year of UTC, in order of time.</summary>
    /// <returns>Their names are MarchEquinox, JuneSolstice, SeptemberEquinox, DecemberSolstice, Perihelion and Aphelion.</returns>
    /// <exception cref="InsolationException">The year is outside 2 to 5999, or the orbit is Bonan, which has no instants.</exception>
    public static IReadOnlyList<(string Name, DateTimeOffset Time)> Seasons(int year, Orbit? orbit = null)
    {
        var start = new DateTime((int)YearBounds.Check(year), 1, 1);
        IEnumerable<SeasonMark> marks = new Seasons(new(orbit ?? Orbit.Earth)).Between(start.Ticks, start.AddYears(1).Ticks);
        return [.. marks.Select(mark => (mark.Event, new DateTimeOffset(mark.UtcTicks!.Value, TimeSpan.Zero)))];
    }

    private static double Mean(double? latitude, YearSpan span, Orbit orbit) =>
        new SeasonalMeans().Over(new(orbit), latitude is { } given ? Bounds.Latitude.Check(given) : null, span).Insolation ?? 0;
}
