using System.Runtime.CompilerServices;

namespace Insolation.Radiation;

/// <summary>The decomposition of measured light into its three parts, of which any may be missing.</summary>
internal static class MeasuredLight
{
    /// <summary>In W/m². A pyranometer reads a little under 0 at night, and cloud edges lift GHI above the Sun's own.</summary>
    internal const double Least = -50, Greatest = 3000;

    /// <summary>cos 87°. With a lower Sun, dividing by cos θ would turn a small error on level ground into a strong beam.</summary>
    private const double LeastCosZenith = 0.05233595624294384;

    /// <summary>Fills in the third of two measurements from G = B cos θ + D, or splits GHI alone. With less, all are NaN.</summary>
    /// <param name="given">With NaN for each part that is missing.</param>
    /// <param name="sun">For a mean over a span, in the middle of its sunlit part.</param>
    /// <param name="sunlitShare">Of that span, or 1 for an instant.</param>
    [MethodImpl(Jit.Hot)]
    internal static Light Decompose(in Light given, in ApparentSun sun, Lanes sunlitShare)
    {
        Mask hasGlobal = IsKnown(given.Global), hasDirect = IsKnown(given.Direct), hasDiffuse = IsKnown(given.Diffuse);
        Lanes cosZenith = sun.CosZenith, missing = Splat(double.NaN);

        Lanes levelBeam = Positive(given.Global - given.Diffuse);
        Lanes beamFraction = 1.0 - DiffuseFraction(given.Global, sun, sunlitShare);
        Lanes erbsBeam = Select(cosZenith < LeastCosZenith, default, given.Global * beamFraction);
        Lanes inferred = Select(hasDiffuse, levelBeam, erbsBeam) / Max(cosZenith, Splat(LeastCosZenith));
        Lanes lowSun = Select(hasDiffuse, LowSunShare(given.Global / (sunlitShare + Tiny), cosZenith), Splat(1));
        inferred = Select(sun.IsUp, Min(inferred, CleanAirBeam(sun.AirMass) * lowSun * sunlitShare), default);

        // What an inferred beam cannot be is diffuse, also where the diffuse light was measured.
        Lanes direct = Select(hasDirect, given.Direct, inferred), rest = Positive(given.Global - direct * cosZenith);
        Mask keepsDiffuse = hasDiffuse & (hasDirect | ~hasGlobal | (rest < given.Diffuse + 1e-12));
        Lanes diffuse = Select(keepsDiffuse, given.Diffuse, rest);
        Lanes global = Select(hasGlobal, given.Global, MultiplyAdd(direct, cosZenith, diffuse));
        Mask isEnough = hasGlobal | (hasDirect & hasDiffuse);
        return new(Select(isEnough, direct, missing), Select(isEnough, diffuse, missing), Select(isEnough, global, missing));
    }

    /// <summary>Whether a reading in W/m² is there, and cannot be light.</summary>
    [MethodImpl(Jit.Inline)]
    internal static bool IsImplausible(double reading) => reading is < Least or > Greatest;

    /// <summary>A reading in W/m² as light: 0 for a small negative one, and NaN for one that is missing or cannot be light.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes Screen(Lanes reading) =>
        Select((reading > Least - 1e-9) & (reading < Greatest + 1e-9), Positive(reading), Splat(double.NaN));

    /// <inheritdoc cref="Screen(Lanes)"/>
    internal static double Screen(double reading) => First(Screen(Splat(reading)));

    [MethodImpl(Jit.Inline)]
    internal static Mask IsKnown(Lanes light) => light > -1.0;

    /// <summary>The share of GHI that is diffuse, from the clearness index (Erbs, Klein and Duffie 1982).</summary>
    [MethodImpl(Jit.Hot)]
    private static Lanes DiffuseFraction(Lanes global, in ApparentSun sun, Lanes sunlitShare)
    {
        // The floor of cos θ is pvlib's. Twilight would otherwise make the index of a low Sun's hour that of the clearest sky.
        Lanes k = Min(global / (Max(sun.CosZenith, Splat(0.065)) * sunlitShare + Tiny), Splat(1));
        Lanes partlyCloudy = Splat(12.336).Horner(k, -16.638).Horner(k, 4.388).Horner(k, -0.1604).Horner(k, 0.9511);
        return Select(k > 0.8, Splat(0.165), Select(k > 0.22, partlyCloudy, 1.0 - k * 0.09));
    }

    /// <summary>
    /// The share of a clean sky's beam that G − D may stand for. It falls from 1, at about 5° of elevation, to 0 at the horizon.
    /// </summary>
    /// <remarks>
    /// There the haze along the ground dims the cleanest sky, about in proportion to cos θ below 3°. And the sky models add up to
    /// G / cos θ of circumsolar light for each unit of beam, so the two together must stay within the limit.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    private static Lanes LowSunShare(Lanes global, Lanes cosZenith) =>
        Min(cosZenith / LeastCosZenith / (1.0 + global / Max(cosZenith, Splat(0.01745))), Splat(1));

    /// <summary>The share of the beam that clean, dry air passes (Kasten 1980), which no inferred beam may exceed.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes CleanAirBeam(Lanes airMass) => Exp(-airMass / (9.4 + airMass * 0.9));
}
