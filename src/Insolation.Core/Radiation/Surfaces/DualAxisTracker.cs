using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>A plane that faces the Sun. At night it lies level.</summary>
/// <param name="MaxAngle">The most that it tilts, in degrees.</param>
internal sealed record DualAxisTracker(double MaxAngle) : Mount
{
    private readonly double sinLimit = Angle.Sin(MaxAngle), cosLimit = Angle.Cos(MaxAngle);

    [MethodImpl(Jit.Hot)]
    internal override Direction Normal(in Direction sun, Lanes latitude)
    {
        Mask isDay = sun.Up > 0.0, isAtLimit = sun.Up < cosLimit;
        Lanes lean = Select(isAtLimit, sinLimit / (sun.Level + Tiny), Splat(1));
        lean = Select(isDay, lean, default);
        return new(sun.East * lean, sun.North * lean, Select(isDay, Max(sun.Up, Splat(cosLimit)), Splat(1)));
    }

    internal override Orientation Orient(in Direction sun, Lanes latitude) => Orientation.Of(Normal(sun, latitude), default);
}
