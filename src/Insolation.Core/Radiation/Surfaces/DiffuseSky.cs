using System.Runtime.CompilerServices;

namespace Insolation.Radiation;

/// <summary>How diffuse light is spread over the sky.</summary>
internal enum SkyModel
{
    HayDavies,
    Isotropic,
    Perez,
}

/// <summary>The sky's diffuse light by where it comes from, as fractions of the flux above the atmosphere.</summary>
/// <param name="Circumsolar">From around the Sun, on a plane that faces it.</param>
/// <param name="Dome">From the whole sky evenly, on level ground.</param>
/// <param name="HorizonBand">From just above the horizon, on a wall. It is negative under a sky that is darker there.</param>
internal readonly record struct DiffuseSky(Lanes Circumsolar, Lanes Dome, Lanes HorizonBand)
{
    [MethodImpl(Jit.Inline)]
    internal static DiffuseSky Of(SkyModel model, in Light light, in ApparentSun sun) => model switch
    {
        SkyModel.HayDavies => HayDavies(light, sun),
        SkyModel.Perez => PerezSky.Spread(light, sun),
        _ => new(default, light.Diffuse, default),
    };

    /// <summary>Hay and Davies (1980): as much of it comes from around the Sun as the air passes of the beam.</summary>
    [MethodImpl(Jit.Inline)]
    private static DiffuseSky HayDavies(in Light light, in ApparentSun sun)
    {
        // cos 89° keeps the light from around a setting Sun finite.
        const double LeastCosZenith = 0.01745;
        Lanes aroundSun = light.Diffuse * Min(light.Direct, Splat(1));
        return new(aroundSun / Max(sun.CosZenith, Splat(LeastCosZenith)), light.Diffuse - aroundSun, default);
    }
}
