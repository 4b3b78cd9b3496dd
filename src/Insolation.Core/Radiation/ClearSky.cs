using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>Direct normal and diffuse horizontal irradiance, as fractions of the flux above the atmosphere.</summary>
internal readonly struct Light
{
    internal readonly Lanes Direct, Diffuse;

    [MethodImpl(Jit.Inline)]
    internal Light(Lanes direct, Lanes diffuse) => (Direct, Diffuse) = (direct, diffuse);

    /// <summary>All that falls on level ground.</summary>
    [MethodImpl(Jit.Inline)]
    internal Lanes Global(Lanes cosZenith) => MultiplyAdd(Direct, cosZenith, Diffuse);
}

/// <summary>A model of the light that a cloudless sky lets through to one site. Its methods are for a Sun that is up.</summary>
internal abstract class ClearSky(Air air)
{
    internal Air Air { get; } = air;

    /// <summary>The air that lifts the Sun as this model sees it.</summary>
    internal virtual Air Lens => Air;

    /// <summary>The light's path through the air over the vertical one, whatever the pressure (Kasten and Young 1989).</summary>
    /// <param name="elevation">In degrees, through the <see cref="Lens"/>.</param>
    /// <param name="cosZenith">Its sine.</param>
    [MethodImpl(Jit.Hot)]
    internal virtual Lanes AirMass(Lanes elevation, Lanes cosZenith) => KastenYoung(elevation, cosZenith);

    internal abstract Light Transmit(Lanes cosZenith, Lanes airMass);

    [MethodImpl(Jit.Inline)]
    protected static Lanes KastenYoung(Lanes elevation, Lanes cosZenith) => 1.0 / (cosZenith + Pow(elevation + 6.07995, -1.6364) * 0.50572);
}
