using System.Runtime.CompilerServices;

namespace Insolation.Numerics;

// .NET 8 and .NET Framework have no vector trigonometry, so it stands here as polynomials, each good to 1e-15.
internal static partial class LaneMath
{
    /// <summary>cos(2π × turns) to 1e-14, for sums of many periodic terms.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes CosTurns(Lanes turns)
    {
        Lanes rest = turns - Round(turns), z = rest * rest, z4 = z * z * (z * z);
        Lanes sum = Splat(0.003359676254891574).Horner(z, -0.03613799133425832).Horner(z, 0.2819245703565778);
        sum = MultiplyAdd(sum, z4, Cubic(z, 60.24464136156249, -26.426256590531025, 7.903534122041613, -1.7143738447256551));
        return MultiplyAdd(sum, z4, Cubic(z, 1, -19.739208802178684, 64.93939402266314, -85.45681720637177));
    }

    [MethodImpl(Jit.Inline)]
    internal static Lanes Atan2Inline(Lanes y, Lanes x)
    {
        const double TanOfSixteenthTurn = 0.41421356237309503;
        Lanes across = Abs(x), up = Abs(y), small = Min(across, up), large = Max(up, across);
        Mask steep = up > across, behind = x < 0.0, below = y < 0.0, nearDiagonal = small > large * TanOfSixteenthTurn;

        // The angle is a multiple of 45° and a rest whose tangent is t. The multiple is found while the division runs.
        Lanes sign = Select(steep ^ behind ^ below, Splat(-0.0), default);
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

        Mask odd = HasBit(quarters, 1), halfTurn = HasBit(quarters, 2);
        (s, c) = (Select(odd, c, s), Select(odd, 0.0 - s, c));
        sin = Select(halfTurn, 0.0 - s, s);
        cos = Select(halfTurn, 0.0 - c, c);
    }

    /// <summary>Whether a whole number, with <see cref="Rounder"/> added, has a bit set.</summary>
    [MethodImpl(Jit.Inline)]
    private static Mask HasBit(Lanes rounded, int bit)
    {
        // This has the exponent of the rounded number, and of its fraction only the bit.
        Lanes pattern = Splat((1L << FractionBits) + bit);
        return Vectors.Equals(rounded & pattern, pattern);
    }
}
