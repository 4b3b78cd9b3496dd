using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>How diffuse light is spread over the sky.</summary>
internal enum SkyModel
{
    /// <summary>Part of it comes from around the Sun, and more the clearer the air (Hay and Davies 1980).</summary>
    HayDavies,
    Isotropic,
}

/// <summary>A tilted plane over level, open ground.</summary>
/// <param name="tilt">In degrees from level.</param>
/// <param name="azimuth">The way it faces in degrees clockwise from north, or null for the equator, and south on it.</param>
/// <param name="albedo">The ground's.</param>
/// <param name="skyModel">Spreads the diffuse light.</param>
internal sealed class Surface(double tilt, double? azimuth, double albedo, SkyModel skyModel)
{
    internal const double UsualAlbedo = 0.2;

    /// <summary>cos 89°, which keeps the light from around a setting Sun finite.</summary>
    private const double LeastCosZenith = 0.01745;

    private readonly double up = Angle.Cos(tilt), east = Angle.Sin(tilt) * Angle.Sin(azimuth ?? 180), north = Angle.Sin(tilt) * Angle.Cos(azimuth ?? 180);

    /// <summary>The cosine of the angle between the Sun and the plane's normal. It is negative behind the plane.</summary>
    [MethodImpl(Jit.Inline)]
    internal Lanes CosIncidence(in Direction sun, Lanes latitude) =>
        sun.East * east + sun.North * Select(latitude < 0.0, Splat(azimuth is null ? -north : north), Splat(north)) + sun.Up * up;

    /// <summary>The beam, the sky and the ground together, as a fraction of the flux above the atmosphere.</summary>
    [MethodImpl(Jit.Hot)]
    internal Lanes Receive(in Light light, Lanes cosZenith, Lanes cosIncidence)
    {
        Lanes facing = Positive(cosIncidence), aroundSun = skyModel == SkyModel.HayDavies ? light.Direct : default;
        Lanes sky = aroundSun * facing / Max(cosZenith, Splat(LeastCosZenith)) + (1.0 - aroundSun) * ((1 + up) / 2);
        return light.Direct * facing + light.Diffuse * sky + light.Global(cosZenith) * (albedo * (1 - up) / 2);
    }
}
