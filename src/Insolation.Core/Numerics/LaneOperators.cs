using System.Runtime.CompilerServices;

namespace Insolation.Numerics;

/// <summary>The operators that a double has and a vector lacks, so that a formula reads as it would in a book.</summary>
internal static class LaneOperators
{
    extension(Lanes)
    {
        [MethodImpl(Jit.Inline)] public static Lanes operator +(Lanes a, double b) => a + Splat(b);
        [MethodImpl(Jit.Inline)] public static Lanes operator +(double a, Lanes b) => Splat(a) + b;
        [MethodImpl(Jit.Inline)] public static Lanes operator -(Lanes a, double b) => a - Splat(b);
        [MethodImpl(Jit.Inline)] public static Lanes operator -(double a, Lanes b) => Splat(a) - b;
        [MethodImpl(Jit.Inline)] public static Lanes operator /(double a, Lanes b) => Splat(a) / b;
#if !NET
        [MethodImpl(Jit.Inline)] public static Lanes operator /(Lanes a, double b) => a / Splat(b);
#endif
        [MethodImpl(Jit.Inline)] public static Mask operator <(Lanes a, Lanes b) => Vectors.LessThan(a, b);
        [MethodImpl(Jit.Inline)] public static Mask operator >(Lanes a, Lanes b) => Vectors.GreaterThan(a, b);
        [MethodImpl(Jit.Inline)] public static Mask operator <(Lanes a, double b) => Vectors.LessThan(a, Splat(b));
        [MethodImpl(Jit.Inline)] public static Mask operator >(Lanes a, double b) => Vectors.GreaterThan(a, Splat(b));
    }
}
