using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;

namespace Insolation;

/// <summary>A row of Get-MeanInsolation.</summary>
public sealed class MeanInsolation : SolarRow
{
    private readonly SeasonalMean mean;

    internal MeanInsolation(Orbit orbit, GridLabel label, double? latitude, SeasonalMean mean)
        : base(orbit) => (Label, Latitude, this.mean) = (label, latitude, mean);

    public string? Name => Label.Name;
    public double? Latitude { get; }

    public double? Insolation => mean.Insolation;
    public double Energy => mean.Energy;
    public double Days => mean.Days;

    public new string Orbit => base.Orbit;
    public new double? Kyear => base.Kyear;

    public int? Month { get; internal init; }
    public double? Anomaly { get; internal init; }
    public string? Calendar => Label.Calendar?.Name;

    /// <summary>What a grid of these rows has in common, with the bounds of the means.</summary>
    internal GridLabel Label { get; }
}
