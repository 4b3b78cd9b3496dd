namespace Insolation.Drawing;

/// <summary>The contours of a field, as closed rings that can be filled.</summary>
/// <remarks>The field gets a border of very low values, so a contour that reaches the edge runs along it and closes.</remarks>
internal sealed class Isolines
{
    private readonly double[] columns, rows;
    private readonly double[,] bordered;
    private readonly double nudge;

    internal Isolines(double[] columns, double[] rows, double[,] values)
    {
        (this.columns, this.rows) = (columns, rows);
        double low = values.Cast<double>().Min(), high = values.Cast<double>().Max(), span = Math.Max(high - low, 1e-6 * Math.Abs(high) + 1e-12);
        nudge = span * 1e-8 * Math.PI;
        bordered = new double[columns.Length + 2, rows.Length + 2];
        for (int i = 0; i < columns.Length + 2; i++)
        {
            for (int j = 0; j < rows.Length + 2; j++)
                bordered[i, j] = IsInside(new(i, j)) ? values[i - 1, j - 1] : low - 10 * span;
        }
    }

    /// <summary>The rings around all values above a level. A point that is not on the contour itself lies on the field's edge.</summary>
    internal IEnumerable<(DataPoint Point, bool OnContour)[]> Rings(double level)
    {
        // A level that no value equals gives every point exactly two neighbours.
        Dictionary<(double X, double Y), List<(double, double)>> neighbours = [];
        Conrec.Contour(bordered, Indexes(columns), Indexes(rows), [level + nudge], (x1, y1, x2, y2, _) =>
        {
            Link((x1, y1), (x2, y2));
            Link((x2, y2), (x1, y1));
        });

        foreach ((double X, double Y) start in neighbours.Keys)
        {
            List<DataPoint> ring = [new(start.X, start.Y)];
            for ((double X, double Y) at = start; neighbours[at] is { Count: > 0 } ways;)
            {
                (double X, double Y) next = ways[0];
                ways.RemoveAt(0);
                neighbours[next].Remove(at);
                ring.Add(new(next.X, next.Y));
                at = next;
            }

            // A ring that touches the edge begins there, so that its stretch of contour is in one piece.
            int first = Math.Max(0, ring.FindIndex(point => !IsInside(point)));
            if (ring.Count > 3)
                yield return [.. ring.Skip(first).Concat(ring.Skip(1).Take(first)).Select(p => (new DataPoint(Along(columns, p.X), Along(rows, p.Y)), IsInside(p)))];
        }

        void Link((double, double) from, (double, double) to)
        {
            if (!neighbours.TryGetValue(from, out List<(double, double)>? ways))
                neighbours[from] = ways = new(2);
            ways.Add(to);
        }
    }

    private static double[] Indexes(double[] axis) => [.. Enumerable.Range(0, axis.Length + 2).Select(index => (double)index)];

    private static double Along(double[] axis, double index)
    {
        double place = Math.Max(0, Math.Min(axis.Length - 1, index - 1));
        int before = Math.Min((int)place, axis.Length - 2);
        return axis[before] + (axis[before + 1] - axis[before]) * (place - before);
    }

    private bool IsInside(DataPoint index) =>
        index.X > 1 - 1e-9 && index.X < columns.Length + 1e-9 && index.Y > 1 - 1e-9 && index.Y < rows.Length + 1e-9;
}
