using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>The values of -Kind.</summary>
internal enum ChartKind
{
    Line,
    Profile,
    Contour,
    SunPath,
    Map,
}

/// <summary>Picks the chart that fits a table, from the dimensions in which its rows differ.</summary>
internal static class ChartPlan
{
    /// <summary>Up to this many latitudes or days are drawn as lines, and more as contours.</summary>
    private const int FewLevels = 8;

    /// <summary>The figure.</summary>
    /// <param name="table">The input.</param>
    /// <param name="properties">What to draw, or null for the input's main quantity.</param>
    /// <param name="kind">Null for the one that fits.</param>
    /// <param name="title">Null for one that says what is drawn.</param>
    /// <param name="allowsSky">Whether a sun path can be drawn.</param>
    internal static Figure Make(Table table, string[]? properties, ChartKind? kind, string? title, bool allowsSky)
    {
        if (table.Count == 0)
            throw new InsolationException(CmdletErrorIds.NothingToChart, "There is nothing to draw. Pipe in rows, orbits or a grid, such as those of Get-DailyInsolation.");

        var all = new Dimensions(table);
        kind ??= Fitting(table, all, allowsSky && properties is null);
        Figure figure = kind switch
        {
            ChartKind.SunPath => SunPathChart.Make(table, all, properties),
            ChartKind.Map => SurfaceChart.Map(table, all, Single(table, properties)),
            ChartKind.Contour => SurfaceChart.Contour(table, all, Single(table, properties)),
            _ => LineChart.Make(table, all, kind == ChartKind.Profile ? ProfileAxis(all) : LineAxis(all), Measure.Choose(table, properties), properties is null),
        };
        figure.Title = title is null ? figure.Title : Words.Clean(title);
        figure.Subtitle = Words.List([all.Shared, figure.Subtitle], " · ");
        return figure;
    }

    internal static InsolationException Misfit(FormattableString message) => InsolationException.Of(CmdletErrorIds.ChartDoesNotFit, message);

    /// <summary>What a chart of some measures is about, to start its title.</summary>
    internal static string Subject(Table table, Dimensions all, Measure[] measures) => measures[0].Property switch
    {
        "Global" => "Clear-sky insolation",
        "Tilted" when measures.Length == 1 => "Clear-sky insolation on a tilted surface",
        "Energy" when table.Offered.Contains("Peak") => "Clear-sky energy of the day",
        "Insolation" when measures.Length == 1 => (all.AtInstants || all.Period.Varies ? "Insolation"
            : (all.Period.Count == 0 ? "Daily mean" : Dimensions.Constant(all.Period)) + " insolation") + " at the top of the atmosphere",
        _ when measures.Length > 1 && Array.TrueForAll(measures, measure => measure.IsElement) => "Orbital elements",
        _ => Words.List(measures.Take(Math.Max(1, measures.Length - 1)).Select((measure, i) => i == 0 ? measure.Name : Words.Lower(measure.Name)))
            + (measures.Length > 1 ? " and " + Words.Lower(measures[measures.Length - 1].Name) : ""),
    };

    private static ChartKind Fitting(Table table, Dimensions all, bool allowsSky)
    {
        int latitudes = all.Latitude.Count, moments = Math.Max(all.Times.Count, all.Kyear.Count);
        if (moments == 1 && latitudes > 2 && all.Longitude.Count > 2 && latitudes * (long)all.Longitude.Count > 25 && all.IsLattice)
            return ChartKind.Map;
        if (latitudes > FewLevels && moments > FewLevels && all.Longitude.Count < 2 && all.Site.Count < 2)
            return ChartKind.Contour;
        if (latitudes > Math.Max(moments, 1) && (latitudes >= all.Longitude.Count || !all.IsLattice))
            return ChartKind.Profile;
        if (latitudes < 2 && (all.Times is { IsOverlaid: true, Day.Count: > LineChart.MostLines } || Math.Min(all.Kyear.Count, all.Times.Count) > LineChart.MostLines))
            return ChartKind.Contour;
        bool isPosition = table.Has("Azimuth") && (table.Has("Zenith") || table.Has("Elevation")) && !table.Has("Global") && all.Event.Count == 0;
        return allowsSky && isPosition && all.Times.IsOverlaid ? ChartKind.SunPath : ChartKind.Line;
    }

    private static Measure Single(Table table, string[]? properties) => properties is { Length: > 1 }
        ? throw Misfit($"Contours and maps show one property, and -Property has {properties.Length}. Draw a chart for each.")
        : Measure.Choose(table, properties)[0];

    private static Dimension ProfileAxis(Dimensions all) => all.Latitude.Count > 1 ? all.Latitude
        : throw Misfit($"A profile runs along latitude, and the input has {all.Latitude.Count}. Give a range such as -Latitude '-90..90 by 1'.");

    /// <summary>Time where it varies, unless something else has far more steps.</summary>
    private static Dimension LineAxis(Dimensions all)
    {
        Dimension[] timelines = all.Times.Count > 1 ? [all.Times.Along, all.Kyear] : [all.Kyear];
        Dimension? time = timelines.Where(axis => axis.Count > 1).OrderByDescending(axis => axis.Count).FirstOrDefault();
        Dimension? other = new[] { all.Longitude, all.Latitude }.Concat(all.Settings).Where(axis => axis.Count > 1).OrderByDescending(axis => axis.Count).FirstOrDefault();
        return (other?.Count > Math.Max(time?.Count ?? 0, LineChart.MostLines) && time?.Count <= LineChart.MostLines && all.IsLattice ? other : time ?? other)
            ?? (all.Times.Day.Count > 1 ? all.Times.Day : null)
            ?? throw Misfit($"The input has one time and one place, so there is no line to draw. Give a series, such as -DayOfYear '1..365', -Date with -End, or a range of -Latitude or -Kyear.");
    }
}
