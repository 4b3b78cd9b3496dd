using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>Ineichen and Perez (2002), without the enhancement that blows up at the horizon.</summary>
internal sealed class IneichenSky : ClearSky
{
    /// <summary>In metres, just under Earth's lowest land. From 987 m below sea level the fit would have air add light.</summary>
    private const double LowestAltitude = -500;

    private readonly double globalScale, globalDepth, directScale, directDepth, directShare;

    /// <param name="air">Gives the pressure and the refraction.</param>
    /// <param name="altitude">In metres.</param>
    /// <param name="linkeTurbidity">How many clean, dry atmospheres would dim the beam as much, or null for 3.</param>
    internal IneichenSky(Air air, double altitude, double? linkeTurbidity = null)
        : base(air)
    {
        double z = Math.Max(altitude, LowestAltitude), turbidity = linkeTurbidity ?? 3;
        double f1 = Math.Exp(-z / 8000), f2 = Math.Exp(-z / 1250);
        globalScale = 0.868 + 5.09e-5 * z;
        globalDepth = (0.0387 + 3.92e-5 * z) * air.Atmospheres * (f1 + f2 * (turbidity - 1));
        directScale = 0.664 + 0.163 / f1;
        directDepth = 0.09 * air.Atmospheres * (turbidity - 1);
        directShare = 1 - (0.1 - 0.2 * Math.Exp(-turbidity)) / (0.1 + 0.882 / f1);
    }

    /// <remarks>On high mountains the fit lets more through than arrives, so there both parts are scaled down together.</remarks>
    [MethodImpl(Jit.Hot)]
    internal override Light Transmit(Lanes cosZenith, Lanes airMass)
    {
        Lanes clearness = Exp(airMass * -globalDepth) * globalScale;
        Lanes direct = Min(Exp(airMass * -directDepth) * directScale, clearness * directShare);
        Lanes scale = 1.0 / Max(clearness, Splat(1));
        return new(direct * scale, (clearness - direct) * cosZenith * scale);
    }
}
