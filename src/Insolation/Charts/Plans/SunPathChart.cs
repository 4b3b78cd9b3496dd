using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;
using Insolation.Geometry;

namespace Insolation.Charts.Plans;

/// <summary>Plans the Sun's paths across the sky: one for each day, or for many days the outer ones and each hour's analemma.</summary>
internal sealed class SunPathChart
{
    private const int MostPoints = 1500;

    /// <summary>In hours. A mark between rows that are farther apart would lie a degree or more from the Sun.</summary>
    private const double LongestStepBetweenMarks = 1.75;

    private readonly TableDimensions all;
    private readonly TimeDimensions times;
    private readonly ChartColumn azimuth, zenith, elevation;

    private SunPathChart(TableDimensions all)
    {
        (this.all, times) = (all, all.Times);
        (azimuth, zenith, elevation) = (all.Table["Azimuth"], all.Table["Zenith"], all.Table["Elevation"]);
    }

    internal static bool HasAngles(ChartTable table) => table.Has("Azimuth") && (table.Has("Zenith") || table.Has("Elevation"));

    internal static SkyFigure Plan(TableDimensions all, MeasureChoice choice)
    {
        if (!choice.IsDefault)
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "A sun path shows azimuth and elevation, and takes no -Property. Leave out one of -Property and -Kind.");
        }

        ChartShade shade = all.Table.Shade;
        if (all.Table.Count == 0)
            return SkyShade.Over(new([], [], []) { Title = shade.GivenObstacles.Count > 0 ? "What hides the sky" : "The skyline" }, shade);
        if (!HasAngles(all.Table) || all.Times.Count < 2)
        {
            throw ChartError.DoesNotFit(
                "A sun path needs Azimuth, and Zenith or Elevation, at several times.",
                "Pipe in Get-SolarPosition with a -Date and a -Step such as 10m.");
        }

        return SkyShade.Over(new SunPathChart(all).Plan(), shade);
    }

    private SkyFigure Plan()
    {
        var grouping = new LineGrouping(all, times.HasHours ? times.Hour : times.Day);
        List<LineRows> days = grouping.Lines(["Azimuth", "Zenith"]);
        Curve[] analemmas = [];
        if (times.HasHours && times.Day.Count > ChartLimits.OverlaidDays && grouping.DimensionCount == 1)
        {
            analemmas = PlanAnalemmas(days);
            days = HighestMiddleAndLowest(days);
        }

        grouping.CheckCount(days.Count);
        Curve[] paths = [.. days.Select(PlanPath)];
        if (!times.HasHours)
            return new(paths, [], []) { Title = "The Sun's place in the sky, day by day" };

        double[] tops = [.. paths.Select(path => path.Y.Max())];
        Mark[] hours = [.. MarkHours(days, tops)];
        string hoursNote = hours.Length > 0 && times.ClockName.Length > 0 ? $"Hours in {times.ClockName}" : "";
        return new(paths, analemmas, hours)
        {
            Title = "The Sun's path across the sky",
            Subtitle = tops.Max() < 0 ? "The Sun stays below the horizon" : hoursNote,
        };
    }

    private double ElevationOf(int row) => double.IsNaN(elevation[row]) ? 90 - zenith[row] : elevation[row];

    private Curve PlanPath(LineRows line, int style)
    {
        IEnumerable<int> sampled = Sampling.Spread(line.Rows.Length, MostPoints).Select(i => line.Rows[i]);
        int[] rows = [.. sampled.Where(row => !double.IsNaN(azimuth[row] + ElevationOf(row)))];
        return new(line.Name, Array.ConvertAll(rows, azimuth.At), Array.ConvertAll(rows, ElevationOf), style);
    }

    private Curve[] PlanAnalemmas(List<LineRows> days) =>
    [
        .. from day in days.OrderBy(day => times.Day.At(day.Rows[0]))
           from place in OnTheHour(day, times.StandardHour)
           group place by place.Hour into hour
           select new Curve("", [.. hour.Select(place => place.Azimuth)], [.. hour.Select(place => place.Elevation)], 0),
    ];

    /// <summary>The Sun's place at each whole hour: a row's own, or one between two rows that are close enough for that.</summary>
    private IEnumerable<(double Hour, double Azimuth, double Elevation)> OnTheHour(LineRows day, Func<int, double> hourOf)
    {
        int[] rows = Array.FindAll(day.Rows, row => !double.IsNaN(azimuth[row] + ElevationOf(row)));
        for (int i = 0; i < rows.Length; i++)
        {
            (int row, int next) = (rows[i], rows[Math.Min(i + 1, rows.Length - 1)]);
            (double hour, double step) = (hourOf(row), hourOf(next) - hourOf(row));
            if (hour % 1 == 0)
                yield return (hour, azimuth[row], ElevationOf(row));
            for (double whole = Math.Floor(hour) + 1; whole < hour + step && step <= LongestStepBetweenMarks; whole++)
            {
                (double between, double height) = Between(row, next, (whole - hour) / step);
                yield return (whole, between, height);
            }
        }
    }

    /// <summary>Along the great circle, since the azimuth jumps at north and near the zenith.</summary>
    private (double Azimuth, double Elevation) Between(int first, int second, double share)
    {
        SkyVector from = SkyVector.At(ElevationOf(first), azimuth[first]), to = SkyVector.At(ElevationOf(second), azimuth[second]);
        SkyVector between = new(Mix(from.East, to.East), Mix(from.North, to.North), Mix(from.Up, to.Up));
        return (Angle.Wrap360(between.Azimuth), between.Elevation);

        double Mix(double start, double end) => (1 - share) * start + share * end;
    }

    /// <summary>Texts go on the highest path and the lowest, or they would crowd each other.</summary>
    private IEnumerable<Mark> MarkHours(List<LineRows> days, double[] tops)
    {
        int highest = Array.IndexOf(tops, tops.Max());
        int lowest = Array.IndexOf(tops, tops.Where(top => top > 0).DefaultIfEmpty().Min());
        for (int day = 0; day < days.Count; day++)
        {
            foreach ((double hour, double across, double up) in OnTheHour(days[day], times.Hour.At))
            {
                if (hour < 24 && up >= 0)
                    yield return new(across, up, day == highest || day == lowest ? ChartText.Number((hour + 24) % 24) : "", day);
            }
        }
    }

    /// <summary>Of the whole days, those on which the Sun is highest and lowest on average, and the one midway.</summary>
    private List<LineRows> HighestMiddleAndLowest(List<LineRows> days)
    {
        int longest = days.Max(day => day.Rows.Length);
        LineRows[] whole = [.. days.Where(day => day.Rows.Length >= 0.95 * longest).OrderBy(Height)];
        double midway = (Height(whole[0]) + Height(whole.Last())) / 2;
        LineRows middle = whole.OrderBy(day => Math.Abs(Height(day) - midway)).First();
        return [.. new[] { whole.Last(), middle, whole[0] }.Distinct()];

        double Height(LineRows day) => day.Rows.Max(ElevationOf) + day.Rows.Min(ElevationOf);
    }
}
