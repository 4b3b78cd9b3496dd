using System.Runtime.CompilerServices;

namespace Insolation.Orbits;

/// <summary>The anomalies of an ellipse of eccentricity e, in degrees.</summary>
internal static class Kepler
{
    /// <summary>The true anomaly from Kepler's equation, by Newton's method from Danby's (1987) starting value.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Lanes TrueAnomaly(Lanes meanAnomaly, double e)
    {
        Lanes mean = Wrap180(meanAnomaly), sin = default, cos = default;
        double reach = e * DegreesPerRadian;
        Lanes eccentric = mean + Clamp(mean / Tiny, -0.85, 0.85) * reach;
        for (int round = 0; round < 50; round++)
        {
            SinCos(eccentric, out sin, out cos);
            Lanes step = (eccentric - sin * reach - mean) / (1.0 - cos * e);
            Mask unsettled = Abs(step) > 2e-13;
            if (!Any(unsettled))
                break;
            eccentric -= Select(unsettled, step, default);
        }

        return Atan2(sin * Math.Sqrt(1 - e * e), cos - e);
    }

    internal static Lanes MeanAnomaly(Lanes trueAnomaly, double e)
    {
        SinCos(trueAnomaly, out Lanes sin, out Lanes cos);
        Lanes eccentric = Atan2(sin * Math.Sqrt(1 - e * e), cos + e);
        return eccentric - Sin(eccentric) * (e * DegreesPerRadian);
    }

    /// <summary>The equation of the centre to third order in e.</summary>
    internal static Lanes TrueAnomalyBySeries(Lanes mean, double e) =>
        mean + Harmonics(mean, 2 * e - e * e * e / 4, 5.0 / 4 * e * e, 13.0 / 12 * e * e * e);

    /// <summary>The inverse series (Berger 1978).</summary>
    internal static Lanes MeanAnomalyBySeries(Lanes trueAnomaly, double e)
    {
        double beta = Math.Sqrt(1 - e * e), cube = e * e * e / 8;
        return trueAnomaly - Harmonics(trueAnomaly, (e / 2 + cube) * (1 + beta), -e * e / 4 * (0.5 + beta), cube * (1.0 / 3 + beta)) * 2.0;
    }

    /// <summary>The distance over the semi-major axis.</summary>
    internal static Lanes Radius(Lanes trueAnomaly, double e) => (1 - e * e) / (1.0 + Cos(trueAnomaly) * e);

    /// <summary>a sin x + b sin 2x + c sin 3x, with a, b and c in radians.</summary>
    [MethodImpl(Jit.Hot)]
    private static Lanes Harmonics(Lanes x, double a, double b, double c)
    {
        SinCos(x, out Lanes sin, out Lanes cos);
        return sin * (a + cos * (2 * b) + (cos * cos * 4.0 - 1.0) * c) * DegreesPerRadian;
    }
}
