using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Plans the Sun's paths across the sky: one for each day, or for many days the outer ones and each hour's analemma.</summary>
internal static class SunPathChart
{
    private const int MostDays = 13, MostPoints = 1500;

    internal static SkyFigure Make(Table table, Dimensions all, string[]? properties)
    {
        if (properties is not null)
            throw new InsolationException(ErrorIds.ConflictingParameters, "A sun path shows azimuth and elevation, and takes no -Property. Leave out one of -Property and -Kind.");
        if (!table.Has("Azimuth") || !(table.Has("Zenith") || table.Has("Elevation")) || all.Times.Count < 2)
            throw ChartPlan.Misfit($"A sun path needs Azimuth, and Zenith or Elevation, at several times. Pipe in Get-SolarPosition with a -Date and a -Step such as 10m.");

        Times times = all.Times;
        Column azimuth = table["Azimuth"], zenith = table["Zenith"], elevation = table["Elevation"];
        var grouping = new Grouping(table, all, times.HasHours ? times.Hour : times.Day);
        List<Group> groups = grouping.Lines((a, b) => azimuth[a] == azimuth[b]);
        Curve[] analemmas = [];
        if (times.HasHours && times.Day.Count > MostDays && grouping.Causes.Count() == 1)
        {
            analemmas = [.. table.Rows.Where(row => times.SteadyHour(row) % 1 == 0).GroupBy(times.SteadyHour).Select(hour => CurveOf(new("", [.. hour.OrderBy(times.Day.At)]), 0))];
            groups = Outermost(groups, Elevation);
        }

        LineChart.CheckSize(groups.Count, 1, grouping);
        Curve[] curves = [.. groups.Select(CurveOf)];
        if (!times.HasHours)
            return new(curves, [], []) { Title = "The Sun's place in the sky, day by day" };

        // Texts go on the highest path and the lowest, or they would crowd each other.
        double[] tops = [.. curves.Select(curve => curve.Y.Max())];
        int[] labelled = [Array.IndexOf(tops, tops.Max()), Array.IndexOf(tops, tops.Where(top => top > 0).DefaultIfEmpty().Min())];
        Mark[] hours =
        [
            .. groups.SelectMany((group, style) => group.Rows
                .Where(row => times.Hour.At(row) is < 24 and double hour && hour % 1 == 0 && Elevation(row) >= 0)
                .Select(row => new Mark(azimuth[row], Elevation(row), labelled.Contains(style) ? Words.Number(times.Hour.At(row)) : "", style))),
        ];
        string note = tops.Max() < 0 ? "The Sun stays below the horizon" : hours.Length > 0 && times.ClockName.Length > 0 ? $"Hours in {times.ClockName}" : "";
        return new(curves, analemmas, hours) { Title = "The Sun's path across the sky", Subtitle = note };

        double Elevation(int row) => double.IsNaN(elevation[row]) ? 90 - zenith[row] : elevation[row];

        Curve CurveOf(Group group, int style)
        {
            int[] rows = [.. Sampling.Spread(group.Rows.Length, MostPoints).Select(i => group.Rows[i]).Where(row => !double.IsNaN(azimuth[row] + Elevation(row)))];
            return new(group.Name, [.. rows.Select(row => azimuth[row])], [.. rows.Select(Elevation)], style);
        }
    }

    /// <summary>Of the whole days, those on which the Sun is highest and lowest on average, and the one midway.</summary>
    private static List<Group> Outermost(List<Group> days, Func<int, double> elevation)
    {
        int longest = days.Max(day => day.Rows.Length);
        (Group Day, double Height)[] whole =
            [.. days.Where(day => day.Rows.Length >= 0.95 * longest).Select(day => (Day: day, Height: day.Rows.Max(elevation) + day.Rows.Min(elevation))).OrderBy(day => day.Height)];
        double middle = (whole[0].Height + whole[whole.Length - 1].Height) / 2;
        return [.. new[] { whole[whole.Length - 1], whole.OrderBy(day => Math.Abs(day.Height - middle)).First(), whole[0] }.Select(day => day.Day).Distinct()];
    }
}
