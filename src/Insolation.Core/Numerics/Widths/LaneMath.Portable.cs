#if !WIDE
using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Insolation.Numerics;

// Vector<T>, which has the width that the runtime picks: 256 bits with AVX2, and otherwise 128.
internal static partial class LaneMath
{
    /// <remarks>Crossgen2 inlines neither the vector's constructor nor its casts. It reduces the product to the value.</remarks>
    [MethodImpl(Jit.Inline)]
#if PRECOMPILED
    internal static Lanes Splat(double value) => Lanes.One * value;
#else
    internal static Lanes Splat(double value) => new(value);
#endif

    [MethodImpl(Jit.Inline)]
    internal static bool Any(Mask mask) => mask != Mask.Zero;

    [MethodImpl(Jit.Inline)]
    internal static Lanes Sqrt(Lanes x) => Vector.SquareRoot(x);

#if NET
    [MethodImpl(Jit.Inline)]
    internal static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c)
    {
        if (Fma.IsSupported && Lanes.Count == 4)
            return Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector();
        if (Avx512F.IsSupported && Lanes.Count == 8)
            return Avx512F.FusedMultiplyAdd(a.AsVector512(), b.AsVector512(), c.AsVector512()).AsVector();
        if (AdvSimd.Arm64.IsSupported && Lanes.Count == 2)
            return AdvSimd.Arm64.FusedMultiplyAdd(c.AsVector128(), a.AsVector128(), b.AsVector128()).AsVector();
        return a * b + c;
    }

    [MethodImpl(Jit.Inline)]
    internal static Lanes Min(Lanes a, Lanes b) =>
        Avx.IsSupported && Lanes.Count == 4 ? Avx.Min(a.AsVector256(), b.AsVector256()).AsVector() : Select(a < b, a, b);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Max(Lanes a, Lanes b) =>
        Avx.IsSupported && Lanes.Count == 4 ? Avx.Max(a.AsVector256(), b.AsVector256()).AsVector() : Select(a > b, a, b);

    /// <summary>2 to the power of a whole number from −1022 to 1023.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes TwoToThe(Lanes whole) => (Lanes)((Mask)(whole + (Rounder + ExponentBias)) << FractionBits);

    /// <summary>The whole part of the binary logarithm of a positive normal number.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes BinaryExponent(Lanes x) => ((Lanes)((Mask)x >>> FractionBits) | Splat(Rounder)) - (Rounder + ExponentBias);
#endif
}
#endif
