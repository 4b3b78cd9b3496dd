using Insolation.Time;
using static System.FormattableString;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>How far a file's daylight is from the Sun's.</summary>
/// <param name="Minutes">Positive where it comes later.</param>
/// <param name="IsSeasonal">Whether it is right in other months.</param>
/// <param name="Site">The site, as it was read.</param>
/// <param name="Time">One of its rows' times, as it was read.</param>
internal sealed record DaylightShift(double Minutes, bool IsSeasonal, WeatherSite Site, WeatherTime Time)
{
    /// <summary>The least shift that is reported: 45 minutes, less the error of the estimate.</summary>
    internal const double Least = 41;

    private const double Tolerance = 20;

    /// <summary>The warning, with the likely cause and its fix.</summary>
    internal string Describe(WeatherFormat format)
    {
        int rounded = Math.Max(45, (int)Math.Round(Math.Abs(Minutes) / 15) * 15);
        string amount = rounded < 120 ? Invariant($"{rounded} minutes") : Invariant($"{rounded / 60.0} hours");
        string way = Minutes > 0 ? "later" : "earlier", months = IsSeasonal ? " in part of the year" : "";
        return $"The measured daylight comes about {amount} {way} than the Sun's{months}. {Cause(format)}";
    }

    private string Cause(WeatherFormat format)
    {
        double offset = (double)Time.Offset / TicksPerMinute, length = (double)(Time.End - Time.Start) / TicksPerMinute;
        double longitude = Math.IEEERemainder(Site.Longitude!.Value, 360);
        if (IsSeasonal && IsNear(60))
        {
            string asTable = format == WeatherFormat.TOA5 ? ", with -Format Table" : "";
            string advice = Time.IsStated ? "The file says that it does not." : $"Give the zone's name in -TimeZone{asTable}.";
            return "The clock probably follows summer time. " + advice;
        }

        if (IsSeasonal && IsNear(-60))
            return "The clock probably keeps standard time all year. Give -TimeZone as a fixed offset.";

        // The Sun is four minutes later for each degree west, so the wrong sign makes it eight.
        if (Math.Abs(Minutes) > 90 && IsNear(8 * longitude) && !IsNear(-offset))
            return Invariant($"The longitude probably has the wrong sign: west is negative. Try -Longitude {-longitude}.");

        // Most zones are whole hours, so a half is named only where the estimate is close to it.
        double hours = Math.IEEERemainder(offset + Minutes, 24 * 60) / 60, half = Math.Round(hours * 2) / 2;
        string clock = CellText.ZoneOf(Math.Abs(hours - half) < 0.15 ? half : Math.Round(hours)).Id;
        string fix = Time.IsStated ? "Mend the zone that the file states" : $"Try -TimeZone {clock}";
        string stamp = Time.Interval switch
        {
            { Lead: 0 } when IsNear(length) => ", or -Stamp End with -Interval if each time ends its interval",
            { Lead: > 0 } when IsNear(-length) => ", or -Stamp Start with -Interval if each time starts its interval",
            _ => "",
        };
        string summer = IsNear(60) ? " (summer time, perhaps)" : "";
        return $"The times were read at {new Zone(new TimeSpan(Time.Offset)).Id}, and are probably at {clock}{summer}. {fix}{stamp}.";
    }

    private bool IsNear(double minutes) => Math.Abs(Math.IEEERemainder(Minutes - minutes, 24 * 60)) <= Tolerance;
}
