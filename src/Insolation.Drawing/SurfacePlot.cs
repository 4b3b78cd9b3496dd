using OxyPlot.Axes;

namespace Insolation.Drawing;

/// <summary>Draws a field as bands of colour with labelled contours, the dark shaded, and a colour bar.</summary>
internal sealed class SurfacePlot
{
    private const double BarGap = 18, BarWidth = 16;

    private readonly Canvas canvas;
    private readonly SurfaceFigure figure;
    private readonly Frame frame;
    private readonly double labelWidth;

    internal SurfacePlot(Canvas canvas, SurfaceFigure figure, double top)
    {
        (this.canvas, this.figure) = (canvas, figure);
        labelWidth = figure.Levels.Max(level => canvas.Measure(level.Label, Ink.LabelSize));
        frame = new(canvas, figure.X, [figure.Y], top, BarGap + BarWidth + labelWidth + 32 + Ink.Margin, figure.IsMap);
    }

    internal void Draw()
    {
        foreach (Axis axis in frame.Model.Axes)
            axis.MajorGridlineStyle = LineStyle.None;
        frame.Draw(Paint);
        DrawBar();
    }

    private void Paint()
    {
        var field = new Isolines(figure.Columns, figure.Rows, figure.Values);
        var contours = figure.Levels.Take(figure.BandCount).Select((level, band) => band == 0 ? [] : field.Rings(level.At).ToArray()).ToArray();
        canvas.Box(frame.Area, Ink.Of(figure.ColourOf(0)));
        for (int band = 1; band < figure.BandCount; band++)
            canvas.Fill(contours[band].Select(Place), Ink.Of(figure.ColourOf(band)));

        ScreenPoint[][] dark = figure.Darkness is null ? [] : [.. new Isolines(figure.Columns, figure.Rows, figure.Darkness).Rings(0).Select(Place)];
        canvas.Fill(dark, Ink.Of(Palette.Night));
        if (figure.HasCoasts)
            DrawCoasts();

        var labels = new ContourLabels(canvas, frame.Area);
        for (int band = figure.BandCount - 1; band > 0; band--)
        {
            foreach (var ring in contours[band])
            {
                foreach (var stretch in Polyline.Stretches(ring, i => ring[i].OnContour && !IsDark(ring[i].Point)))
                    labels.Draw(Place(stretch), figure.Levels[band].Label, band < 0.55 * figure.BandCount ? OxyColors.White : OxyColors.Black);
            }
        }

        foreach (ScreenPoint[] ring in dark)
            NameDark(ring);
    }

    private ScreenPoint[] Place((DataPoint Point, bool)[] line) => Array.ConvertAll(line, vertex => frame.Place(vertex.Point.X, vertex.Point.Y));

    private bool IsDark(DataPoint point) => figure.Darkness is { } darkness && figure.Sample(darkness, point.X, point.Y) > 0;

    private bool IsDark(ScreenPoint point) => frame.Area.Contains(point) && IsDark(Axis.InverseTransform(point, frame.Model.Axes[0], frame.Model.Axes[1]));

    /// <summary>Writes the name where a dark patch has the most room around it, if it fits there.</summary>
    private void NameDark(ScreenPoint[] ring)
    {
        const double Up = 9;
        double across = canvas.Measure(figure.DarkName, Ink.SmallSize) / 2 + 4, step = Math.Max(4, frame.Area.Width / 120);
        OxyRect patch = OxyRect.Create(ring.Min(p => p.X), ring.Min(p => p.Y), ring.Max(p => p.X), ring.Max(p => p.Y));
        List<ScreenPoint> edge = Polyline.Resample(ring, 2 * step);
        IEnumerable<ScreenPoint> places =
            from i in Enumerable.Range(0, (int)(patch.Width / step))
            from j in Enumerable.Range(0, (int)(patch.Height / step))
            let at = new ScreenPoint(patch.Left + i * step, patch.Top + j * step)
            where Array.TrueForAll<ScreenVector>([new(-across, -Up), new(across, -Up), new(-across, Up), new(across, Up)], corner => IsDark(at + corner))
            orderby edge.Min(p => new ScreenVector((p.X - at.X) / 2, p.Y - at.Y).Length) - 0.05 * at.DistanceTo(patch.Center) descending
            select at;
        foreach (ScreenPoint best in places.Take(1))
            canvas.Write(best, figure.DarkName, Ink.SmallSize, Ink.Grid);
    }

    private void DrawCoasts()
    {
        // Longitudes may run to 360, so each coast is offered a second time, one turn to the east.
        foreach (DataPoint[] coast in Coastlines.All.Concat(Coastlines.All.Select(line => Array.ConvertAll(line, p => new DataPoint(p.X + 360, p.Y)))))
        {
            ScreenPoint[] points = Array.ConvertAll(coast, point => frame.Place(point.X, point.Y));
            foreach (ScreenPoint[] seen in Polyline.Stretches(points, i => points.Skip(i - 1).Take(3).Any(frame.Area.Contains)))
                canvas.Line(seen, Ink.Of(0x4FB0BE), 1);
        }
    }

    private void DrawBar()
    {
        OxyRect area = frame.Area;
        double left = area.Right + BarGap, step = area.Height / figure.BandCount;
        for (int band = 0; band < figure.BandCount; band++)
            canvas.Box(new(left, area.Top, BarWidth, Math.Round(area.Height - band * step, 1)), Ink.Of(figure.ColourOf(band)));
        for (int level = 0; level <= figure.BandCount; level += (int)Math.Ceiling(22 / step))
            canvas.Write(new(left + BarWidth + 6, area.Bottom - level * step), figure.Levels[level].Label, Ink.LabelSize, Ink.Quiet, HorizontalAlignment.Left);
        string title = canvas.Fit(figure.Quantity, Ink.TextSize, area.Height + 40);
        canvas.Write(new(left + BarWidth + labelWidth + 24, area.Center.Y), title, Ink.TextSize, Ink.Text, turn: -90);
    }
}
