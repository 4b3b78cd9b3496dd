using Insolation.Charts.Labels;
using Insolation.Figures;
using Insolation.Grids;
using Insolation.Projections;
using Insolation.Terrain;

namespace Insolation.Charts.Plans;

/// <summary>Plans the figure for a map from Get-InsolationMap.</summary>
internal static class TerrainChart
{
    /// <summary>A larger map is shown by the means of squares of cells, which keeps its file small.</summary>
    private const int MostCellsAcross = 600;

    /// <param name="properties">One of its properties, or null for the first.</param>
    internal static TerrainFigure Plan(InsolationMap map, string[]? properties)
    {
        if (properties is { Length: > 1 })
            throw new InsolationException(ErrorIds.ConflictingParameters, "A map shows one quantity. Give one name to -Property.");

        int chosen = properties is null ? 0 : SolarGrid.Choose(map.Grid.Quantities, properties)[0];
        (Georeference place, Measure measure) = (map.Georeference, MeasureOf(map.Grid.Quantities[chosen], map.IsLevel));
        double[,] values = Shrink(map.Grid.Values[chosen], place.Columns, place.Rows, measure.Property == "Aspect");
        double[] known = [.. values.Cells().Where(value => !double.IsNaN(value))];
        if (known.Length == 0)
            throw ChartError.NothingToDraw($"The map has no {measure.Property} in any cell.", "Choose another -Property.");

        GroundFrame frame = place.FrameAt(place.Middle.Column, place.Middle.Row);
        (double width, (double Columns, double Rows) north) = (frame.CellWidth * place.Columns, frame.ToCells(0, 1));
        double bar = Scales.RoundStep(width / 7.5);
        (Scale x, Scale y) = AxesOf(place);
        return new(x, y, ColourScales.For(measure, known), values)
        {
            Title = measure.Name,
            Subtitle = ChartText.Caption(ChartText.Clean(map.Light), ChartText.Clean(place.System.Name)),
            GroundWidth = width,
            GroundHeight = frame.CellHeight * place.Rows,
            TrueNorth = Math.Atan2(north.Columns * frame.CellWidth, -north.Rows * frame.CellHeight) * 180 / Math.PI,
            ScaleBar = new(bar, bar < 1000 ? $"{ChartText.Number(bar)} m" : $"{ChartText.Number(bar / 1000)} km"),
        };
    }

    private static Measure MeasureOf(Quantity quantity, bool isLevel) => new(quantity.Name, quantity.Name switch
    {
        "TiltedEnergy" => isLevel ? "Energy on level ground" : "Energy on the slope",
        var other => Measures.Of(other).Name,
    }, quantity.Unit);

    private static (Scale X, Scale Y) AxesOf(Georeference place)
    {
        if (place.System.IsGeographic)
            return (Scales.Longitude(place.West, place.East), Scales.Latitude(place.South, place.North));

        (string unit, double size) = place.System.MetresPerUnit != 1 ? ("ft", 1) : place.East - place.West > 5000 ? ("km", 1000) : ("m", 1);
        return (Scales.Plain($"Easting ({unit})", place.West / size, place.East / size),
            Scales.Plain($"Northing ({unit})", place.South / size, place.North / size));
    }

    /// <summary>By column, and by row from the bottom. Directions have no plain mean, so one cell stands for its square.</summary>
    private static double[,] Shrink(double[] cells, int columns, int rows, bool isDirection)
    {
        int side = (Math.Max(columns, rows) - 1) / MostCellsAcross + 1;
        (int across, int down) = ((columns - 1) / side + 1, (rows - 1) / side + 1);
        return Matrix.Create(across, down, (column, up) =>
        {
            CellRange square = new(Edge(column, columns, across), Edge(down - 1 - up, rows, down),
                Edge(column + 1, columns, across), Edge(down - up, rows, down));
            return isDirection ? cells[square.Top * columns + square.Left] : Mean(cells, columns, square);
        });

        static int Edge(int square, long cells, int squares) => (int)(square * cells / squares);
    }

    private static double Mean(double[] cells, int columns, CellRange square)
    {
        (double sum, int count) = (0, 0);
        for (int row = square.Top; row < square.Bottom; row++)
        {
            for (int cell = row * columns + square.Left; cell < row * columns + square.Right; cell++)
                (sum, count) = double.IsNaN(cells[cell]) ? (sum, count) : (sum + cells[cell], count + 1);
        }

        return sum / count;
    }
}
