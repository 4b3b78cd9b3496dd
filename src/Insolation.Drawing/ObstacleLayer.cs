namespace Insolation.Drawing;

/// <summary>Draws obstacles on the sky as veils, through which the hidden part of a path still shows, and names them.</summary>
internal sealed class ObstacleLayer(Canvas canvas, SkyDisc disc, Silhouette[] obstacles)
{
    private const double LongestName = 0.9;

    private static readonly OxyColor Wall = Theme.Colour(0x8590A6), WallEdge = Theme.Colour(0x3D4659);
    private static readonly OxyColor Leaves = Theme.Colour(0x5FAE6B), LeavesEdge = Theme.Colour(0x23672F);

    internal void DrawOutlines()
    {
        foreach (Silhouette obstacle in obstacles)
        {
            ScreenPoint[] ring = RingOf(obstacle);
            canvas.Fill([ring], OxyColor.FromAColor(150, obstacle.IsTree ? Leaves : Wall));
            canvas.Line([.. ring, ring[0]], EdgeOf(obstacle), 1.2);
        }
    }

    /// <summary>A name stands on its obstacle. Where that place is taken it stands nearby, at the end of a line.</summary>
    /// <param name="taken">What other texts cover.</param>
    internal void DrawNames(List<OxyRect> taken)
    {
        double size = canvas.Sizes.Small;
        foreach (Silhouette obstacle in obstacles.Where(obstacle => obstacle.Name.Length > 0))
        {
            string name = canvas.Fit(obstacle.Name, size, LongestName * disc.Radius);
            (double width, double height) = (Math.Round(canvas.Measure(name, size)) + 4, size + 4);
            int middle = obstacle.Azimuths.Length / 2;
            (double azimuth, double elevation) = (obstacle.Azimuths[middle], (obstacle.Low[middle] + obstacle.High[middle]) / 2);
            OxyRect[] boxes = [.. PlacesNear(azimuth, elevation).Select(at => BoxAround(at, width, height))];

            // A name must not hide a small obstacle, such as a far tree.
            OxyRect outline = Polyline.Bounds(RingOf(obstacle));
            bool isSmall = outline.Width * outline.Height < 3 * width * height;
            OxyRect box = boxes.Where(each => !taken.Exists(other => Overlap(each, other)) && !(isSmall && Overlap(each, outline)))
                .DefaultIfEmpty(boxes[0]).First();
            if (!box.Equals(boxes[0]))
            {
                ScreenPoint anchor = disc.Place(azimuth, elevation);
                canvas.Line([anchor, NearestIn(box, anchor)], EdgeOf(obstacle), 1);
            }

            canvas.Box(box, OxyColor.FromAColor(215, OxyColors.White));
            canvas.Write(box.Center, name, size, EdgeOf(obstacle));
            taken.Add(box);
        }
    }

    private static OxyColor EdgeOf(Silhouette obstacle) => obstacle.IsTree ? LeavesEdge : WallEdge;

    private static bool Overlap(OxyRect a, OxyRect b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    private static ScreenPoint NearestIn(OxyRect box, ScreenPoint point) =>
        new(Math.Max(box.Left, Math.Min(box.Right, point.X)), Math.Max(box.Top, Math.Min(box.Bottom, point.Y)));

    private ScreenPoint[] RingOf(Silhouette obstacle) =>
        [.. obstacle.Azimuths.Zip(obstacle.High, disc.Place), .. obstacle.Azimuths.Zip(obstacle.Low, disc.Place).Reverse()];

    /// <summary>The place itself, and then others in the sky, the nearest first.</summary>
    private IEnumerable<ScreenPoint> PlacesNear(double azimuth, double elevation) =>
        from up in Enumerable.Range(-3, 20)
        from aside in Enumerable.Range(-5, 11)
        where elevation + 4 * up is >= 0 and <= 90
        let place = disc.Place(azimuth + 5 * aside, elevation + 4 * up)
        orderby place.DistanceToSquared(disc.Place(azimuth, elevation))
        select place;

    private OxyRect BoxAround(ScreenPoint middle, double width, double height)
    {
        double left = Math.Max(1, Math.Min(canvas.Width - width - 1, middle.X - width / 2));
        return new(Math.Round(left), Math.Round(middle.Y - height / 2), width, height);
    }
}
