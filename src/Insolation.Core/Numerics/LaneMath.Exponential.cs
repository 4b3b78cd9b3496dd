using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif

namespace Insolation.Numerics;

// Powers and logarithms. The vector forms are good to 1e-15, and the scalar ones are the runtime's.
internal static partial class LaneMath
{
    /// <summary>e to this power, and to its negative, are still normal numbers.</summary>
    private const double LargestExponent = 700;

    /// <summary>x to a power, for a positive x.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes Pow(Lanes x, double power) => Exp(Log(x) * power);

    /// <summary>e to the x. It is 0 below −700 and stops growing at 700, so it never overflows.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Lanes Exp(Lanes x) => Select(x < -LargestExponent, default, ExpInRange(Clamp(x, -LargestExponent, LargestExponent)));

#if NET
    private const int FractionBits = 52;

    /// <summary>ln 2 in two parts. The first ends in zero bits, so that its multiples are exact.</summary>
    private const double Ln2High = 2977044471.0 / 4294967296, Ln2Low = 1.9082149292705877e-10;

    /// <summary>The natural logarithm of a positive normal number.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Lanes Log(Lanes x)
    {
        // With x = 2^n f and f from √½ to √2, ln f = 2 atanh s for s = (f − 1) / (f + 1), whose series is short.
        const long BitsOfOne = 0x3FF0_0000_0000_0000, BitsOfRootHalf = 0x3FE6_A09E_667F_3BCD, Bias = 1023;
        Mask bits = Vector.AsVectorInt64(x), biased = (bits + new Mask(BitsOfOne - BitsOfRootHalf)) >>> FractionBits;
        Lanes f = Vector.AsVectorDouble(bits - (biased << FractionBits) + new Mask(BitsOfOne));
        Lanes n = Vector.AsVectorDouble(biased + Vector.AsVectorInt64(Splat(Rounder))) - (Rounder + Bias);
        Lanes s = (f - 1.0) / (f + 1.0), z = s * s, w = z * z;
        Lanes even = Splat(2.0 / 17).Horner(w, 2.0 / 13).Horner(w, 2.0 / 9).Horner(w, 2.0 / 5).Horner(w, 2);
        Lanes odd = Splat(2.0 / 19).Horner(w, 2.0 / 15).Horner(w, 2.0 / 11).Horner(w, 2.0 / 7).Horner(w, 2.0 / 3);
        return MultiplyAdd(MultiplyAdd(odd, z, even), s, n * (Ln2High + Ln2Low));
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes ExpInRange(Lanes x)
    {
        // e^x = 2^n e^r. The even and odd halves of the series for e^r run side by side, which halves the wait for it.
        Lanes rounded = MultiplyAdd(x, Splat(1 / (Ln2High + Ln2Low)), Splat(Rounder)), n = rounded - Rounder;
        Lanes r = MultiplyAdd(n, Splat(-Ln2Low), MultiplyAdd(n, Splat(-Ln2High), x)), z = r * r;
        Lanes even = Splat(1.0 / 479001600).Horner(z, 1.0 / 3628800).Horner(z, 1.0 / 40320).Horner(z, 1.0 / 720)
            .Horner(z, 1.0 / 24).Horner(z, 0.5).Horner(z, 1);
        Lanes odd = Splat(1.0 / 39916800).Horner(z, 1.0 / 362880).Horner(z, 1.0 / 5040).Horner(z, 1.0 / 120)
            .Horner(z, 1.0 / 6).Horner(z, 1);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(MultiplyAdd(odd, r, even)) + (Vector.AsVectorInt64(rounded) << FractionBits));
    }
#else
    internal static Lanes Log(Lanes x) => Math.Log(x);

    private static Lanes ExpInRange(Lanes x) => Math.Exp(x);
#endif
}
