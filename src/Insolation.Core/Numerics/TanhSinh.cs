namespace Insolation.Numerics;

/// <summary>The tanh-sinh quadrature rule (Takahasi and Mori 1974) on 0 to 1.</summary>
/// <remarks>Its nodes crowd toward both ends, so a kink or a root at an end, or just beyond it, costs no accuracy.</remarks>
internal static class TanhSinh
{
    internal const int Size = 49;

    private const double Step = 0.125;

    internal static readonly double[] Nodes = Tabulate(t => 1 / (1 + Math.Exp(-Math.PI * Math.Sinh(t))));

    internal static readonly double[] Weights = Tabulate(t => Step * Math.PI / 2 * Math.Cosh(t) / (1 + Math.Cosh(Math.PI * Math.Sinh(t))));

    private static double[] Tabulate(Func<double, double> f)
    {
        double[] values = new double[Size];
        for (int i = 0; i < Size; i++)
            values[i] = f((i - Size / 2) * Step);
        return values;
    }
}
