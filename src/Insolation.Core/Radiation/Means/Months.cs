using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Radiation;

/// <summary>What stays the same about a month from one orbit to another.</summary>
internal enum MonthKind
{
    /// <summary>Its days, counted from the March equinox.</summary>
    FixedLength,

    /// <summary>The solar longitudes at which it starts and ends today.</summary>
    FixedAngle,
}

/// <summary>The twelve months of a calendar, laid on an orbit.</summary>
/// <remarks>
/// A model's year has the March equinox at noon on 21 March. A real calendar stands for its mean year, in which February takes the
/// odd quarter of a day and the equinox is day 80.0, as for a day of the year.
/// </remarks>
internal sealed class Months
{
    private const int CommonYear = 2001;

    private readonly CalendarSystem calendar;

    /// <summary>In days from the start of the year.</summary>
    private readonly double equinox;

    /// <summary>Thirteen of each: the start of every month, and the end of the year.</summary>
    private readonly double[] days = new double[13], longitudesToday;

    internal Months(CalendarSystem calendar, MonthKind kind)
    {
        (this.calendar, Kind) = (calendar, kind);
        double leap = calendar.IsModel ? 0 : Orbit.Earth.DaysPerYear - 365;
        for (int month = 1; month <= 12; month++)
            days[month] = days[month - 1] + calendar.DaysInMonth(CommonYear, month) + (month == 2 ? leap : 0);
        equinox = calendar.IsModel ? days[2] + 20.5 : Motion.EquinoxDay - 1;
        longitudesToday = LongitudesOnFixedDays(Orbit.Earth);
    }

    internal MonthKind Kind { get; }

    /// <summary>What all orbits share: days from the start of the year, or solar longitudes, by the kind.</summary>
    internal double[] Bounds => Kind == MonthKind.FixedLength ? days : longitudesToday;

    /// <summary>Each month as solar longitudes, and how many of the calendar's days it lasts.</summary>
    internal (YearSpan Span, double Days)[] On(Orbit orbit)
    {
        if (!orbit.IsEarthLike)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"Months need Earth's day and year, which {Printable.Quote(orbit.Name)} has not. " +
                "Give -FromSolarLongitude and -ToSolarLongitude for each part of its year.");
        }

        double[] longitudes = Kind == MonthKind.FixedLength ? LongitudesOnFixedDays(orbit) : longitudesToday;
        var months = new (YearSpan, double)[12];
        for (int i = 0; i < months.Length; i++)
        {
            double length = Kind == MonthKind.FixedLength ? days[i + 1] - days[i] : DaysBetween(orbit, longitudes[i], longitudes[i + 1]);
            months[i] = (new(longitudes[i], longitudes[i + 1] - longitudes[i], InDays: false), length);
        }

        return months;
    }

    private double DaysBetween(Orbit orbit, double from, double to)
    {
        double years = (orbit.Motion.DayOfYearAt(to) - orbit.Motion.DayOfYearAt(from)) / orbit.DaysPerYear;
        return (years - Math.Floor(years)) * (calendar.DaysPerYear ?? orbit.DaysPerYear);
    }

    /// <summary>The Sun's longitude at each bound, rising from below 0.</summary>
    private double[] LongitudesOnFixedDays(Orbit orbit)
    {
        var track = new SunTrack(12) { Count = 12, Detailed = true };
        for (int i = 0; i < track.Count; i++)
            track.Argument[i] = Motion.EquinoxDay + (days[i] - equinox) * orbit.DaysPerYear / days[12];
        new SunModel(orbit).AtDaysOfYear(track);

        double[] longitudes = new double[13];
        for (int i = 0; i < track.Count; i++)
            longitudes[i] = track.SolarLongitude[i] - (days[i] < equinox ? 360 : 0);
        longitudes[12] = longitudes[0] + 360;
        return longitudes;
    }
}
