using System.Runtime.CompilerServices;

namespace Insolation.Orbits;

/// <summary>Earth's heliocentric position on the ecliptic and equinox of date, from VSOP87D (Bretagnon and Francou 1988).</summary>
/// <remarks>Time is in Julian millennia of TT from J2000.</remarks>
internal static partial class Vsop87
{
    private const double TurnsPerRadian = 1 / (2 * Math.PI);

    private static readonly double[][] L = LongitudeTerms, B = LatitudeTerms, R = RadiusTerms;

    /// <summary>In degrees, growing without wrapping.</summary>
    internal static Lanes Longitude(Lanes millennia) => Sum(L, millennia) * DegreesPerRadian;

    /// <summary>In degrees.</summary>
    internal static Lanes Latitude(Lanes millennia) => Sum(B, millennia) * DegreesPerRadian;

    /// <summary>In au.</summary>
    internal static Lanes Radius(Lanes millennia) => Sum(R, millennia);

    [MethodImpl(Jit.Hot)]
    private static Lanes Sum(double[][] powers, Lanes millennia)
    {
        Lanes total = default;
        for (int power = powers.Length - 1; power >= 0; power--)
        {
            double[] terms = powers[power];
            Lanes sum = default;
            for (int i = 0; i < terms.Length; i += 3)
            {
                Lanes turns = MultiplyAdd(millennia, Splat(terms[i + 2]), Splat(terms[i + 1])) * TurnsPerRadian;
                sum = MultiplyAdd(CosTurns(turns), Splat(terms[i]), sum);
            }

            total = MultiplyAdd(total, millennia, sum);
        }

        return total;
    }
}
