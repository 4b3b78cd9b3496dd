using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>Fits an orbit to the year of a climate model's calendar, so that dates do not drift against the seasons.</summary>
internal static class ModelYear
{
    /// <summary>The model with a year of the calendar's length, and its March equinox at noon UTC on 21 March of the timeline.</summary>
    /// <returns>The model itself for a real calendar, or for none.</returns>
    internal static SunModel Fit(SunModel model, CalendarSystem? calendar)
    {
        if (calendar is not { IsModel: true })
            return model;
        return model.Irradiance is null ? model with { Orbit = Fit(model.Orbit, calendar) } : throw new InsolationException(
            ErrorIds.ConflictingParameters, $"SolarConstant is a series of real dates, which {calendar.Name} lacks. Give a number.");
    }

    private static Orbit Fit(Orbit orbit, CalendarSystem calendar)
    {
        if (!orbit.IsEarthLike || orbit.Method is null)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"The {calendar.Name} calendar needs a Kepler orbit with Earth's day and year, " +
                $"which {Printable.Quote(orbit.Name)} is not. Leave out -Calendar.");
        }

        var equinox = new SunTrack(1) { Count = 1, Detailed = true, WithAnomalies = true };
        new SunModel(orbit).AtSolarLongitudes(equinox);
        var noon = new DateTimeOffset(calendar.ToTimeline(2000, 3, 21).AddHours(12), TimeSpan.Zero);
        return orbit.With(daysPerYear: calendar.DaysPerYear, epoch: noon, meanAnomalyAtEpoch: equinox.MeanAnomaly[0]);
    }
}
