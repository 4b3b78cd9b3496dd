using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>Direct normal, diffuse horizontal and global horizontal irradiance, as fractions of the flux above the atmosphere.</summary>
internal readonly struct Light
{
    internal readonly Lanes Direct, Diffuse, Global;

    [MethodImpl(Jit.Inline)]
    internal Light(Lanes direct, Lanes diffuse, Lanes global) => (Direct, Diffuse, Global) = (direct, diffuse, global);

    /// <summary>Closes the sum G = B cos θ + D.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Light OfParts(Lanes direct, Lanes diffuse, Lanes cosZenith) =>
        new(direct, diffuse, MultiplyAdd(direct, cosZenith, diffuse));
}

/// <summary>A model of the light that a cloudless sky lets through to one site. Its methods are for a Sun that is up.</summary>
internal abstract class ClearSky(Air air)
{
    internal Air Air { get; } = air;

    /// <summary>The air that lifts the Sun as this model sees it.</summary>
    internal virtual Air RefractingAir => Air;

    /// <summary>Whether <see cref="TransmitAt"/> reads the solar longitude, which only a detailed track has.</summary>
    internal virtual bool NeedsDetail => false;

    /// <summary>The light's path through the air over the vertical one, whatever the pressure (Kasten and Young 1989).</summary>
    /// <param name="elevation">Apparent, in degrees.</param>
    /// <param name="cosZenith">Its sine.</param>
    [MethodImpl(Jit.Inline)]
    internal static Lanes KastenYoung(Lanes elevation, Lanes cosZenith) => 1.0 / (cosZenith + Pow(elevation + 6.07995, -1.6364) * 0.50572);

    /// <summary>The relative air mass, for an elevation as the <see cref="RefractingAir"/> shows it.</summary>
    [MethodImpl(Jit.Hot)]
    internal virtual Lanes AirMass(Lanes elevation, Lanes cosZenith) => KastenYoung(elevation, cosZenith);

    internal abstract Light Transmit(Lanes cosZenith, Lanes airMass);

    /// <summary>The same for one vector of a batch's cells, whose place and season may matter.</summary>
    [MethodImpl(Jit.Hot)]
    internal virtual Light TransmitAt(in CellBatch batch, int cell, Lanes cosZenith, Lanes airMass) => Transmit(cosZenith, airMass);
}
