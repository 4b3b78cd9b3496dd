using Insolation.Orbits;

namespace Insolation.Radiation;

/// <summary>A part of the year, or more than one year.</summary>
/// <param name="From">A day of the year, or a solar longitude in degrees.</param>
/// <param name="Length">In the same unit, and positive.</param>
/// <param name="InDays">Which of the two units it is.</param>
internal readonly record struct YearSpan(double From, double Length, bool InDays)
{
    internal static YearSpan WholeYear => new(0, 360, false);

    /// <summary>From one point forward to another, past the year's end where the second is the smaller.</summary>
    internal static YearSpan Between(double from, double to, bool inDays, Orbit orbit)
    {
        double year = inDays ? orbit.DaysPerYear : 360, length = to - from;
        if (length < 0)
            length -= Math.Floor(length / year) * year;

        if (length > year * 1e-12)
            return new(from, length, inDays);

        string name = inDays ? "DayOfYear" : "SolarLongitude";
        const string Fix = "Leave both out for the whole year, or use Get-DailyInsolation for one day.";
        throw InsolationException.Of(ErrorIds.InvalidRange,
            $"From{name} {from} and To{name} {to} are the same point of the year, so the span is empty. {Fix}");
    }
}
