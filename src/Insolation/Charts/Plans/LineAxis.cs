using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Plans;

/// <summary>Picks the dimension along which lines run.</summary>
internal static class LineAxis
{
    internal static Dimension OfProfile(TableDimensions all) => all.Latitude.Count > 1
        ? all.Latitude
        : throw ChartError.DoesNotFit(
            $"A profile runs along latitude, and the input has {all.Latitude.Count}.", "Give a range such as -Latitude '-90..90 by 1'.");

    internal static Dimension OfSeries(TableDimensions all) => Find(all) ?? throw ChartError.DoesNotFit(
        "The input has one time and one place, so there is no line to draw.",
        "Give a series, such as -DayOfYear '1..365', -Date with -End, or a range of -Latitude or -Kyear.");

    /// <summary>Time where it varies, unless something else has far more steps. Null where nothing varies.</summary>
    internal static Dimension? Find(TableDimensions all)
    {
        Dimension? time = all.Times.Count > 1 ? Longest(all.Times.Timeline, all.Kyear) : Longest(all.Kyear);
        Dimension? other = Longest([all.Longitude, all.Latitude, .. all.Settings, .. all.TrackerSettings]);
        if (time?.Count <= ChartLimits.Lines && other?.Count > ChartLimits.Lines && all.IsLattice)
            return other;
        return time ?? other ?? Longest(all.Times.Day);
    }

    private static Dimension? Longest(params Dimension[] dimensions) =>
        dimensions.Where(dimension => dimension.Count > 1).OrderByDescending(dimension => dimension.Count).FirstOrDefault();
}
