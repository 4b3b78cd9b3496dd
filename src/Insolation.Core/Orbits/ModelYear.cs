using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>Fits an orbit to the year of a climate model's calendar, so that dates do not drift against the seasons.</summary>
internal static class ModelYear
{
    /// <summary>The orbit with a year of the calendar's length, and its March equinox at noon UTC on 21 March of the timeline.</summary>
    /// <returns>The orbit itself for a real calendar.</returns>
    internal static Orbit Fit(Orbit orbit, CalendarSystem calendar)
    {
        if (calendar.DaysPerYear is not { } days)
            return orbit;
        if (!orbit.IsEarthLike || orbit.Method is null)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"The {calendar.Name} calendar needs a Kepler orbit with Earth's day and year, which {Printable.Quote(orbit.Name)} is not. " +
                "Leave out -Calendar.");
        }

        var equinox = new SunTrack(1) { Count = 1, Detailed = true, WithAnomalies = true };
        new SunModel(orbit).AtSolarLongitudes(equinox);
        var noon = new DateTimeOffset(calendar.ToTimeline(2000, 3, 21).AddHours(12), TimeSpan.Zero);
        return orbit.With(daysPerYear: days, epoch: noon, meanAnomalyAtEpoch: equinox.MeanAnomaly[0]);
    }
}
