using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>The Sun's circle through one day at a fixed declination, on which cos θ = a + b cos η (Hartmann 1994, section 2.7).</summary>
/// <remarks>These are tuned forms of the daily quantities in <see cref="Equations"/>, which define them.</remarks>
internal readonly partial struct DiurnalArc
{
    /// <summary>sin φ sin δ and cos φ cos δ.</summary>
    private readonly Lanes a, b;

    [MethodImpl(Jit.Inline)]
    internal DiurnalArc(Lanes sinLatitude, Lanes cosLatitude, Lanes sinDeclination, Lanes cosDeclination) =>
        (a, b) = (sinLatitude * sinDeclination, cosLatitude * cosDeclination);

    /// <summary>The cosine of the hour angle at which the Sun crosses an elevation, given as its sine.</summary>
    /// <remarks>Beyond ±1 it never does, so the clamp yields 180° in polar day and 0° in polar night.</remarks>
    [MethodImpl(Jit.Inline)]
    internal Lanes CosCrossing(double sinElevation) => Clamp((sinElevation - a) / (b + Tiny), -1, 1);

    /// <summary>The mean of max(cos θ, 0) over the whole day, (η₀ a + b sin η₀) / π.</summary>
    [MethodImpl(Jit.Inline)]
    internal Lanes MeanCosZenith() => MeanCosZenith(a / (b + Tiny));

    /// <summary>The same, given tan φ tan δ, which a loop can find without dividing.</summary>
    /// <remarks>
    /// With x = |cos η₀| that is max(a, 0) + b (√(1 − x²) − x acos x) / π. The bracket is (1 − x)^1.5 times a smooth function,
    /// <see cref="Fit"/>, so there is no arccosine to take and no cancellation at the edge of polar night.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    internal Lanes MeanCosZenith(Lanes tangents)
    {
        Lanes x = Min(Abs(tangents), Splat(1)), gap = 1.0 - x;
        return MultiplyAdd(b * gap * Sqrt(gap), Fit(x), Positive(a));
    }

    /// <summary>The mean of cos θ over the hours of daylight, and 0 in polar night.</summary>
    internal Lanes SunlitCosZenith() => MeanCosZenith() * 180.0 / (Acos(CosCrossing(0)) + Tiny);

    /// <summary>The mean of cos θ weighted by insolation (Cronin 2014), and 0 in polar night.</summary>
    internal Lanes WeightedCosZenith()
    {
        Lanes cos = CosCrossing(0), half = Acos(cos) * RadiansPerDegree, z = half * half;
        Lanes twiceSquares = half * (a * a * 2.0 + b * b) + b * Cofunction(cos) * (a * 4.0 + b * cos);

        // On a short day those terms cancel down to the fifth power of η₀, so their Taylor series takes over.
        Lanes series = Splat(-98304.0 / 1307674368000).Horner(z, 20480.0 / 6227020800).Horner(z, -4096.0 / 39916800)
            .Horner(z, 768.0 / 362880).Horner(z, -128.0 / 5040).Horner(z, 2.0 / 15);
        Lanes squares = Select(half < 0.25, b * b * series * z * z * half, twiceSquares * 0.5);
        return Min(squares / (MeanCosZenith() * Math.PI + Tiny), Splat(1));
    }
}
