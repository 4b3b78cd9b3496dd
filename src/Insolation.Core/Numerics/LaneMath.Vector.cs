#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Insolation.Numerics;

// Hardware vectors. .NET 8 has no vector trigonometry, so it stands here as polynomials, each good to 1e-15.
internal static partial class LaneMath
{
    /// <summary>1.5 × 2^52. Adding it rounds to a whole number and leaves that number in the low bits.</summary>
    private const double Rounder = 6755399441055744.0;

    internal static int LaneCount
    {
        [MethodImpl(Jit.Inline)]
        get => Lanes.Count;
    }

    [MethodImpl(Jit.Inline)]
    internal static Lanes Splat(double value) => new(value);

    [MethodImpl(Jit.Inline)]
    internal static double First(Lanes lanes) => lanes[0];

    [MethodImpl(Jit.Inline)]
    internal static Lanes Load(double[] source, int index) => Vector.LoadUnsafe(ref VectorSpan.Checked(source, index, Lanes.Count));

    [MethodImpl(Jit.Inline)]
    internal static void Store(double[] target, int index, Lanes value) =>
        value.StoreUnsafe(ref VectorSpan.Checked(target, index, Lanes.Count));

    /// <summary>Stores no more than the first <paramref name="count"/> lanes, <paramref name="stride"/> elements apart.</summary>
    [MethodImpl(Jit.Hot)]
    internal static void Scatter(double[] target, int index, int stride, int count, Lanes value)
    {
        for (int lane = 0; lane < count && lane < Lanes.Count; lane++)
            target[index + lane * stride] = value[lane];
    }

    [MethodImpl(Jit.Inline)]
    internal static Lanes Select(Mask mask, Lanes whenTrue, Lanes whenFalse) => Vector.ConditionalSelect(mask, whenTrue, whenFalse);

    [MethodImpl(Jit.Inline)]
    internal static bool Any(Mask mask) => mask != Mask.Zero;

    [MethodImpl(Jit.Inline)]
    internal static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c)
    {
        if (Avx512F.IsSupported && Lanes.Count == 8)
            return Avx512F.FusedMultiplyAdd(a.AsVector512(), b.AsVector512(), c.AsVector512()).AsVector();
        if (Fma.IsSupported && Lanes.Count == 4)
            return Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector();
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
    internal static Lanes Abs(Lanes x) => Vector.Abs(x);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Sqrt(Lanes x) => Vector.SquareRoot(x);

    [MethodImpl(Jit.Inline)]
    internal static Lanes Floor(Lanes x) => Vector.Floor(x);

    /// <summary>The nearest whole number, with ties to the even one, for |x| under 2^51.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes Round(Lanes x) => x + Splat(Rounder) - Splat(Rounder);

    /// <summary>cos(2π × turns) to 1e-14, for sums of many periodic terms.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes CosTurns(Lanes turns)
    {
        Lanes rest = turns - Round(turns), z = rest * rest;
        return Splat(0.003359676254891574).Horner(z, -0.03613799133425832).Horner(z, 0.2819245703565778)
            .Horner(z, -1.7143738447256551).Horner(z, 7.903534122041613).Horner(z, -26.426256590531025)
            .Horner(z, 60.24464136156249).Horner(z, -85.45681720637177).Horner(z, 64.93939402266314)
            .Horner(z, -19.739208802178684).Horner(z, 1);
    }

    [MethodImpl(Jit.Inline)]
    internal static Lanes Atan2Inline(Lanes y, Lanes x)
    {
        const double TanOfSixteenthTurn = 0.41421356237309503;
        Lanes across = Abs(x), up = Abs(y), small = Min(across, up), large = Max(up, across);
        Mask steep = up > across, behind = x < 0.0, below = y < 0.0, nearDiagonal = small > large * TanOfSixteenthTurn;

        // The angle is a multiple of 45° and a rest whose tangent is t. The multiple is found while the division runs.
        Lanes sign = Vector.AsVectorDouble(steep ^ behind ^ below) & Splat(-0.0);
        Lanes opposite = small - Select(nearDiagonal, large, default);
        Lanes adjacent = large + Tiny + Select(nearDiagonal, small, default);
        Lanes t = (opposite ^ sign) / adjacent, z = t * t;
        Lanes whole = Select(nearDiagonal, Splat(45), Select(steep, Splat(90), default));
        whole = Select(behind, 180.0 - whole, whole);
        whole = Select(below, 0.0 - whole, whole);
        Lanes z4 = z * z * (z * z), slope = Cubic(z, 3.3500144976369586, -2.8849012017922164, 2.1752490202341077, -1.0201741124245647);
        slope = MultiplyAdd(slope, z4, Cubic(z, 6.366197513863566, -5.208700191483161, 4.407217332840082, -3.8175901801999004));
        slope = MultiplyAdd(slope, z4, Cubic(z, DegreesPerRadian, -19.098593171027318, 11.459155902582598, -8.185111355308138));
        return MultiplyAdd(slope, t, whole);
    }

    [MethodImpl(Jit.Inline)]
    internal static void SinCosInline(Lanes degrees, out Lanes sin, out Lanes cos)
    {
        Lanes quarters = MultiplyAdd(degrees, Splat(1.0 / 90), Splat(Rounder));
        Lanes x = MultiplyAdd(quarters - Rounder, Splat(-90), degrees) * RadiansPerDegree, z = x * x;
        Lanes z4 = z * z * (z * z);
        Lanes sinTail = Cubic(z, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000);
        Lanes cosTail = Cubic(z, -1.0 / 3628800, 1.0 / 479001600, -1.0 / 87178291200, 1.0 / 20922789888000).Horner(z, 1.0 / 40320);
        Lanes s = x * MultiplyAdd(sinTail, z4, Cubic(z, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040));
        Lanes c = MultiplyAdd(cosTail, z4, Cubic(z, 1, -0.5, 1.0 / 24, -1.0 / 720));

        Mask bits = Vector.AsVectorInt64(quarters), two = new(2);
        Mask odd = Vector.Equals(bits & Mask.One, Mask.One), halfTurn = Vector.Equals(bits & two, two);
        (s, c) = (Select(odd, c, s), Select(odd, 0.0 - s, c));
        sin = Select(halfTurn, 0.0 - s, s);
        cos = Select(halfTurn, 0.0 - c, c);
    }
}
#endif
