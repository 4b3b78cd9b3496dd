using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Plans one measure over two dimensions.</summary>
internal sealed class SurfaceChart
{
    private const int MostColumns = 480, MostRows = 240, MostBands = 17;

    private readonly Table table;
    private readonly Dimension x, y;
    private readonly double[] columns, rows;

    /// <summary>For each column and row of the surface, one more than the row of the table that holds it.</summary>
    private readonly int[,] cells;

    private SurfaceChart(Table table, Dimension x, Dimension y, Measure measure)
    {
        (this.table, this.x, this.y) = (table, x, y);
        columns = [.. Sampling.Spread(x.Count, MostColumns).Select(i => x.Levels[i])];
        bool closes = x.IsCircular && columns[0] == 0 && columns.Last() + columns[1] >= 360 && columns.Last() < 360;
        columns = closes ? [.. columns, 360] : columns;
        rows = [.. Sampling.Spread(y.Count, MostRows).Select(j => y.Levels[j])];
        cells = new int[columns.Length, rows.Length];
        Column values = table[measure.Property];
        for (int row = 0; row < table.Count; row++)
        {
            int i = Array.BinarySearch(columns, x.At(row)), j = Array.BinarySearch(rows, y.At(row));
            if (i < 0 || j < 0 || double.IsNaN(values[row]))
                continue;
            if (cells[i, j] > 0 && Math.Abs(values[cells[i, j] - 1] - values[row]) > 1e-9 * (1 + Math.Abs(values[row])))
                throw ChartPlan.Misfit($"{measure.Property} has several values for {Cell(i, j)}. Vary only the {x.Name} and the {y.Name}, and draw a chart for each of the rest.");
            cells[i, j] = row + 1;
            if (closes && i == 0)
                cells[columns.Length - 1, j] = row + 1;
        }
    }

    internal static SurfaceFigure Map(Table table, Dimensions all, Measure measure)
    {
        if (all.Latitude.Count < 2 || all.Longitude.Count < 2)
            throw ChartPlan.Misfit($"A map needs ranges of both latitude and longitude, and the input has {all.Latitude.Count} and {all.Longitude.Count}. Give ones such as '-90..90 by 2' '-180..180 by 2'.");

        SurfaceFigure figure = new SurfaceChart(table, all.Longitude, all.Latitude, measure).Draw(all, measure);
        (figure.IsMap, figure.HasCoasts) = (true, table.IsEarthLike);
        return figure;
    }

    /// <summary>Latitude against time; at one latitude, the hour against the day, or the day against kyr.</summary>
    internal static SurfaceFigure Contour(Table table, Dimensions all, Measure measure)
    {
        Times times = all.Times;
        (Dimension x, Dimension y) = all.Latitude.Count > 1 ? (all.Kyear.Count > times.Count ? all.Kyear : times.Along, all.Latitude)
            : all.Kyear.Count > 1 ? (all.Kyear, times.Along)
            : (times.Day, times.Hour);
        return x.Count > 1 && y.Count > 1 && (y != times.Hour || times.HasHours)
            ? new SurfaceChart(table, x, y, measure).Draw(all, measure)
            : throw ChartPlan.Misfit($"Contours need two things that vary. Give ranges such as -Latitude '-90..90 by 1' -DayOfYear '1..365', or leave out -Kind.");
    }

    private static Tick[] Levels(double low, double high, Measure measure)
    {
        double least = (high - low > 1e-9 * Math.Abs(high) ? high - low : Math.Max(Math.Abs(high), 1) / 10) / (MostBands - 1);
        double step = measure.Unit == "°" && least is > 10 and <= 30 ? (least > 15 ? 30 : 15) : Scales.RoundStep(least);
        double first = Math.Floor(low / step + 1e-9), bands = Math.Max(1, Math.Ceiling(high / step - 1e-9) - first);
        return [.. Enumerable.Range(0, (int)bands + 1).Select(i => (first + i) * step).Select(level => new Tick(level, Words.Stepped(level, step)))];
    }

    private string Cell(int i, int j) => $"{x.Describe(columns[i])} at {y.Describe(rows[j])}";

    private double[,] Field(string property)
    {
        Column column = table[property];
        double[,] field = new double[columns.Length, rows.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j < rows.Length; j++)
                field[i, j] = column[cells[i, j] - 1];
        }

        return field;
    }

    private SurfaceFigure Draw(Dimensions all, Measure measure)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j < rows.Length; j++)
            {
                // Hours that are read at one offset through a change of the clocks leave the first and the last day short.
                if (cells[i, j] == 0 && y == all.Times.Hour && (i == 0 || i == columns.Length - 1))
                    cells[i, j] = cells[i == 0 ? 1 : i - 1, j];
                if (cells[i, j] == 0)
                    throw ChartPlan.Misfit($"{measure.Property} has no value for {Cell(i, j)}. Contours and maps need one for every {x.Name} at every {y.Name}: give ranges of both, or leave out -Kind.");
            }
        }

        double[,] values = Field(measure.Property);
        double[] covered = [.. values.Cast<double>(), .. table.Span];
        string quantity = measure.Titled(measure.AxisName);
        return new(x.ScaleOver(columns), y.ScaleOver(rows), columns, rows, values, quantity, Levels(covered.Min(), covered.Max(), measure))
        {
            Title = ChartPlan.Subject(table, all, [measure]),
            Darkness = Darkness.Of(table, Field, all.AtInstants),
            DarkName = all.AtInstants ? "Night" : "Polar night",
        };
    }
}
