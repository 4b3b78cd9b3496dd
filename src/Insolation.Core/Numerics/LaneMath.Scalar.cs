#if !NET
namespace Insolation.Numerics;

// One lane, on the runtime's own functions.
internal static partial class LaneMath
{
    internal static int LaneCount => 1;

    internal static Lanes Splat(double value) => value;

    internal static double First(Lanes lanes) => lanes;

    internal static Lanes Load(double[] source, int index) => source[index];

    internal static void Store(double[] target, int index, Lanes value) => target[index] = value;

    internal static void Scatter(double[] target, int index, int stride, int count, Lanes value) => target[index] = value;

    internal static Lanes Select(Mask mask, Lanes whenTrue, Lanes whenFalse) => mask ? whenTrue : whenFalse;

    internal static bool Any(Mask mask) => mask;

    internal static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => a * b + c;

    internal static Lanes Min(Lanes a, Lanes b) => a < b ? a : b;

    internal static Lanes Max(Lanes a, Lanes b) => a > b ? a : b;

    internal static Lanes Abs(Lanes x) => Math.Abs(x);

    internal static Lanes Sqrt(Lanes x) => Math.Sqrt(x);

    internal static Lanes Floor(Lanes x) => Math.Floor(x);

    internal static Lanes Round(Lanes x) => Math.Round(x);

    internal static Lanes CosTurns(Lanes turns) => Math.Cos(2 * Math.PI * (turns - Math.Round(turns)));

    internal static Lanes Atan2Inline(Lanes y, Lanes x) => Math.Atan2(y == 0 ? 0 : y, x == 0 ? 0 : x) * DegreesPerRadian;

    internal static void SinCosInline(Lanes degrees, out Lanes sin, out Lanes cos)
    {
        double quarters = Math.Round(degrees / 90);
        double rest = (degrees - 90 * quarters) * RadiansPerDegree;
        double s = Math.Sin(rest), c = Math.Cos(rest);
        (sin, cos) = ((long)quarters & 3) switch
        {
            0 => (s, c),
            1 => (c, 0 - s),
            2 => (0 - s, -c),
            _ => (-c, s),
        };
    }
}
#endif
