namespace Insolation.Drawing;

/// <summary>Lines in pixels.</summary>
internal static class Polyline
{
    private const double Tolerance = 0.12;

    internal static ScreenPoint Round(ScreenPoint point) => new(Math.Round(point.X, 1), Math.Round(point.Y, 1));

    internal static OxyRect Bounds(ScreenPoint[] points) =>
        OxyRect.Create(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));

    /// <summary>Leaves out the points that the eye would not miss (Douglas and Peucker 1973).</summary>
    internal static ScreenPoint[] Simplify(IList<ScreenPoint> points)
    {
        HashSet<int> kept = [0, points.Count - 1];
        Stack<(int, int)> spans = new([(0, points.Count - 1)]);
        while (spans.Count > 0)
        {
            (int first, int last) = spans.Pop();
            (int farthest, double reach) = (first, Tolerance * Tolerance);
            for (int i = first + 1; i < last; i++)
            {
                double distance = points[i].DistanceToSquared(ScreenPointHelper.FindPointOnLine(points[i], points[first], points[last]));
                if (distance > reach)
                    (farthest, reach) = (i, distance);
            }

            if (kept.Add(farthest))
            {
                spans.Push((first, farthest));
                spans.Push((farthest, last));
            }
        }

        return [.. points.Where((_, i) => kept.Contains(i)).Select(Round)];
    }

    /// <summary>The same line in steps of one length.</summary>
    internal static List<ScreenPoint> Resample(IList<ScreenPoint> points, double step)
    {
        List<ScreenPoint> even = [];
        double ahead = 0;
        for (int i = 1; i < points.Count; i++)
        {
            ScreenVector side = points[i] - points[i - 1];
            for (; ahead < side.Length; ahead += step)
                even.Add(points[i - 1] + side * (ahead / side.Length));
            ahead -= side.Length;
        }

        even.Add(points[points.Count - 1]);
        return even;
    }

    /// <summary>The unbroken segments, of two items or more, that pass a test.</summary>
    internal static IEnumerable<T[]> Segments<T>(IList<T> items, Func<int, bool> keep)
    {
        for (int first = 0, next = 0; next <= items.Count; next++)
        {
            if (next < items.Count && keep(next))
                continue;
            if (next - first > 1)
                yield return [.. Enumerable.Range(first, next - first).Select(i => items[i])];
            first = next + 1;
        }
    }
}
