namespace Insolation.Numerics;

/// <summary>Single angles, in degrees.</summary>
internal static class Angle
{
    internal const double DegreesPerArcsecond = 1.0 / 3600;

    /// <inheritdoc cref="LaneMath.Wrap180"/>
    internal static double Wrap180(double degrees) => First(LaneMath.Wrap180(Splat(degrees)));

    /// <inheritdoc cref="LaneMath.Wrap360"/>
    internal static double Wrap360(double degrees) => First(LaneMath.Wrap360(Splat(degrees)));

    internal static double Sin(double degrees) => First(LaneMath.Sin(Splat(degrees)));

    internal static double Cos(double degrees) => First(LaneMath.Cos(Splat(degrees)));
}
