using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;

namespace Insolation.Charts.Plans;

/// <summary>Plans the contours of one measure over two dimensions.</summary>
internal sealed class ContourChart
{
    private const int MostColumns = 480, MostRows = 240, NoRow = -1;

    private readonly TableDimensions all;
    private readonly Dimension x, y;
    private readonly Measure measure;
    private readonly double[] columns, rows;

    /// <summary>For each column and row of the plane, the row of the table that holds it.</summary>
    private readonly int[][] cells;

    private ContourChart(TableDimensions all, Dimension x, Dimension y, Measure measure)
    {
        (this.all, this.x, this.y, this.measure) = (all, x, y, measure);
        columns = [.. Sampling.Spread(x.Count, MostColumns).Select(i => x.Levels[i])];
        rows = [.. Sampling.Spread(y.Count, MostRows).Select(j => y.Levels[j])];
        cells = Array.ConvertAll(columns, _ => Enumerable.Repeat(NoRow, rows.Length).ToArray());
        PlaceRows();
        CheckComplete();

        bool nearlyCloses = x.IsCircular && columns[0] == 0 && columns.Last() < 360 && columns.Last() + columns[1] >= 360;
        if (nearlyCloses)
            (columns, cells) = ([.. columns, 360], [.. cells, cells[0]]);
        if (WrapsYear)
            (columns, cells) = ([0, .. columns, 13], [cells.Last(), .. cells, cells[0]]);
    }

    /// <summary>Whether December stands before January too, and January after December, so that each month has its full width.</summary>
    private bool WrapsYear => x.IsMonthOfYear && x.Count == 12;

    internal static ContourFigure PlanMap(TableDimensions all, Measure measure)
    {
        if (all.Latitude.Count < 2 || all.Longitude.Count < 2)
        {
            throw ChartError.DoesNotFit(
                $"A map needs ranges of both latitude and longitude, and the input has {all.Latitude.Count} and {all.Longitude.Count}.",
                "Give ones such as '-90..90 by 2' '-180..180 by 2'.");
        }

        return new ContourChart(all, all.Longitude, all.Latitude, measure).Plan() with { IsMap = true, HasCoasts = all.Table.IsEarthLike };
    }

    internal static ContourFigure Plan(TableDimensions all, Measure measure)
    {
        (Dimension x, Dimension y) = ChooseAxes(all);
        if (x.Count < 2 || y.Count < 2 || (y == all.Times.Hour && !all.Times.HasHours))
        {
            throw ChartError.DoesNotFit(
                "Contours need two things that vary.",
                "Give ranges such as -Latitude '-90..90 by 1' -DayOfYear '1..365', or leave out -Kind.");
        }

        return new ContourChart(all, x, y, measure).Plan();
    }

    /// <summary>Latitude against time; at one latitude, the day against kyr, or the hour against the day.</summary>
    private static (Dimension X, Dimension Y) ChooseAxes(TableDimensions all)
    {
        TimeDimensions times = all.Times;
        if (all.Latitude.Count > 1)
            return (all.Kyear.Count > times.Count ? all.Kyear : times.Timeline, all.Latitude);
        return all.Kyear.Count > 1 ? (all.Kyear, times.Timeline) : (times.Day, times.Hour);
    }

    private void PlaceRows()
    {
        ChartColumn values = all.Table[measure.Property];
        Func<int, int, bool> same = all.Table.SameIn([measure.Property]);
        foreach (int row in all.Table.Rows)
        {
            int i = Array.BinarySearch(columns, x.At(row)), j = Array.BinarySearch(rows, y.At(row));
            if (i < 0 || j < 0 || double.IsNaN(values[row]))
                continue;
            if (cells[i][j] != NoRow && !same(row, cells[i][j]))
            {
                throw ChartError.DoesNotFit(
                    $"{measure.Property} has several values for {DescribeCell(i, j)}.",
                    $"Vary only the {x.Name} and the {y.Name}, and draw a chart for each of the rest.");
            }

            cells[i][j] = row;
        }
    }

    private void CheckComplete()
    {
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j < rows.Length; j++)
            {
                // Hours that are read at one offset through a change of the clocks leave the first and the last day short.
                if (cells[i][j] == NoRow && y == all.Times.Hour && (i == 0 || i == columns.Length - 1))
                    cells[i][j] = cells[i == 0 ? 1 : i - 1][j];
                if (cells[i][j] == NoRow)
                {
                    throw ChartError.DoesNotFit(
                        $"{measure.Property} has no value for {DescribeCell(i, j)}.",
                        $"Contours and maps need one for every {x.Name} at every {y.Name}: give ranges of both, or leave out -Kind.");
                }
            }
        }
    }

    private string DescribeCell(int i, int j) => $"{x.Describe(columns[i])} at {y.Describe(rows[j])}";

    private double[,] ValuesOf(string property)
    {
        ChartColumn column = all.Table[property];
        return Matrix.Create(columns.Length, rows.Length, (i, j) => column[cells[i][j]]);
    }

    private ContourFigure Plan()
    {
        double[,] values = ValuesOf(measure.Property);
        ColourScale colours = ColourScales.For(measure, values.Cells().Concat(all.Table.FixedRange));

        // Shading would hide the values under it, and negative ones are no lack of light.
        double[,]? darkness = colours.IsDiverging ? null : new Darkness(all, ValuesOf).Find();
        return new(WrapsYear ? x.ScaleOver(0.5, 12.5) : x.ScaleOver(columns), y.ScaleOver(rows), colours, columns, rows, values)
        {
            Title = ChartTitle.Of(all, measure),
            Darkness = darkness,
            DarkName = darkness is null ? null : all.IsInstantaneous ? "Night" : "Polar night",
        };
    }
}
