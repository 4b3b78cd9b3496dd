using System.Runtime.CompilerServices;

namespace Insolation.Events;

/// <summary>One direction in a site's own frame.</summary>
internal readonly record struct SkyVector(double East, double North, double Up)
{
    [MethodImpl(Jit.Inline)]
    internal double Dot(in SkyVector other) => East * other.East + North * other.North + Up * other.Up;
}

/// <summary>A circle on a site's sky. Every event is the Sun crossing one: an elevation, a bearing or the meridian.</summary>
/// <param name="Pole">The unit vector to its centre.</param>
/// <param name="Level">The cosine of its radius.</param>
/// <param name="Front">Tells the two halves of a vertical circle apart.</param>
/// <param name="Curvature">A bound on the second derivative of the Sun's <see cref="Height"/>, per tick squared.</param>
internal readonly record struct SkyCircle(SkyVector Pole, double Level, SkyVector Front, double Curvature)
{
    /// <summary>Positive where the Sun is above the circle. Unlike an angle, it is smooth through the zenith.</summary>
    [MethodImpl(Jit.Inline)]
    internal double Height(in SkyVector sun) => Pole.Dot(sun) - Level;
}

/// <summary>The Sun's passage through a circle.</summary>
/// <param name="Ticks">The first whole millisecond of UTC at which the Sun is on the new side.</param>
/// <param name="Circle">The circle's index in the search.</param>
/// <param name="Rises">Whether the new side is above.</param>
/// <param name="InFront">Whether it happens in the circle's front half.</param>
/// <param name="Elevation">The Sun's, in degrees.</param>
/// <param name="Azimuth">The Sun's, in degrees.</param>
internal readonly record struct Crossing(long Ticks, int Circle, bool Rises, bool InFront, double Elevation, double Azimuth)
{
    internal const long Resolution = TimeSpan.TicksPerMillisecond;
}
