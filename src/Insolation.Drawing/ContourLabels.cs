namespace Insolation.Drawing;

/// <summary>Draws contour lines, each with its value in a gap where it runs straight and level and clear of the others.</summary>
internal sealed class ContourLabels(Canvas canvas, OxyRect area)
{
    private const double Step = 2, Clearance = 15;

    private readonly List<ScreenPoint> taken = [];

    internal void Draw(ScreenPoint[] line, string text, OxyColor colour)
    {
        List<ScreenPoint> points = Polyline.Resample(line, Step);
        int half = (int)Math.Ceiling((canvas.Measure(text, Ink.SmallSize) / 2 + 3) / Step), best = -1;
        double least = double.PositiveInfinity;
        for (int i = 2 * half; i < points.Count - 2 * half; i += 2)
        {
            ScreenVector chord = points[i + half] - points[i - half];
            double bend = 1 - chord.Length / (2 * half * Step);
            double cost = 30 * bend + Math.Abs(chord.Y) / (2 * half * Step) + Math.Abs(i - points.Count / 2.0) / points.Count;
            if (bend < 0.1 && cost < least && IsClear(points[i - half]) && IsClear(points[i]) && IsClear(points[i + half]))
                (best, least) = (i, cost);
        }

        foreach (ScreenPoint[] stretch in Polyline.Stretches(points, i => best < 0 || Math.Abs(i - best) >= half))
            canvas.Line(stretch, OxyColor.FromAColor(102, colour), 0.8);
        if (best < 0)
            return;

        ScreenVector along = points[best + half] - points[best - half];
        canvas.Write(points[best], text, Ink.SmallSize, colour, turn: Math.Atan(along.Y / along.X) * 180 / Math.PI);
        taken.AddRange([points[best - half], points[best], points[best + half]]);
    }

    private bool IsClear(ScreenPoint point) => area.Deflate(new(8)).Contains(point) && taken.TrueForAll(other => other.DistanceTo(point) > Clearance);
}
