using Insolation.Charts.Dimensions;
using Insolation.Charts.Input;
using Insolation.Charts.Labels;
using Insolation.Figures;
using Insolation.Grids;

namespace Insolation.Charts.Plans;

/// <summary>Plans the contours of the light on a surface over its azimuth and its tilt, with the best marked.</summary>
/// <remarks>Where a surface has several times, its energies are summed and anything else is averaged.</remarks>
internal static class OrientationChart
{
    internal static bool Fits(TableDimensions all) => all.Tilt.Count > 1 && all.SurfaceAzimuth.Count > 1 && all.Latitude.Count < 2;

    internal static ContourFigure Plan(TableDimensions all, Measure measure)
    {
        if (!Fits(all))
        {
            throw ChartError.DoesNotFit(
                "A chart of orientations needs ranges of both tilt and azimuth, at one site.",
                "Give ones such as -Tilt '0..90 by 10' -SurfaceAzimuth '90..270 by 15'.");
        }

        double[] tilts = all.Tilt.Levels, azimuths = all.SurfaceAzimuth.Levels;
        double[,] yields = Yields(all, measure);
        (int bestAzimuth, int bestTilt) = IndexOfGreatest(yields);
        bool isNorthBest = Angle.Cos(azimuths[bestAzimuth]) > 0 && tilts[bestTilt] > 0;
        (double Place, int Index)[] columns = Unroll(azimuths, isNorthBest ? 180 : 0);
        double[] places = Array.ConvertAll(columns, column => column.Place);
        double[,] values = Matrix.Create(columns.Length, tilts.Length, (i, j) => yields[columns[i].Index, j]);

        Scale x = Scales.Compass("Surface azimuth", places[0], places.Last());

        // A level surface faces no way, and is marked in the middle.
        bool isLevel = tilts[bestTilt] == 0;
        double azimuth = Angle.Wrap360(azimuths[bestAzimuth]);
        double place = isLevel ? (x.Low + x.High) / 2 : Array.Find(places, each => Angle.Wrap360(each) == azimuth);
        string surface = isLevel ? "level" : $"tilt {ChartText.Number(tilts[bestTilt])}°, facing {ChartText.Number(azimuth)}°";
        Mark best = new(place, tilts[bestTilt], $"Best {measure.Describe(yields[bestAzimuth, bestTilt])}: {surface}", 0);
        return new(x, all.Tilt.ScaleOver(tilts), ColourScales.For(measure, values.Cells()), places, tilts, values)
        {
            Title = ChartTitle.Of(all, measure),
            Subtitle = NoteOnTimes(all, measure),
            Best = measure.IsSunshine ? best : null,
        };
    }

    private static string NoteOnTimes(TableDimensions all, Measure measure)
    {
        string count = ChartText.Count(all.Times.Count);
        return all.Times.Count < 2 ? "" : measure.Unit == Quantity.Energy ? $"Sum of {count} periods" : $"Mean of {count} times";
    }

    /// <summary>By the levels of the azimuth and of the tilt.</summary>
    private static double[,] Yields(TableDimensions all, Measure measure)
    {
        (Dimension azimuth, Dimension tilt) = (all.SurfaceAzimuth, all.Tilt);
        CellSums cells = new(azimuth.Count, tilt.Count);
        ChartColumn values = all.Table[measure.Property];
        foreach (int row in all.Table.Rows)
        {
            int i = Array.BinarySearch(azimuth.Levels, azimuth.At(row)), j = Array.BinarySearch(tilt.Levels, tilt.At(row));
            if (i >= 0 && j >= 0)
                cells.Add(i, j, values[row]);
        }

        int most = cells.Counts.Cast<int>().Max();
        return Matrix.Create(azimuth.Count, tilt.Count, (i, j) =>
        {
            if (cells.Counts[i, j] > Math.Max(all.Times.Count, 1))
                throw Uneven("has several values", i, j, "Vary only the tilt, the azimuth and the time.");
            if (cells.Counts[i, j] < Math.Max(most, 1))
                throw Uneven("lacks a value", i, j, "Give the same times for every tilt at every azimuth.");
            return measure.Unit == Quantity.Energy ? cells.Sums[i, j] : cells.Mean(i, j);
        });

        InsolationException Uneven(string fault, int i, int j, string fix) => ChartError.DoesNotFit(
            $"{measure.Property} {fault} for tilt {ChartText.Number(tilt.Levels[j])}° facing {ChartText.Number(azimuth.Levels[i])}°.", fix);
    }

    private static (int Column, int Row) IndexOfGreatest(double[,] values)
    {
        List<double> cells = [.. values.Cells()];
        int index = cells.IndexOf(cells.Max());
        return (index / values.GetLength(1), index % values.GetLength(1));
    }

    /// <summary>Lays azimuths along an axis without a jump, from the end of their widest gap.</summary>
    /// <param name="azimuths">Rising.</param>
    /// <param name="startOfCircle">Where to start if they go all round.</param>
    private static (double Place, int Index)[] Unroll(double[] azimuths, double startOfCircle)
    {
        // 0 and 360 are one azimuth.
        int count = azimuths.Last() - azimuths[0] >= 360 && azimuths.Length > 2 ? azimuths.Length - 1 : azimuths.Length;
        double[] gapsBefore = [.. Enumerable.Range(0, count).Select(i => Place(i + count) - Place(i + count - 1))];
        bool isFullCircle = gapsBefore.Max() <= 45 || (count > 2 && gapsBefore.Max() < 1.01 * gapsBefore.Min());
        int first = isFullCircle
            ? Math.Max(0, Array.FindIndex(azimuths, azimuth => azimuth >= startOfCircle))
            : Array.IndexOf(gapsBefore, gapsBefore.Max());
        return [.. Enumerable.Range(first, isFullCircle ? count + 1 : count).Select(i => (Place(i), i % count))];

        double Place(int i) => azimuths[i % count] + 360 * (i / count);
    }
}
