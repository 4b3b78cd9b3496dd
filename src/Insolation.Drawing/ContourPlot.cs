namespace Insolation.Drawing;

/// <summary>Draws a field as bands of colour with labelled contours, the dark shaded, and a colour bar.</summary>
internal sealed class ContourPlot
{
    private readonly Canvas canvas;
    private readonly ContourFigure figure;
    private readonly ColourScale colours;
    private readonly ColourBar bar;
    private readonly PlotFrame frame;

    internal ContourPlot(Canvas canvas, ContourFigure figure, double top)
    {
        (this.canvas, this.figure, colours) = (canvas, figure, figure.Colours);
        bar = new(canvas, colours);
        frame = new(canvas, figure.X, [figure.Y], top, bar.Room, figure.IsMap ? MapAspectRatio(figure) : null);
    }

    internal void Draw()
    {
        frame.Draw(figure, Paint);
        bar.DrawBeside(frame.Area);
        CalloutOfBest()?.Draw(Theme.Text);
    }

    /// <summary>A degree has the same length on both axes, unless that would leave a sliver.</summary>
    private static double MapAspectRatio(ContourFigure map) =>
        Math.Max(0.4, Math.Min(4, (map.X.High - map.X.Low) / (map.Y.High - map.Y.Low)));

    private void Paint()
    {
        ContourPoint[][][] ringsByLevel = FillBands();
        ScreenPoint[][] darkPatches = figure.Darkness is { } darkness ? [.. IsolinesOf(darkness).Rings(0).Select(Place)] : [];
        canvas.Fill(darkPatches, Theme.Colour(Palette.Night));
        if (figure.HasCoasts)
            DrawCoasts();

        DrawContours(ringsByLevel);
        foreach (ScreenPoint[] patch in darkPatches)
            NameDarkPatch(patch, figure.DarkName!);
    }

    /// <summary>Paints each band over the one before it, outward from the zero level, and returns the rings at each level.</summary>
    /// <remarks>A diverging scale does so for each sign, so that where there is no difference there is no colour.</remarks>
    private ContourPoint[][][] FillBands()
    {
        var ringsByLevel = new ContourPoint[colours.BandCount][][];
        Isolines above = IsolinesOf(figure.Values);
        Isolines? below = colours.IsDiverging ? IsolinesOf(figure.Values.Map(value => -value)) : null;
        canvas.Box(frame.Area, Theme.Colour(colours.IsDiverging ? Palette.Neutral : colours.ColourOfBand(0)));
        for (int level = Math.Max(colours.ZeroLevel, 1); level < colours.BandCount; level++)
        {
            double size = Math.Max(colours.Levels[level].At, colours.Negligible);
            if (below is not null)
                ringsByLevel[colours.BandCount - level] = Fill([.. below.Rings(size)], colours.BandCount - level - 1);
            ringsByLevel[level] = Fill([.. above.Rings(size)], level);
        }

        return ringsByLevel;

        ContourPoint[][] Fill(ContourPoint[][] rings, int band)
        {
            canvas.Fill(rings.Select(Place), Theme.Colour(colours.ColourOfBand(band)));
            return rings;
        }
    }

    private void DrawContours(ContourPoint[][][] ringsByLevel)
    {
        var labels = new ContourLabels(canvas, frame.Area);
        if (CalloutOfBest() is { } best)
            labels.KeepClear(best.Box);
        for (int level = colours.BandCount - 1; level > 0; level--)
        {
            OxyColor colour = colours.IsDarkAt(level) ? OxyColors.White : OxyColors.Black;
            foreach (ContourPoint[] line in ringsByLevel[level].SelectMany(ring => Polyline.Segments(ring, i => IsDrawn(ring[i], level))))
                labels.Draw(Place(line), colours.Levels[level].Label, colour);
        }
    }

    /// <summary>The contour of zero runs between the two signs, and not round an area that is all zero.</summary>
    private bool IsDrawn(ContourPoint point, int level) => point.IsOnContour && !figure.IsDarkAt(point.X, point.Y)
        && (level != colours.ZeroLevel || figure.HasValueBelow(-colours.Negligible, point.X, point.Y));

    private Callout? CalloutOfBest() => figure.Best is { } best ? new(canvas, frame.Area, frame.Place(best.X, best.Y), best.Text) : null;

    private Isolines IsolinesOf(double[,] field) => new(figure.Columns, figure.Rows, field);

    private ScreenPoint[] Place(ContourPoint[] line) => Array.ConvertAll(line, point => frame.Place(point.X, point.Y));

    private bool IsDark(ScreenPoint place)
    {
        DataPoint point = frame.PointAt(place);
        return frame.Area.Contains(place) && figure.IsDarkAt(point.X, point.Y);
    }

    /// <summary>Writes the name where a dark patch has the most room around it, if it fits there.</summary>
    private void NameDarkPatch(ScreenPoint[] ring, string name)
    {
        const double HalfHeight = 9;
        double halfWidth = canvas.Measure(name, canvas.Sizes.Small) / 2 + 4;
        ScreenVector[] corners =
            [new(-halfWidth, -HalfHeight), new(halfWidth, -HalfHeight), new(-halfWidth, HalfHeight), new(halfWidth, HalfHeight)];

        double step = Math.Max(4, frame.Area.Width / 120);
        OxyRect patch = Polyline.Bounds(ring);
        List<ScreenPoint> edge = Polyline.Resample(ring, 2 * step);
        IEnumerable<ScreenPoint> places =
            from i in Enumerable.Range(0, (int)(patch.Width / step))
            from j in Enumerable.Range(0, (int)(patch.Height / step))
            let at = new ScreenPoint(patch.Left + i * step, patch.Top + j * step)
            where Array.TrueForAll(corners, corner => IsDark(at + corner))
            let clearance = edge.Min(p => new ScreenVector((p.X - at.X) / 2, p.Y - at.Y).Length)
            orderby clearance - 0.05 * at.DistanceTo(patch.Center) descending
            select at;
        foreach (ScreenPoint best in places.Take(1))
            canvas.Write(best, name, canvas.Sizes.Small, Theme.Grid);
    }

    private void DrawCoasts()
    {
        // Longitudes may run to 360, so each coast is offered a second time, one turn to the east.
        foreach (double turn in (double[])[0, 360])
        {
            foreach (DataPoint[] coast in Coastlines.All)
                DrawCoast(Array.ConvertAll(coast, point => frame.Place(point.X + turn, point.Y)));
        }
    }

    private void DrawCoast(ScreenPoint[] points)
    {
        foreach (ScreenPoint[] seen in Polyline.Segments(points, i => points.Skip(i - 1).Take(3).Any(frame.Area.Contains)))
            canvas.Line(seen, Theme.Colour(0x4FB0BE), 1);
    }
}
