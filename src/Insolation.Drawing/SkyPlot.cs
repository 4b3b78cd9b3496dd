namespace Insolation.Drawing;

/// <summary>Draws the sky as a disc, like a map: the zenith in the middle, the horizon at the rim, north up and east to the right.</summary>
internal sealed class SkyPlot
{
    private const double Rim = 28, Caption = 22;

    private static readonly string[] Compass = ["N", "30°", "60°", "E", "120°", "150°", "S", "210°", "240°", "W", "300°", "330°"];

    private readonly Canvas canvas;
    private readonly SkyFigure figure;
    private readonly ScreenPoint zenith;
    private readonly double radius;

    internal SkyPlot(Canvas canvas, SkyFigure figure, double top)
    {
        (this.canvas, this.figure) = (canvas, figure);
        double height = canvas.Height - top - Caption - Ink.Margin / 2;
        radius = Math.Max(20, Math.Floor(Math.Min(canvas.Width - 2 * Ink.Margin, height) / 2 - Rim));
        zenith = new(canvas.Width / 2.0, top + height / 2 - 6);
    }

    internal void Draw()
    {
        DrawDial();
        foreach (Curve analemma in figure.Analemmas)
            DrawPath(analemma, figure.Paths.Length > 0 ? Ink.Rule : Ink.Of(analemma), figure.Paths.Length > 0 ? 1 : 2);
        foreach (Curve path in figure.Paths)
            DrawPath(path, Ink.Of(path), Ink.WidthOf(path));

        List<ScreenPoint> taken = [];
        foreach (Mark hour in figure.Hours)
            canvas.Disc(Place(hour.X, hour.Y), 3.5, OxyColors.White, Ink.Of(Palette.Line(hour.Style)), 1.8);
        foreach (Mark hour in figure.Hours.Where(hour => hour.Text.Length > 0))
        {
            ScreenPoint at = Beside(hour);
            if (at.DistanceTo(zenith) > radius - 6 || taken.Exists(other => other.DistanceTo(at) < 18))
                continue;
            canvas.Write(at, hour.Text, Ink.SmallSize, Ink.Text, bold: true);
            taken.Add(at);
        }
    }

    private ScreenPoint Place(double azimuth, double elevation) =>
        zenith + new ScreenVector(Math.Sin(azimuth * Math.PI / 180), -Math.Cos(azimuth * Math.PI / 180)) * (radius * (90 - elevation) / 90);

    /// <summary>A place for an hour's text, on the inner side of the arc that the hours of its path make.</summary>
    private ScreenPoint Beside(Mark hour)
    {
        ScreenPoint at = Place(hour.X, hour.Y);
        ScreenPoint[] arc = [.. figure.Hours.Where(other => other.Style == hour.Style).Select(other => Place(other.X, other.Y))];
        ScreenPoint[] near = [.. arc.OrderBy(at.DistanceToSquared).Take(3)];
        ScreenVector along = near.Length < 3 ? new(1, 0) : near[2] - near[1], inward = new ScreenPoint(arc.Average(p => p.X), arc.Average(p => p.Y)) - at;
        var aside = new ScreenVector(-along.Y, along.X);
        aside.Normalize();
        return at + aside * (aside.X * inward.X + aside.Y * inward.Y < 0 ? -15 : 15);
    }

    private void DrawDial()
    {
        OxyColor faint = Ink.Of(0xD3DCE8);
        canvas.Disc(zenith, radius, Ink.Of(0xF3F7FC), Ink.Rule, 1.5);
        for (int i = 0; i < Compass.Length; i++)
        {
            bool cardinal = i % 3 == 0;
            canvas.Line([Place(30 * i, cardinal ? 90 : 75), Place(30 * i, 0)], faint, 1);
            canvas.Write(Place(30 * i, -90 * (cardinal ? 16 : 20) / radius), Compass[i], cardinal ? 17 : Ink.SmallSize, cardinal ? Ink.Text : Ink.Quiet, bold: cardinal);
        }

        // The elevations are written on the side that the Sun visits less.
        bool southern = figure.Paths.Concat(figure.Analemmas).Sum(c => c.X.Zip(c.Y, (az, up) => Math.Max(up, 0) * Math.Cos(az * Math.PI / 180)).Sum()) > 0;
        for (int elevation = 15; elevation < 90; elevation += 15)
        {
            canvas.Disc(zenith, Math.Round(radius * (90 - elevation) / 90, 1), OxyColors.Undefined, faint);
            ScreenPoint at = Place(southern ? 180 : 0, elevation) + new ScreenVector(4, southern ? 8 : -8);
            canvas.Write(at, FormattableString.Invariant($"{elevation}°"), Ink.SmallSize, Ink.Quiet, HorizontalAlignment.Left);
        }

        string caption = canvas.Fit("Azimuth (°) around the horizon, elevation (°) toward the centre", Ink.LabelSize, canvas.Width - Ink.Margin);
        canvas.Write(new(zenith.X, zenith.Y + radius + Rim + Caption / 2 + 4), caption, Ink.LabelSize, Ink.Text);
    }

    private void DrawPath(Curve path, OxyColor colour, double thickness)
    {
        // The last step below the horizon is cut at the rim.
        double[] up = path.Y;
        ScreenPoint[] points = [.. path.X.Zip(up, Place)];
        List<ScreenPoint> above = [];
        for (int i = 0; i <= points.Length; i++)
        {
            if (i > 0 && i < points.Length && up[i] * up[i - 1] < 0)
                above.Add(points[i - 1] + (points[i] - points[i - 1]) * (up[i - 1] / (up[i - 1] - up[i])));
            if (i < points.Length && up[i] >= 0)
            {
                above.Add(points[i]);
                continue;
            }

            if (above.Count == 1)
                canvas.Disc(above[0], 4, colour, OxyColors.Undefined);
            else if (above.Count > 1)
                canvas.Line(above, colour, thickness, Ink.DashesOf(path));
            above.Clear();
        }
    }
}
