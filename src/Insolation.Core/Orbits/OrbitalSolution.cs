namespace Insolation.Orbits;

/// <summary>A published history of Earth's orbit.</summary>
/// <param name="Name">Also the name of its orbits.</param>
/// <param name="First">The earliest time, in thousands of years from the solution's epoch.</param>
/// <param name="Last">The latest time.</param>
internal sealed record OrbitalSolution(string Name, int First, int Last)
{
    internal static readonly OrbitalSolution
        Berger1978 = new(nameof(Berger1978), -1000, 1000),
        BergerLoutre1991 = new(nameof(BergerLoutre1991), -5000, 0),
        La2004 = new(nameof(La2004), -51_000, 21_000);

    internal static readonly OrbitalSolution[] All = [Berger1978, BergerLoutre1991, La2004];

    /// <summary>The solution of a name in any letter case, or null.</summary>
    internal static OrbitalSolution? Named(string name) =>
        Array.Find(All, solution => solution.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Refuses a time outside the span, and names the solutions that cover it.</summary>
    internal void CheckSpan(double kyear)
    {
        if (Covers(kyear))
            return;

        string others = string.Join(" or ", All.Where(solution => solution.Covers(kyear)).Select(solution => solution.Name));
        FormattableString fix = $"No solution covers it: the longest, {La2004.Name}, spans {La2004.First} to {La2004.Last}.";
        if (others.Length > 0)
            fix = $"Use Get-Orbit -Solution {others}.";
        throw InsolationException.Of(ErrorIds.KyearOutOfRange,
            $"Kyear {kyear} is outside {Name}, which spans {First} to {Last}.",
            $"{fix} Kyear counts thousands of years, and is negative in the past.");
    }

    private bool Covers(double kyear) => kyear >= First && kyear <= Last;
}
