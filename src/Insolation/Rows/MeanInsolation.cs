using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation;

/// <summary>A row of Get-MeanInsolation.</summary>
public sealed class MeanInsolation : SolarRow
{
    private readonly SeasonalMean mean;

    internal MeanInsolation(Orbit orbit, string? name, double? latitude, SeasonalMean mean)
        : base(orbit) => (Name, Latitude, this.mean) = (name, latitude, mean);

    public string? Name { get; }
    public double? Latitude { get; }

    public double? Insolation => mean.Insolation;
    public double Energy => mean.Energy;
    public double Days => mean.Days;
}
