using Insolation.Orbits;

namespace Insolation.Data.Parsing;

/// <summary>Reads the name of an orbital solution.</summary>
internal static class SolutionText
{
    internal static OrbitalSolution Read(object value)
    {
        string name = InputValue.Tidy(InputValue.Single(value, "Solution", DataErrorIds.UnknownSolution));
        return OrbitalSolution.Named(name) ?? throw new InsolationException(DataErrorIds.UnknownSolution,
            $"Solution {Printable.Quote(name)} is not one of {string.Join(", ", OrbitalSolution.All.Select(solution => solution.Name))}.");
    }
}
