using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>Finds the columns that a long input has shown to be of no use, so that they need not be kept for millions of rows.</summary>
internal static class SpareColumns
{
    /// <summary>An input with this many rows is taken to go on as it began.</summary>
    internal const int LongInput = 100_000;

    private static readonly string[] BesideInstants = ["Elevation", "DayOfYear", "SolarLongitude", "TrueAnomaly", "Declination"];

    internal static IEnumerable<string> Of(ChartTable table, string[]? asked)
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

        return spare.Except(asked ?? [], StringComparer.OrdinalIgnoreCase);
    }
}
