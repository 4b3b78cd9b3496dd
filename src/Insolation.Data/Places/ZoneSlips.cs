using Insolation.Time;
using static System.FormattableString;

namespace Insolation.Data.Places;

/// <summary>Notices a typed zone that is far from a site's solar time, where one slip of the user's would explain it.</summary>
/// <remarks>A clock's lead is how many hours its standard time is ahead of mean solar time. No table of places is loaded.</remarks>
internal static class ZoneSlips
{
    /// <summary>Western China's clocks lead by 3 hours, as Nome's do in summer.</summary>
    private const double GreatestRealLead = 3.25;

    /// <summary>No real clock lags by much over an hour, so an offset with the wrong sign shows sooner on this side.</summary>
    private const double LeastRealLead = -1.75;

    private const double LeastUsualLead = -1.25, GreatestUsualLead = 2.5;
    private const double SouthernmostTown = -56, NorthernmostTown = 79;
    private const string EtcPrefix = "Etc/GMT";

    private static readonly long January = new DateTime(2026, 1, 15).Ticks, July = new DateTime(2026, 7, 15).Ticks;

    /// <summary>A warning with the fix, or null. UTC is always fine, as is Antarctica, whose stations keep any time.</summary>
    internal static string? Check(Zone zone, double latitude, double longitude)
    {
        var offset = new TimeSpan(Math.Min(zone.OffsetAt(January), zone.OffsetAt(July)));
        double hours = offset.TotalHours, east = longitude > 180 ? longitude - 360 : longitude, lead = Lead(hours, east);
        bool isEtc = zone.Id.StartsWith(EtcPrefix, StringComparison.OrdinalIgnoreCase), isOffset = isEtc || zone.Id[0] is '+' or '-';
        bool isFar = lead > GreatestRealLead || lead < (isOffset ? LeastRealLead : -GreatestRealLead);
        if (!isFar || IsUtc(zone) || zone.Id.StartsWith("Antarctica/", StringComparison.OrdinalIgnoreCase))
            return null;

        List<string> fixes = [];
        if (isOffset && IsUsual(-hours, east))
            fixes.Add(isEtc ? EtcFix(zone, offset) : $"The offset may have the wrong sign: give -TimeZone {new Zone(-offset).Id}.");
        if (longitude <= 180 && IsUsual(hours, -east))
        {
            // A minus sign is more often lost than added.
            string fix = Invariant($"The longitude may have the wrong sign, as west is negative: give -Longitude {-east}.");
            fixes.Insert(east > 0 && !isEtc ? 0 : fixes.Count, fix);
        }

        if (east is >= SouthernmostTown and <= NorthernmostTown && IsUsual(hours, latitude))
            fixes.Add(Invariant($"The coordinates may be swapped: give -Latitude {east} -Longitude {latitude}."));
        return fixes.Count == 0
            ? null
            : Invariant($"TimeZone {zone.Id} is {Math.Abs(lead):0.#} hours from solar time at latitude {latitude}, longitude {longitude}. ")
                + string.Join(" ", fixes);
    }

    /// <summary>The date line bends: Samoa and Kiribati lie east of the 180th meridian, and the last Aleutians west of it.</summary>
    private static double Lead(double offsetHours, double longitude)
    {
        bool isAcrossEastward = offsetHours >= 12 && longitude < -140, isAcrossWestward = offsetHours == -10 && longitude > 170;
        return offsetHours - longitude / 15 + (isAcrossEastward ? -24 : 0) + (isAcrossWestward ? 24 : 0);
    }

    private static bool IsUsual(double offsetHours, double longitude) =>
        Lead(offsetHours, longitude) is >= LeastUsualLead and <= GreatestUsualLead;

    private static bool IsUtc(Zone zone) => zone.OffsetAt(January) == 0 && zone.OffsetAt(July) == 0;

    private static string EtcFix(Zone zone, TimeSpan offset) =>
        $"{zone.Id} means UTC{new Zone(offset).Id}, since these names reverse the sign: give -TimeZone {new Zone(-offset).Id}.";
}
