using Insolation.Geometry;

namespace Insolation.Grids;

/// <summary>Where the planet is on its orbit.</summary>
internal sealed class DistanceKernel() : Kernel(All)
{
    internal const int Distance = 0, DistanceKm = 1, SolarFlux = 2, MeanAnomaly = 3, TrueAnomaly = 4, SolarLongitude = 5, Declination = 6;

    private static readonly Quantity[] All =
    [
        new(nameof(Distance), Quantity.Au),
        new(nameof(DistanceKm), "km"),
        new(nameof(SolarFlux), Quantity.Flux),
        new(nameof(MeanAnomaly), Quantity.Degrees, NeedsDetail: true),
        new(nameof(TrueAnomaly), Quantity.Degrees, NeedsDetail: true),
        new(nameof(SolarLongitude), Quantity.Degrees, NeedsDetail: true),
        new(nameof(Declination), Quantity.Degrees, NeedsDetail: true),
    ];

    internal override bool NeedsAnomalies => true;

    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        batch.Copy(batch.Sun.Distance, outputs[Distance]);
        batch.Copy(batch.Sun.Distance, outputs[DistanceKm], Locations.MetresPerAu / 1000);
        batch.Copy(batch.Sun.Flux, outputs[SolarFlux]);
        batch.Copy(batch.Sun.MeanAnomaly, outputs[MeanAnomaly]);
        batch.Copy(batch.Sun.TrueAnomaly, outputs[TrueAnomaly]);
        batch.Copy(batch.Sun.SolarLongitude, outputs[SolarLongitude]);
        batch.Copy(batch.Sun.Declination, outputs[Declination]);
    }
}
