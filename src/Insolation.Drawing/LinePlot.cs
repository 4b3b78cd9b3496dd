using OxyPlot.Series;

namespace Insolation.Drawing;

/// <summary>Draws curves against axes.</summary>
internal static class LinePlot
{
    /// <summary>Up to this many points are each marked, since the line between so few is only a guide.</summary>
    private const int FewPoints = 12;

    internal static void Draw(Canvas canvas, LineFigure figure, double top)
    {
        var frame = new Frame(canvas, figure.X, [.. figure.Panels.Select(panel => panel.Y)], top, Ink.Margin + 14);
        Curve[][] curves = [.. figure.Panels.Select(panel => Array.ConvertAll(panel.Curves, curve => curve.Thinned(figure.X, (int)frame.Area.Width)))];

        // Lines that swing up and down many times are drawn finer, or their swings would run together.
        double swings = figure.Panels.SelectMany((panel, i) => curves[i].Select(curve => Swings(curve, panel.Y))).Max();
        double widest = swings > frame.Area.Width / 8 ? 1.2 : swings > frame.Area.Width / 30 ? 1.8 : double.PositiveInfinity;
        for (int i = 0; i < curves.Length; i++)
        {
            foreach (Curve curve in Enumerable.Reverse(curves[i]))
                frame.Model.Series.Add(SeriesOf(curve, Math.Min(Ink.WidthOf(curve), widest), Frame.Key(i)));
        }

        canvas.Bleed = 5;
        frame.Draw();
        for (int i = 0; i < figure.Panels.Length; i++)
        {
            if (figure.Panels[i].Peak is { } peak)
                DrawPeak(canvas, peak, frame.Place(peak.X, peak.Y, i), frame.Area);
        }
    }

    /// <summary>How many times the height of its panel a curve climbs and falls in all.</summary>
    private static double Swings(Curve curve, Scale y) => curve.Y.Zip(curve.Y.Skip(1), (a, b) => Math.Abs(y.Fraction(a) - y.Fraction(b))).Where(step => step > 0).Sum();

    private static LineSeries SeriesOf(Curve curve, double thickness, string axis)
    {
        LineSeries series = curve.Stroke == Stroke.Area
            ? new AreaSeries { Fill = OxyColor.FromAColor(34, Ink.Of(curve)), Color2 = OxyColors.Transparent }
            : new LineSeries();
        series.Points.AddRange(curve.X.Zip(curve.Y, (across, up) => new DataPoint(across, up)));
        (series.YAxisKey, series.Color, series.LineJoin, series.MinimumSegmentLength) = (axis, Ink.Of(curve), LineJoin.Round, 0);
        (series.LineStyle, series.Dashes, series.StrokeThickness) = (curve.Stroke == Stroke.Dots ? LineStyle.None : LineStyle.Solid, Ink.DashesOf(curve), thickness);
        if (curve.Stroke == Stroke.Dots || (curve.Stroke != Stroke.Reference && curve.X.Length <= FewPoints))
            (series.MarkerType, series.MarkerSize, series.MarkerFill) = (MarkerType.Circle, curve.X.Length > 100 ? 2.5 : 4, series.Color);
        return series;
    }

    private static void DrawPeak(Canvas canvas, Mark peak, ScreenPoint at, OxyRect area)
    {
        OxyColor colour = Ink.Of(Palette.Line(peak.Style));
        string text = canvas.Fit(peak.Text, Ink.LabelSize, area.Width - 12, bold: true);
        double half = canvas.Measure(text, Ink.LabelSize, bold: true) / 2 + 5;
        var middle = new ScreenPoint(Math.Max(area.Left + half + 1, Math.Min(area.Right - half, at.X)), at.Y - 19);
        canvas.Line([at, new(at.X, area.Bottom)], colour, 1, Ink.Dashed);
        canvas.Box(new(Math.Round(middle.X - half), Math.Round(middle.Y - 10), Math.Round(2 * half), 20), OxyColor.FromAColor(204, OxyColors.White));
        canvas.Write(middle, text, Ink.LabelSize, Ink.Text, bold: true);
        canvas.Disc(at, 5.5, colour, OxyColors.White, 1.5);
    }
}
