using OxyPlot.Series;

namespace Insolation.Drawing;

/// <summary>Draws curves against axes.</summary>
internal static class LinePlot
{
    /// <summary>Up to this many points are each marked, since the line between so few is only a guide.</summary>
    private const int FewPoints = 12;

    internal static void Draw(Canvas canvas, LineFigure figure, double top)
    {
        var frame = new PlotFrame(canvas, figure.X, [.. figure.Panels.Select(panel => panel.Y)], top, 1.7 * canvas.Sizes.Margin);
        AddSeries(frame, figure);
        canvas.ClipMargin = 5;
        frame.Draw(figure);
        for (int i = 0; i < figure.Panels.Length; i++)
        {
            if (figure.Panels[i].HasZeroLine)
                frame.DrawZeroLine(i);
            if (figure.Panels[i].Peak is not { } peak)
                continue;
            ScreenPoint at = frame.Place(peak.X, peak.Y, i);
            OxyColor colour = Theme.Colour(Palette.Line(peak.Style));
            canvas.Line([at, new(at.X, frame.Area.Bottom)], colour, 1, Theme.Dashed);
            new Callout(canvas, frame.Area, at, peak.Text).Draw(colour);
        }
    }

    private static void AddSeries(PlotFrame frame, LineFigure figure)
    {
        int pixels = (int)frame.Area.Width;
        Curve[][] curves =
            Array.ConvertAll(figure.Panels, panel => Array.ConvertAll(panel.Curves, curve => curve.Thinned(figure.X, pixels)));

        // Lines that swing up and down many times are drawn finer, or their swings would run together.
        double swings = figure.Panels.SelectMany((panel, i) => curves[i].Select(curve => CountSwings(curve, panel.Y))).Max();
        double widest = swings > pixels / 8.0 ? 1.2 : swings > pixels / 30.0 ? 1.8 : double.PositiveInfinity;
        for (int i = 0; i < curves.Length; i++)
        {
            foreach (Curve curve in Enumerable.Reverse(curves[i]))
                frame.Model.Series.Add(SeriesOf(curve, Math.Min(Theme.WidthOf(curve), widest), PlotFrame.Key(i)));
        }
    }

    /// <summary>How many times the height of its panel a curve climbs and falls in all.</summary>
    private static double CountSwings(Curve curve, Scale y) =>
        curve.Y.Zip(curve.Y.Skip(1), (a, b) => Math.Abs(y.Fraction(a) - y.Fraction(b))).Where(step => step > 0).Sum();

    private static LineSeries SeriesOf(Curve curve, double thickness, string axis)
    {
        LineSeries series = curve.Stroke == Stroke.Area
            ? new AreaSeries { Fill = OxyColor.FromAColor(34, Theme.Colour(curve)), Color2 = OxyColors.Transparent }
            : new LineSeries();
        series.Points.AddRange(curve.X.Zip(curve.Y, (x, y) => new DataPoint(x, y)));
        series.YAxisKey = axis;
        series.Color = Theme.Colour(curve);
        series.LineJoin = LineJoin.Round;
        series.MinimumSegmentLength = 0;
        series.LineStyle = curve.Stroke == Stroke.Dots ? LineStyle.None : LineStyle.Solid;
        series.Dashes = Theme.DashesOf(curve);
        series.StrokeThickness = thickness;
        if (curve.Stroke == Stroke.Dots || (curve.Stroke != Stroke.Reference && curve.X.Length <= FewPoints))
        {
            series.MarkerType = MarkerType.Circle;
            series.MarkerSize = curve.X.Length > 100 ? 2.5 : 4;
            series.MarkerFill = series.Color;
        }

        return series;
    }
}
