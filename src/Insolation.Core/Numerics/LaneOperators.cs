#if NET
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Insolation.Numerics;

/// <summary>The operators that a double has and a vector lacks, so that one formula compiles for both.</summary>
internal static class LaneOperators
{
    extension(Lanes)
    {
        [MethodImpl(Jit.Inline)] public static Lanes operator +(Lanes a, double b) => a + new Lanes(b);
        [MethodImpl(Jit.Inline)] public static Lanes operator +(double a, Lanes b) => new Lanes(a) + b;
        [MethodImpl(Jit.Inline)] public static Lanes operator -(Lanes a, double b) => a - new Lanes(b);
        [MethodImpl(Jit.Inline)] public static Lanes operator -(double a, Lanes b) => new Lanes(a) - b;
        [MethodImpl(Jit.Inline)] public static Lanes operator /(double a, Lanes b) => new Lanes(a) / b;
        [MethodImpl(Jit.Inline)] public static Mask operator <(Lanes a, Lanes b) => Vector.LessThan(a, b);
        [MethodImpl(Jit.Inline)] public static Mask operator >(Lanes a, Lanes b) => Vector.GreaterThan(a, b);
        [MethodImpl(Jit.Inline)] public static Mask operator <(Lanes a, double b) => Vector.LessThan(a, new Lanes(b));
        [MethodImpl(Jit.Inline)] public static Mask operator >(Lanes a, double b) => Vector.GreaterThan(a, new Lanes(b));
    }
}
#endif
