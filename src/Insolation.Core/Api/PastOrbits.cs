using Insolation.Orbits;

namespace Insolation;

/// <summary>Earth's orbit in other ages. For elements from a table, such as La2004, use <see cref="Orbit.With"/>.</summary>
public static class PastOrbits
{
    /// <summary>The orbit by the series of Berger (1978), the standard of PMIP.</summary>
    /// <param name="kyear">Thousands of years from 1950, negative in the past, from −1000 to 1000.</param>
    /// <exception cref="InsolationException">The time is outside that span.</exception>
    public static Orbit Berger1978(double kyear) => Orbits.Berger1978.At(kyear);
}
