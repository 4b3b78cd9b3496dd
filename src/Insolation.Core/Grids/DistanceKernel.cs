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

    internal override void Compute(in Run run, double[]?[] outputs)
    {
        run.Copy(run.Sun.Distance, outputs[Distance]);
        run.Copy(run.Sun.Distance, outputs[DistanceKm], Places.MetresPerAu / 1000);
        run.Copy(run.Sun.Flux, outputs[SolarFlux]);
        run.Copy(run.Sun.MeanAnomaly, outputs[MeanAnomaly]);
        run.Copy(run.Sun.TrueAnomaly, outputs[TrueAnomaly]);
        run.Copy(run.Sun.SolarLongitude, outputs[SolarLongitude]);
        run.Copy(run.Sun.Declination, outputs[Declination]);
    }
}
