using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Grids;

namespace Insolation.Charts.Plans;

/// <summary>Picks the chart that fits a table, from the dimensions in which its rows differ.</summary>
internal sealed class KindSuggestion(TableDimensions all, MeasureChoice choice)
{
    /// <summary>Up to this many latitudes or days are drawn as lines, and more as contours.</summary>
    private const int FewLevels = 8;

    /// <summary>A plane of no more points than this reads better as lines.</summary>
    private const int FewPoints = 25;

    /// <summary>Two months of days, or five years of months.</summary>
    private const int FewBars = 62;

    private const int LongestMonth = 31;

    private readonly ChartTable table = all.Table;

    private int MomentCount => Math.Max(all.Times.Count, all.Kyear.Count);

    private bool IsOnePlace => all.Latitude.Count < 2 && all.Longitude.Count < 2 && all.Site.Count < 2;

    /// <param name="isForTerminal">There the day's curve says more than the Sun's path, unless there is shade.</param>
    internal ChartKind Find(bool isForTerminal)
    {
        if (table.Shade.IsGiven || FitsSunPathUnderShade())
            return ChartKind.SunPath;
        if (FitsOrientation())
            return ChartKind.Orientation;
        if (FitsMap())
            return ChartKind.Map;
        if (all.Latitude.Count > FewLevels && MomentCount > FewLevels && all.Longitude.Count < 2 && all.Site.Count < 2)
            return ChartKind.Contour;
        if (FitsBars())
            return ChartKind.Bar;
        if (FitsProfile())
            return ChartKind.Profile;
        if (FitsCarpet())
            return ChartKind.Carpet;
        if (HasTooManyDaysForLines())
            return ChartKind.Contour;
        return ShowsPositions() && all.Times.IsOverlaid && (!isForTerminal || table.Shade.IsInRows) ? ChartKind.SunPath : ChartKind.Line;
    }

    private bool ShowsPositions() =>
        choice.IsDefault && SunPathChart.HasAngles(table) && !table.Has("Global") && !table.Has("GHI") && all.Event.Count == 0;

    private bool FitsSunPathUnderShade() => table.Shade.IsInRows && IsOnePlace && all.Times.HasHours && ShowsPositions();

    private bool FitsOrientation()
    {
        (long tilts, long azimuths) = (all.Tilt.Count, all.SurfaceAzimuth.Count);
        bool isPlane = tilts > 2 && azimuths > 2 && (tilts * azimuths > FewPoints || table.IsTotals);
        return isPlane && IsOnePlace && !choice.HasSeveralAsked && all.AreCrossed(all.Tilt, all.SurfaceAzimuth);
    }

    private bool FitsMap()
    {
        (long latitudes, long longitudes) = (all.Latitude.Count, all.Longitude.Count);
        return MomentCount == 1 && latitudes > 2 && longitudes > 2 && latitudes * longitudes > FewPoints && all.IsLattice;
    }

    /// <summary>A few amounts of energy, by period or by name. Along a tilt or a latitude they make a curve.</summary>
    private bool FitsBars()
    {
        if (!(table.IsTotals || (all.Times.IsMonthly && !all.Times.HasHours)) || table.Count > FewBars)
            return false;
        bool isSweep = all.Times.Count < 2 && !BarChart.HasNamedRows(all) && LineAxis.Find(all) is { Count: > 2 };
        return !isSweep && choice.All().All(measure => measure.Unit == Quantity.Energy);
    }

    private bool FitsProfile() =>
        all.Latitude.Count > Math.Max(MomentCount, 1) && (all.Latitude.Count >= all.Longitude.Count || !all.IsLattice);

    /// <summary>Months of real weather are too ragged for a line.</summary>
    private bool FitsCarpet()
    {
        bool isOneSurface = !all.Tilt.Varies && !all.SurfaceAzimuth.Varies && !all.Mount.Varies;
        bool isLong = all.Times.HasHours && all.Times.Day.Count > LongestMonth;
        return table.IsWeather && isLong && IsOnePlace && isOneSurface && !choice.HasSeveralAsked;
    }

    private bool HasTooManyDaysForLines()
    {
        int lines = Math.Max(all.Times.IsOverlaid ? all.Times.Day.Count : 0, Math.Min(all.Kyear.Count, all.Times.Count));
        bool isMonthByKyear = all.Times.IsMonthly && all.Times.Count > FewLevels && all.Kyear.Count > ChartLimits.Lines;
        return all.Latitude.Count < 2 && (lines > ChartLimits.Lines || isMonthByKyear);
    }
}
