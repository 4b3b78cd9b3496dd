using System.Runtime.CompilerServices;

namespace Insolation.Numerics;

// Powers and logarithms, good to 1e-15.
internal static partial class LaneMath
{
    /// <summary>e to this power, and to its negative, are still normal numbers.</summary>
    private const double LargestExponent = 700;

    /// <summary>ln 2 in two parts. The first ends in zero bits, so that its multiples are exact.</summary>
    private const double Ln2High = 2977044471.0 / 4294967296, Ln2Low = 1.9082149292705877e-10;

    /// <summary>x to a power, for a positive x.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes Pow(Lanes x, double power) => Exp(Log(x) * power);

    /// <summary>e to the x. It is 0 below −700 and stops growing at 700, so it never overflows.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Lanes Exp(Lanes x) => Select(x < -LargestExponent, default, ExpInRange(Clamp(x, -LargestExponent, LargestExponent)));

    /// <summary>The natural logarithm of a number from 1e-307 to 1e307.</summary>
    [MethodImpl(Jit.Hot)]
    internal static Lanes Log(Lanes x)
    {
        // With x = 2^n f and f from √½ to √2, ln f = 2 atanh s for s = (f − 1) / (f + 1), whose series is short.
        const double RootTwo = 1.4142135623730951;
        Lanes n = BinaryExponent(x * RootTwo), f = x * TwoToThe(-n);
        Lanes s = (f - 1.0) / (f + 1.0), z = s * s, w = z * z;
        Lanes even = Splat(2.0 / 17).Horner(w, 2.0 / 13).Horner(w, 2.0 / 9).Horner(w, 2.0 / 5).Horner(w, 2);
        Lanes odd = Splat(2.0 / 19).Horner(w, 2.0 / 15).Horner(w, 2.0 / 11).Horner(w, 2.0 / 7).Horner(w, 2.0 / 3);
        return MultiplyAdd(MultiplyAdd(odd, z, even), s, n * (Ln2High + Ln2Low));
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes ExpInRange(Lanes x)
    {
        // e^x = 2^n e^r. The even and odd halves of the series for e^r run side by side, which halves the wait for it.
        Lanes n = MultiplyAdd(x, Splat(1 / (Ln2High + Ln2Low)), Splat(Rounder)) - Rounder;
        Lanes r = MultiplyAdd(n, Splat(-Ln2Low), MultiplyAdd(n, Splat(-Ln2High), x)), z = r * r;
        Lanes even = Splat(1.0 / 479001600).Horner(z, 1.0 / 3628800).Horner(z, 1.0 / 40320).Horner(z, 1.0 / 720)
            .Horner(z, 1.0 / 24).Horner(z, 0.5).Horner(z, 1);
        Lanes odd = Splat(1.0 / 39916800).Horner(z, 1.0 / 362880).Horner(z, 1.0 / 5040).Horner(z, 1.0 / 120)
            .Horner(z, 1.0 / 6).Horner(z, 1);
        return MultiplyAdd(odd, r, even) * TwoToThe(n);
    }
}
