using System.Globalization;
using static System.FormattableString;

namespace Insolation.Reports;

/// <summary>Figures as a report says them.</summary>
internal static class Words
{
    internal const string NoValue = "–";

    internal static readonly string[] Months = [.. DateTimeFormatInfo.InvariantInfo.AbbreviatedMonthNames.Take(12)];

    /// <summary>Whole, but with a decimal where that would otherwise hide most of it.</summary>
    internal static string Amount(double? value) => value switch
    {
        null => NoValue,
        < 0.05 => "0",
        < 9.95 => Invariant($"{value:0.0}"),
        _ => Invariant($"{value:N0}"),
    };

    internal static string Percent(double? fraction) => fraction is null ? NoValue : Amount(100 * fraction) + "%";

    /// <summary>As in "tilted 35°, facing south-west (225°)".</summary>
    internal static string Orientation(Mount mount, double latitude)
    {
        if (mount is not FixedMount plane)
            return $"following the Sun on {(mount is DualAxisTracker ? "two axes" : "one axis")}";

        double azimuth = plane.AzimuthAt(latitude);
        string point = string.Join("-", AzimuthText.NearestPoint(azimuth).Select(InWords));
        string facing = Invariant($"facing {point} ({(int)(azimuth + 0.5) % 360}°)");
        return Math.Round(plane.Tilt) switch
        {
            0 => "level",
            90 => $"upright, {facing}",
            var whole => Invariant($"tilted {whole}°, {facing}"),
        };

        static string InWords(char letter) => letter switch { 'N' => "north", 'E' => "east", 'S' => "south", _ => "west" };
    }

    internal static string Coordinates(double latitude, double longitude)
    {
        double east = Math.IEEERemainder(longitude, 360);
        return Invariant($"{Math.Abs(latitude):0.###}° {(latitude < 0 ? "S" : "N")}, {Math.Abs(east):0.###}° {(east < 0 ? "W" : "E")}");
    }

    internal static string Capital(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);
}
