namespace Insolation.Numerics;

/// <summary>The Gauss-Legendre rule on 0 to 1, after the substitution x = (1 − cos πt) / 2.</summary>
/// <remarks>That makes a power of 1.5 at either end smooth, with a third of the nodes of <see cref="TanhSinh"/>.</remarks>
internal static class CrowdedGauss
{
    /// <summary>A whole number of vectors, of any width.</summary>
    internal const int Size = 16;

    internal static readonly double[] Nodes = new double[Size], Weights = new double[Size];

    static CrowdedGauss()
    {
        for (int i = 0; i < Size; i++)
        {
            (double root, double slope) = RootOfLegendre(i);
            double angle = Math.PI * (1 - root) / 2;
            Nodes[i] = (1 - Math.Cos(angle)) / 2;
            Weights[i] = Math.PI / 2 * Math.Sin(angle) / ((1 - root * root) * slope * slope);
        }
    }

    /// <summary>A root of the Legendre polynomial, counted down from 1, and the slope there, by Newton's method.</summary>
    private static (double Root, double Slope) RootOfLegendre(int index)
    {
        double x = Math.Cos(Math.PI * (index + 0.75) / (Size + 0.5)), slope = 0;
        for (int round = 0; round < 6; round++)
        {
            (double value, double previous) = (1, 0);
            for (int degree = 1; degree <= Size; degree++)
                (value, previous) = (((2 * degree - 1) * x * value - (degree - 1) * previous) / degree, value);
            slope = Size * (x * value - previous) / (x * x - 1);
            x -= value / slope;
        }

        return (x, slope);
    }
}
