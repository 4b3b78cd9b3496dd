using System.Runtime.CompilerServices;
using Insolation.Time;

namespace Insolation.Orbits;

/// <summary>An orbit with the settings of one request. It fills a <see cref="SunTrack"/> for any kind of moment.</summary>
internal sealed record SunModel(Orbit Orbit)
{
    private const string UseAnOrbit = "use an orbit from Get-Orbit -Kyear, with -DayOfYear or -SolarLongitude.";

    private static readonly long FirstInstant = new DateTime(1, 1, 4).Ticks;
    private static readonly long EndOfEphemeris = new DateTime(6001, 1, 1).Ticks, EndOfCalendar = new DateTime(9999, 12, 28).Ticks;

    /// <summary>In W/m², at the semi-major axis.</summary>
    /// <exception cref="InsolationException">The model has a dated record, and so no one value.</exception>
    internal double SolarConstant { get => Irradiance is null ? field : throw NeedsDates(); init; } = Orbit.SolarConstant;

    /// <summary>A dated record that takes the place of <see cref="SolarConstant"/>.</summary>
    internal IrradianceSeries? Irradiance { get; init; }

    /// <summary>TT − UT1 in seconds, or null for the observed value.</summary>
    internal double? DeltaT { get; init; }

    /// <summary>UT1 − UTC in seconds.</summary>
    internal double Dut1 { get; init; }

    /// <summary>A table that takes the place of <see cref="Dut1"/>.</summary>
    internal ObservedDut1? Dut1Table { get; init; }

    internal bool NoEquationOfTime { get; init; }

    /// <summary>Ends work of any length on any thread, since all of it keeps asking where the Sun is.</summary>
    internal CancellationToken Cancellation { get; init; }

    /// <summary>Refuses a span of UTC ticks so near the ends of the calendar that some zone could not show it.</summary>
    [MethodImpl(Jit.Inline)]
    internal static void CheckCalendar(long earliest, long latest)
    {
        if (earliest < FirstInstant || latest >= EndOfCalendar)
            throw OffTheCalendar(isEarly: earliest < FirstInstant);
    }

    /// <summary>Refuses a span of UTC ticks that the model does not cover.</summary>
    internal void CheckSpan(long earliest, long latest)
    {
        CheckCalendar(earliest, latest);
        if (latest >= EndOfEphemeris && Orbit.Motion.IsPrecise)
        {
            throw InsolationException.Of(ErrorIds.TimeOutOfRange,
                $"The year {new DateTime(latest).Year} is after 6000, where Earth's ephemeris ends. Beyond it, {UseAnOrbit}");
        }

        Irradiance?.CheckSpan(earliest, latest);
    }

    /// <summary>Refuses a dated record for moments that belong to no year.</summary>
    internal void CheckUndated()
    {
        if (Irradiance is not null)
            throw NeedsDates();
    }

    /// <summary>Reads <see cref="SunTrack.Day"/>. The hour angles are those at longitude 0.</summary>
    internal void AtInstants(SunTrack track)
    {
        Cancellation.ThrowIfCancellationRequested();
        MeanHourAngles(track);
        Orbit.Motion.AtInstants(track, DeltaT);
        Complete(track, Irradiance is null ? SolarConstant : 1);
        (track.HasParallax, track.IsDated) = (Orbit.Motion.IsPrecise, true);
        for (int i = 0; Irradiance is not null && i < track.Count; i++)
            track.Flux[i] *= Irradiance.AtDay(track.Day[i]);
    }

    /// <summary>Reads <see cref="SunTrack.Day"/>, and fills only the mean Sun's hour angle at longitude 0.</summary>
    [MethodImpl(Jit.Hot)]
    internal void MeanHourAngles(SunTrack track)
    {
        int count = track.Count;
        VectorSpan utc = new(track.Day, count), ut1 = new(track.Argument, count);
        Lanes shift = Splat(Dut1 / J2000.SecondsPerDay);
        for (int i = 0; i < count; i += LaneCount)
            ut1[i] = utc[i] + shift;
        if (Dut1Table is { } table)
        {
            for (int i = 0; i < count; i++)
                track.Argument[i] = track.Day[i] + table.At(track.Day[i]) / J2000.SecondsPerDay;
        }

        Orbit.Motion.MeanHourAngles(track, DeltaT);
    }

    /// <summary>Reads <see cref="SunTrack.Argument"/>. A whole number is mean midnight at longitude 0, as in climlab.</summary>
    internal void AtDaysOfYear(SunTrack track)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes day = Load(track.Argument, i);
            Store(track.HourAngle, i, (day - Floor(day) - 0.5) * 360.0);
        }

        Orbit.Motion.AtDaysOfYear(track);
        Complete(track, SolarConstant);
    }

    /// <summary>Reads <see cref="SunTrack.Argument"/>. The hour angles mean nothing until <see cref="AtSolarTimes"/> sets them.</summary>
    internal void AtSolarLongitudes(SunTrack track)
    {
        Array.Clear(track.HourAngle, 0, track.Count);
        Orbit.Motion.AtSolarLongitudes(track);
        Complete(track, SolarConstant);
    }

    /// <summary>Reads <see cref="SunTrack.SolarTime"/>, and makes the hour angles of a filled track the site's own.</summary>
    internal static void AtSolarTimes(SunTrack track)
    {
        track.IsLocal = true;
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Lanes angle = (Load(track.SolarTime, i) - 12.0) * 15.0;
            SinCos(angle, out Lanes sin, out Lanes cos);
            Store(track.HourAngle, i, angle);
            Store(track.SinHourAngle, i, sin);
            Store(track.CosHourAngle, i, cos);
        }
    }

    private static InsolationException NeedsDates() => new(ErrorIds.ConflictingParameters,
        "SolarConstant is a dated series, but a day of the year, an angle or a mean over the orbit has no date. "
        + "Use -Time or -Date, or give SolarConstant as a number.");

    private static InsolationException OffTheCalendar(bool isEarly) => new(ErrorIds.TimeOutOfRange,
        (isEarly ? "The time is before 0001-01-04, where dates begin."
            : "The time is too late: Earth's ephemeris ends with the year 6000, and dates on other orbits with 9999-12-27.")
        + $" Is it an unset value? If not, {UseAnOrbit}");

    private void Complete(SunTrack track, double solarConstant)
    {
        track.HasParallax = track.IsLocal = track.IsDated = false;
        if (NoEquationOfTime)
            Array.Clear(track.EquationOfTime, 0, track.Count);

        SunTrack.Loops.Complete(track, solarConstant * Orbit.SemiMajorAxis * Orbit.SemiMajorAxis);
        if (track.Detailed)
            CompleteAngles(track);
    }

    [MethodImpl(Jit.Hot)]
    private static void CompleteAngles(SunTrack track)
    {
        for (int i = 0; i < track.Count; i += LaneCount)
        {
            Store(track.Declination, i, Atan2(Load(track.SinDeclination, i), Load(track.CosDeclination, i)));
            Store(track.SolarLongitude, i, Wrap360(Load(track.SolarLongitude, i)));
            Store(track.RightAscension, i, Wrap360(Load(track.RightAscension, i)));
            if (track.WithAnomalies)
            {
                Store(track.MeanAnomaly, i, Wrap360(Load(track.MeanAnomaly, i)));
                Store(track.TrueAnomaly, i, Wrap360(Load(track.TrueAnomaly, i)));
            }
        }
    }
}
