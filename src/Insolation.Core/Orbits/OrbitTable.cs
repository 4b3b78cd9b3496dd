namespace Insolation.Orbits;

/// <summary>One row of an <see cref="OrbitTable"/>. Angles are in degrees, and ϖ is the Sun's longitude at perihelion.</summary>
internal readonly record struct OrbitRow(double Eccentricity, double Obliquity, double Perihelion)
{
    /// <summary>e sin ϖ, e cos ϖ and the obliquity, which are smooth even where ϖ wraps or swings.</summary>
    internal SmoothElements Smooth =>
        new(Eccentricity * Math.Sin(Perihelion * RadiansPerDegree), Eccentricity * Math.Cos(Perihelion * RadiansPerDegree), Obliquity);
}

/// <inheritdoc cref="OrbitRow.Smooth"/>
internal readonly record struct SmoothElements(double Sin, double Cos, double Obliquity)
{
    internal double Eccentricity => Math.Sqrt(Sin * Sin + Cos * Cos);

    internal SmoothElements Plus(double weight, SmoothElements other) =>
        new(Sin + weight * other.Sin, Cos + weight * other.Cos, Obliquity + weight * other.Obliquity);
}

/// <summary>A solution's orbits at every whole kyr of a span, earliest first.</summary>
internal sealed class OrbitTable(OrbitalSolution solution, int first, OrbitRow[] rows)
{
    /// <summary>Twelve times the weights that give the slope at each of five neighbouring rows, to fourth order.</summary>
    private static readonly double[][] SlopeWeights =
        [[-25, 48, -36, 16, -3], [-3, -10, 18, -6, 1], [1, -8, 0, 8, -1], [-1, 6, -18, 10, 3], [3, -16, 36, -48, 25]];

    internal OrbitalSolution Solution { get; } = solution;

    internal int First { get; } = first;

    internal int Last => First + Rows.Length - 1;

    private OrbitRow[] Rows { get; } = rows;

    private FormattableString Contents => $"{Solution.Name} from {First} to {Last}";

    /// <summary>One table from this one and another of its solution, where one ends with the row that starts the other.</summary>
    internal OrbitTable Join(OrbitTable other) =>
        Solution == other.Solution && Last == other.First ? new(Solution, First, [.. Rows, .. other.Rows.Skip(1)])
        : Solution == other.Solution && other.Last == First ? other.Join(this)
        : throw InsolationException.Of(ErrorIds.InvalidOrbitTable,
            $"The files do not make one table: one holds {Contents}, and another {other.Contents}. Give each file of one solution once.");

    internal void CheckSpan(double kyear)
    {
        Solution.CheckSpan(kyear);
        if (kyear < First || kyear > Last)
        {
            throw InsolationException.Of(ErrorIds.KyearOutOfRange,
                $"Kyear {kyear} is outside the file of {Solution.Name} that was found, which spans {First} to {Last}.",
                $"The past and the future are two files: give a folder that holds both, or run Install-OrbitalSolution {Solution.Name}.");
        }
    }

    /// <summary>A row as it stands, or between two rows the cubic that has their values and slopes.</summary>
    internal Orbit At(double kyear)
    {
        CheckSpan(kyear);
        double whole = Math.Floor(kyear), t = kyear - whole, u = 1 - t;
        int row = (int)whole - First;
        if (t == 0)
            return Orbit.Of(Solution, kyear, Rows[row].Eccentricity, Rows[row].Obliquity, Rows[row].Perihelion);

        SmoothElements at = default(SmoothElements)
            .Plus(u * u * (1 + 2 * t), Rows[row].Smooth).Plus(u * u * t, Slope(row))
            .Plus(t * t * (1 + 2 * u), Rows[row + 1].Smooth).Plus(-t * t * u, Slope(row + 1));
        return Orbit.Of(Solution, kyear, at.Eccentricity, at.Obliquity, Math.Atan2(at.Sin, at.Cos) * DegreesPerRadian);
    }

    private SmoothElements Slope(int row)
    {
        int start = Math.Min(Math.Max(row - 2, 0), Rows.Length - 5);
        SmoothElements slope = default;
        for (int i = 0; i < 5; i++)
            slope = slope.Plus(SlopeWeights[row - start][i] / 12, Rows[start + i].Smooth);
        return slope;
    }
}
