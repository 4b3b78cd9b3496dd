namespace Insolation.Orbits;

/// <summary>How an orbit turns time into position.</summary>
public enum KeplerMethod
{
    /// <summary>Solves Kepler's equation.</summary>
    Exact,

    /// <summary>Uses the third-order series in eccentricity, as Insolation.jl and climlab do.</summary>
    Series,
}
