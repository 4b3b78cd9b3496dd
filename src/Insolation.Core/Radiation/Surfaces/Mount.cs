using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>How a surface stands, in degrees. Only a single-axis tracker has a rotation; that of any other mount is 0.</summary>
/// <param name="Tilt">From level.</param>
/// <param name="Azimuth">The way it faces, clockwise from north.</param>
/// <param name="Rotation">Right-handed about the axis, and 0 at rest.</param>
internal readonly record struct Orientation(Lanes Tilt, Lanes Azimuth, Lanes Rotation)
{
    /// <summary>The angles of a plane with this normal. A level one is said to face south.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Orientation Of(in Direction normal, Lanes rotation) =>
        new(Atan2(normal.Level, normal.Up), Wrap360(Atan2(-normal.East, -normal.North) + 180.0), rotation);
}

/// <summary>What holds a surface: a fixed rack, or a tracker that follows the apparent Sun.</summary>
internal abstract record Mount
{
    /// <summary>The unit vector that stands on the surface's front.</summary>
    internal abstract Direction Normal(in Direction sun, Lanes latitude);

    internal abstract Orientation Orient(in Direction sun, Lanes latitude);
}

/// <summary>A plane that does not move.</summary>
internal sealed record FixedMount : Mount
{
    private readonly double east, north, northInSouthernHemisphere, up;

    /// <param name="tilt">In degrees from level.</param>
    /// <param name="azimuth">The way it faces in degrees clockwise from north, or null for the equator, and south on it.</param>
    internal FixedMount(double tilt, double? azimuth)
    {
        (Tilt, Azimuth) = (tilt, azimuth);
        east = Angle.Sin(tilt) * Angle.Sin(azimuth ?? 180);
        north = Angle.Sin(tilt) * Angle.Cos(azimuth ?? 180);
        northInSouthernHemisphere = azimuth is null ? -north : north;
        up = Angle.Cos(tilt);
    }

    internal double Tilt { get; }

    internal double? Azimuth { get; }

    internal double AzimuthAt(double latitude) => Azimuth ?? (latitude < 0 ? 0 : 180);

    [MethodImpl(Jit.Inline)]
    internal override Direction Normal(in Direction sun, Lanes latitude) =>
        new(Splat(east), Select(latitude < 0.0, Splat(northInSouthernHemisphere), Splat(north)), Splat(up));

    internal override Orientation Orient(in Direction sun, Lanes latitude) =>
        new(Splat(Tilt), Select(latitude < 0.0, Splat(AzimuthAt(-1)), Splat(AzimuthAt(1))), default);
}
