using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>Rows that turn about one axis (Anderson and Mikofski 2020, NREL/TP-5K00-76626). At night they rest at rotation 0.</summary>
/// <param name="AxisTilt">In degrees from level. The axis slopes down toward its azimuth.</param>
/// <param name="AxisAzimuth">In degrees clockwise from north.</param>
/// <param name="MaxAngle">The most that it turns either way, in degrees.</param>
/// <param name="GroundCoverageRatio">A row's width over the rows' spacing. Above 0, rows turn back so as not to shade each other.</param>
internal sealed record SingleAxisTracker(double AxisTilt, double AxisAzimuth, double MaxAngle, double GroundCoverageRatio) : Mount
{
    private readonly double sinTilt = Angle.Sin(AxisTilt), cosTilt = Angle.Cos(AxisTilt);
    private readonly double sinAzimuth = Angle.Sin(AxisAzimuth), cosAzimuth = Angle.Cos(AxisAzimuth);

    internal override Direction Normal(in Direction sun, Lanes latitude) => NormalAt(Rotation(sun));

    internal override Orientation Orient(in Direction sun, Lanes latitude)
    {
        Lanes rotation = Rotation(sun);
        return Orientation.Of(NormalAt(rotation), rotation);
    }

    /// <summary>In degrees, right-handed about the axis: negative in the morning for an axis toward the south.</summary>
    [MethodImpl(Jit.Hot)]
    private Lanes Rotation(in Direction sun)
    {
        Lanes sideways = sun.East * cosAzimuth - sun.North * sinAzimuth;
        Lanes outward = (sun.East * sinAzimuth + sun.North * cosAzimuth) * sinTilt + sun.Up * cosTilt;
        Lanes rotation = Atan2(sideways, outward);
        if (GroundCoverageRatio > 0)
        {
            // The absolute value keeps this defined for a low Sun behind a tilted axis, whose ideal rotation is beyond 90°.
            Lanes cosRotation = Abs(outward) / (Sqrt(sideways * sideways + outward * outward) + Tiny);
            Lanes backtrack = Acos(Min(cosRotation / Splat(GroundCoverageRatio), Splat(1)));
            rotation -= Select(rotation < 0.0, -backtrack, backtrack);
        }

        // Adding 0 turns −0 into 0.
        return Select(sun.Up > 0.0, Clamp(rotation, -MaxAngle, MaxAngle) + 0.0, default);
    }

    [MethodImpl(Jit.Hot)]
    private Direction NormalAt(Lanes rotation)
    {
        SinCos(rotation, out Lanes sideways, out Lanes outward);
        Lanes downhill = outward * sinTilt;
        return new(sideways * cosAzimuth + downhill * sinAzimuth, downhill * cosAzimuth - sideways * sinAzimuth, outward * cosTilt);
    }
}
