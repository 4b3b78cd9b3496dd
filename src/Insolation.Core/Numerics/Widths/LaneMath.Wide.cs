#if WIDE
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Insolation.Numerics;

// 512 bits. Vector<T> stops at 256 unless the process was started otherwise, so the core is built a second time over Vector512.
// It gives the same results on a processor without AVX-512, slowly, which is how it is tested there.
internal static partial class LaneMath
{
    [MethodImpl(Jit.Inline)]
    internal static Lanes Splat(double value) => Vector512.Create(value);

    [MethodImpl(Jit.Inline)]
    internal static bool Any(Mask mask) => mask.ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)]
    internal static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(a, b, c) : a * b + c;

    [MethodImpl(Jit.Inline)]
    internal static Lanes Min(Lanes a, Lanes b) => Avx512F.IsSupported ? Avx512F.Min(a, b) : Select(a < b, a, b);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Max(Lanes a, Lanes b) => Avx512F.IsSupported ? Avx512F.Max(a, b) : Select(a > b, a, b);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Sqrt(Lanes x) => Vector512.Sqrt(x);

    [MethodImpl(Jit.Inline)]
    private static Lanes TwoToThe(Lanes whole) => ((whole + (Rounder + ExponentBias)).AsInt64() << FractionBits).AsDouble();

    [MethodImpl(Jit.Inline)]
    private static Lanes BinaryExponent(Lanes x) => ((x.AsInt64() >>> FractionBits).AsDouble() | Splat(Rounder)) - (Rounder + ExponentBias);
}
#endif
