using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>Says which properties of the rows a chart keeps. The others are never read, which saves time and memory.</summary>
/// <param name="table">Has the rows so far.</param>
/// <param name="asked">The properties to draw, or null for those that are drawn by default.</param>
/// <param name="kind">The chart that was asked for, if one was.</param>
internal sealed class WantedColumns(ChartTable table, string[]? asked, ChartKind? kind)
{
    /// <summary>An input with this many rows is taken to go on as it began.</summary>
    internal const int LongInput = 100_000;

    /// <summary>What says where and when a row is, what it was computed for, and where it is dark.</summary>
    private static readonly string[] Context =
    [
        .. PropertyReader.Labels, .. RowCalendar.Properties, "Latitude", "Longitude", "Altitude", "Kyear",
        "DayOfYear", "SolarTime", "SolarLongitude", "TrueAnomaly", "Declination", "Days", "Coverage", "IsTypicalYear", "IsClearSky",
        "Pressure", "Tilt", "SurfaceAzimuth", "AxisTilt", "AxisAzimuth", "MaxAngle", "GroundCoverageRatio",
        "Azimuth", "Elevation", "Zenith", "Insolation", "DaylightHours", "GHI",
    ];

    private static readonly string[] OfSunlit = ["SunlitFraction", "Shaded", "AngleOfIncidence", "DNI", "DirectNormal", "Elevation"];
    private static readonly string[] BesideInstants = ["Elevation", "DayOfYear", "SolarLongitude", "TrueAnomaly", "Declination"];

    private readonly HashSet<string> wanted = new([.. Context, .. asked ?? Measures.Defaults], StringComparer.OrdinalIgnoreCase);

    internal bool IsAsked(string name) => asked?.Contains(name, StringComparer.OrdinalIgnoreCase) is true;

    internal bool Has(string name) => wanted.Contains(name) || IsNeeded(name) || (asked is null && Measures.IsTotal(name));

    /// <summary>Keeps more of rows with these properties, if they are not this module's own or were cut down.</summary>
    internal void WidenFor(IEnumerable<string?> names)
    {
        if (asked is null && !names.Intersect(Measures.Defaults).Any())
            wanted.UnionWith(Measures.Properties);
    }

    /// <summary>The columns that a long input has shown to be of no use, so that they need not be kept for millions of rows.</summary>
    internal string[] FindSpare()
    {
        List<string> spare = [];
        if (asked is null)
        {
            // Only the first default set is drawn, but these two also show where it is dark.
            IEnumerable<string[]> laterSets = Measures.DefaultSets.SkipWhile(set => !set.Any(table.Has)).Skip(1);
            spare.AddRange(laterSets.SelectMany(set => set).Except(["DaylightHours", "GHI"]));
        }

        if (table.Has("Zenith") && !table.Any("Time", double.IsNaN))
        {
            spare.AddRange(BesideInstants);
            if (table.Any("SolarTime", hour => !ChartTime.IsWholeSecond(hour)))
                spare.Add("SolarTime");
        }

        return [.. spare.Where(name => !IsNeeded(name))];
    }

    private bool IsNeeded(string name) => IsAsked(name) || (kind == ChartKind.Sunlit && OfSunlit.Contains(name));
}
