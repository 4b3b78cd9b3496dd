namespace Insolation.Numerics;

/// <summary>Ends a sum that was taken one vector at a time.</summary>
internal static class LaneSum
{
#if NET
    internal static double Of(Lanes lanes) => System.Numerics.Vector.Sum(lanes);
#else
    internal static double Of(Lanes lanes) => lanes;
#endif
}
