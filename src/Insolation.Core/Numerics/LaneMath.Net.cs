#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Insolation.Numerics;

// The primitives that .NET has instructions for. LaneMath.Framework.cs has the same ones for .NET Framework.
internal static partial class LaneMath
{
    [MethodImpl(Jit.Inline)]
    internal static double First(Lanes lanes) => Vector.ToScalar(lanes);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Load(double[] source, int index) => Vector.LoadUnsafe(ref VectorSpan.Checked(source, index, Lanes.Count));

    [MethodImpl(Jit.Inline)]
    internal static void Store(double[] target, int index, Lanes value) =>
        Vector.StoreUnsafe(value, ref VectorSpan.Checked(target, index, Lanes.Count));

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

    [MethodImpl(Jit.Inline)]
    internal static Lanes Floor(Lanes x) => Vector.Floor(x);

    /// <summary>Ends a sum that was taken one vector at a time.</summary>
    [MethodImpl(Jit.Inline)]
    internal static double Sum(Lanes lanes) => Vector.Sum(lanes);

    /// <summary>2 to the power of a whole number from −1022 to 1023.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes TwoToThe(Lanes whole) => (Lanes)((Mask)(whole + (Rounder + ExponentBias)) << FractionBits);

    /// <summary>The whole part of the binary logarithm of a positive normal number.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes BinaryExponent(Lanes x) => ((Lanes)((Mask)x >>> FractionBits) | Splat(Rounder)) - (Rounder + ExponentBias);
}
#endif
