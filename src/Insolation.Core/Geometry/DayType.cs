namespace Insolation.Geometry;

/// <summary>What the Sun does on a day, by the names that rows carry.</summary>
internal static class DayType
{
    internal const string Normal = nameof(Normal), PolarDay = nameof(PolarDay), PolarNight = nameof(PolarNight);

    /// <summary>From the hour angle of sunset, in degrees.</summary>
    internal static string Of(double sunsetHourAngle) => sunsetHourAngle >= 180 ? PolarDay : sunsetHourAngle <= 0 ? PolarNight : Normal;
}
