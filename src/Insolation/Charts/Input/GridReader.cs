using Insolation.Charts.Labels;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Charts.Input;

/// <summary>Adds a grid's cells to a table, as if they were rows.</summary>
internal sealed class GridReader(ChartTable table, SolarGrid grid)
{
    /// <summary>Along each of two long axes, which is more than a picture can show.</summary>
    private const int MostSteps = 800;

    private readonly int firstRow = table.Count;
    private readonly CalendarSystem calendar = grid.Label.Calendar ?? CalendarSystem.Gregorian;

    internal void Read()
    {
        // A series keeps every point, and so its peaks. So do surfaces, whose times are summed. Only a plane is sampled.
        bool isPlane = grid.Dimensions.Count(axis => axis.Length > ChartLimits.Lines && axis.Name is not ("Tilt" or "SurfaceAzimuth")) > 1;
        int[][] taken = Array.ConvertAll(grid.Shape, length => Sampling.Spread(length, isPlane ? MostSteps : length));
        table.AddRows(taken.Aggregate(1.0, (cells, steps) => cells * steps.Length));

        int[] cellOfRow = new int[table.Count - firstRow];
        int rowsPerStep = cellOfRow.Length;
        foreach ((GridAxis axis, int[] steps) in grid.Dimensions.Zip(taken, (axis, steps) => (axis, steps)))
        {
            rowsPerStep /= steps.Length;
            for (int row = 0; row < cellOfRow.Length; row++)
                cellOfRow[row] = cellOfRow[row] * axis.Length + StepOf(row);
            AddAxis(axis, StepOf);

            int StepOf(int row) => steps[row / rowsPerStep % steps.Length];
        }

        foreach ((string name, double[] values) in grid.Properties.Zip(grid.Values, (name, values) => (name, values)))
            Fill(name, row => values[cellOfRow[row]]);
        AddLabel();
    }

    /// <summary>Places the steps of an axis as their rows would be: a mean at its middle, or at its first date if it spans a day.</summary>
    private void AddAxis(GridAxis axis, Func<int, int> stepOf)
    {
        MeanBounds? spans = grid.Label.Bounds is { Kind: BoundsKind.Interval } bounds ? bounds : null;
        if (axis.Values is double[] numbers)
            Fill(axis.Name, row => numbers[stepOf(row)]);
        else if (axis.Values is not DateTimeOffset[] times)
            Fill("Date", row => DateOf(((DateTime[])axis.Values)[stepOf(row)]));
        else if (spans is null)
            AddInstants(row => times[stepOf(row)]);
        else if (spans[0].End - spans[0].Start >= ChartTime.ShortestDay)
            Fill("Date", row => DateOf(times[stepOf(row)].AddSeconds(spans[stepOf(row)].Start).Date));
        else
            AddInstants(row => times[stepOf(row)].AddSeconds((spans[stepOf(row)].Start + spans[stepOf(row)].End) / 2));
    }

    private void AddInstants(Func<int, DateTimeOffset> timeOf)
    {
        Fill("Time", row => ChartTime.Seconds(calendar.Show(timeOf(row)).Ticks));
        Fill("Date", row => ChartTime.Seconds(calendar.Show(timeOf(row)).Date.Ticks));
        Fill(HiddenColumns.Offset, row => timeOf(row).Offset.TotalSeconds);
    }

    private double DateOf(DateTime onTimeline)
    {
        if (calendar.CanShow(onTimeline))
            return ChartTime.Seconds(calendar.Show(onTimeline).Ticks);
        (int year, _, int day) = calendar.FromTimeline(onTimeline);
        return ChartTime.ModelFebruary(year, day);
    }

    /// <summary>Adds what holds for all the cells.</summary>
    private void AddLabel()
    {
        table.HasIntervals |= grid.Label.Bounds?.Kind == BoundsKind.Interval;
        table.IsDaily |= grid.Label.Bounds?.Kind == BoundsKind.WholeDay;
        table.IsDaily |= Array.Exists(DailyKernel.All, daily => ReferenceEquals(daily, grid.Quantities[0]));
        Fill(HiddenColumns.RowKind, table.KindWith(grid.Properties));
        Fill("Name", table.CodeOf(grid.Name));
        Fill("Orbit", table.CodeOf(grid.Orbit));
        Fill("TimeZone", table.CodeOf(grid.TimeZone));
        Fill("Altitude", grid.Altitude ?? double.NaN);
        Fill("Kyear", grid.Kyear ?? double.NaN);
        Fill(HiddenColumns.EarthLike, RowOrbit.EarthLikeness(grid.Orbit, grid.Kyear ?? double.NaN));
        Fill("Calendar", table.CodeOf(grid.Label.Calendar?.Name));
        Fill(HiddenColumns.ReferenceOrbit, table.CodeOf(grid.Label.ReferenceOrbit));
        if (grid.Label.Bounds is { Kind: not (BoundsKind.WholeDay or BoundsKind.Interval) } bounds)
        {
            string kind = ChartText.MeanKind(grid.Axes.Contains("Month"), IsWholeYear(bounds), isGlobal: !grid.Axes.Contains("Latitude"));
            Fill(HiddenColumns.MeanKind, table.CodeOf(kind));
        }
    }

    private bool IsWholeYear(MeanBounds bounds)
    {
        double year = bounds.Kind == BoundsKind.SolarLongitude
            ? 360
            : grid.Label.Calendar?.DaysPerYear ?? (Orbit.Named(grid.Orbit) ?? Orbit.Earth).DaysPerYear;
        return bounds.Selection.Length == 0 && Math.Abs(bounds[0].End - bounds[0].Start - year) < 1e-6;
    }

    private void Fill(string name, Func<int, double> valueOfRow) => table.Fill(name, firstRow, valueOfRow);

    private void Fill(string name, double value) => Fill(name, _ => value);
}
