using Vertex = (double X, double Y);

namespace Insolation.Drawing;

/// <summary>A point of a ring. One that is not on the contour itself lies on the field's edge.</summary>
internal readonly record struct ContourPoint(double X, double Y, bool IsOnContour);

/// <summary>The contours of a field, as closed rings that can be filled.</summary>
/// <remarks>The field gets a border of very low values, so a contour that reaches the edge runs along it and closes.</remarks>
internal sealed class Isolines
{
    private readonly double[] columns, rows;
    private readonly double[,] bordered;

    /// <summary>Added to each level so that no value equals it, which gives every vertex exactly two neighbours.</summary>
    private readonly double nudge;

    internal Isolines(double[] columns, double[] rows, double[,] values)
    {
        (this.columns, this.rows) = (columns, rows);
        double low = values.Cells().Min(), high = values.Cells().Max();
        double span = Math.Max(high - low, 1e-6 * Math.Abs(high) + 1e-12);
        nudge = span * 1e-8 * Math.PI;
        bordered = Matrix.Create(columns.Length + 2, rows.Length + 2, (i, j) => IsInside((i, j)) ? values[i - 1, j - 1] : low - 10 * span);
    }

    /// <summary>The rings around all values above a level.</summary>
    internal IEnumerable<ContourPoint[]> Rings(double level)
    {
        Dictionary<Vertex, List<Vertex>> neighbours = NeighboursAt(level + nudge);
        foreach (Vertex start in neighbours.Keys)
        {
            List<Vertex> ring = TakeRing(neighbours, start);
            if (ring.Count <= 3)
                continue;

            // A ring that touches the edge begins there, so that its stretch of contour is in one piece.
            int first = Math.Max(0, ring.FindIndex(vertex => !IsInside(vertex)));
            IEnumerable<Vertex> rotated = ring.Skip(first).Concat(ring.Skip(1).Take(first));
            yield return [.. rotated.Select(vertex => new ContourPoint(Along(columns, vertex.X), Along(rows, vertex.Y), IsInside(vertex)))];
        }
    }

    /// <summary>Follows the links from a vertex, and removes them.</summary>
    private static List<Vertex> TakeRing(Dictionary<Vertex, List<Vertex>> neighbours, Vertex start)
    {
        List<Vertex> ring = [start];
        for (Vertex at = start; neighbours[at] is { Count: > 0 } ways;)
        {
            Vertex next = ways[0];
            ways.RemoveAt(0);
            neighbours[next].Remove(at);
            ring.Add(next);
            at = next;
        }

        return ring;
    }

    private static double[] Indexes(double[] axis) => [.. Enumerable.Range(0, axis.Length + 2).Select(index => (double)index)];

    private static double Along(double[] axis, double index)
    {
        double place = Math.Max(0, Math.Min(axis.Length - 1, index - 1));
        int before = Math.Min((int)place, axis.Length - 2);
        return axis[before] + (axis[before + 1] - axis[before]) * (place - before);
    }

    private Dictionary<Vertex, List<Vertex>> NeighboursAt(double level)
    {
        Dictionary<Vertex, List<Vertex>> neighbours = [];
        Conrec.Contour(bordered, Indexes(columns), Indexes(rows), [level], (x1, y1, x2, y2, _) =>
        {
            Link((x1, y1), (x2, y2));
            Link((x2, y2), (x1, y1));
        });
        return neighbours;

        void Link(Vertex from, Vertex to)
        {
            if (!neighbours.TryGetValue(from, out List<Vertex>? ways))
                neighbours[from] = ways = new(2);
            ways.Add(to);
        }
    }

    private bool IsInside(Vertex index) =>
        index.X > 1 - 1e-9 && index.X < columns.Length + 1e-9 && index.Y > 1 - 1e-9 && index.Y < rows.Length + 1e-9;
}
