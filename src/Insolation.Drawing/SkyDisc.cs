namespace Insolation.Drawing;

/// <summary>The sky as a map shows it: the zenith in the middle, the horizon at the rim, north up and east right.</summary>
internal sealed record SkyDisc(ScreenPoint Zenith, double Radius)
{
    private const double RadiansPerDegree = Math.PI / 180;

    internal ScreenPoint Place(double azimuth, double elevation)
    {
        var outward = new ScreenVector(Math.Sin(azimuth * RadiansPerDegree), -Math.Cos(azimuth * RadiansPerDegree));
        return Zenith + outward * (Radius * (90 - elevation) / 90);
    }

    internal ScreenPoint Place(Mark mark) => Place(mark.X, mark.Y);

    internal ScreenPoint OutsideRim(double azimuth, double pixels) => Place(azimuth, -90 * pixels / Radius);
}
