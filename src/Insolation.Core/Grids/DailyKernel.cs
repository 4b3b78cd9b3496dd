using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>Means over one solar day, with the Sun held at one declination and distance.</summary>
/// <param name="orbit">Gives the length of the day.</param>
/// <param name="horizon">The elevation in degrees at which the hour angle and the hours of daylight are taken.</param>
internal sealed class DailyKernel(Orbit orbit, double horizon = 0) : Kernel(All)
{
    private static readonly QuantityList List = [];

    internal static readonly int
        Insolation = List.Declare(nameof(Insolation), Quantity.Flux),
        Energy = List.Declare(nameof(Energy), Quantity.Energy),
        SolarFlux = List.Declare(nameof(SolarFlux), Quantity.Flux),
        SolarLongitude = List.Declare(nameof(SolarLongitude), Quantity.Degrees, needsDetail: true),
        Declination = List.Declare(nameof(Declination), Quantity.Degrees, needsDetail: true),
        Distance = List.Declare(nameof(Distance), Quantity.Au),
        SunriseHourAngle = List.Declare(nameof(SunriseHourAngle), Quantity.Degrees),
        DaylightHours = List.Declare(nameof(DaylightHours), Quantity.Hours),
        CosZenith = List.Declare(nameof(CosZenith)),
        CosZenithSunlit = List.Declare(nameof(CosZenithSunlit)),
        CosZenithWeighted = List.Declare(nameof(CosZenithWeighted)),
        ZenithWeighted = List.Declare(nameof(ZenithWeighted), Quantity.Degrees);

    internal static readonly Quantity[] All = [.. List];

    internal static readonly string[] Defaults = [nameof(Insolation)];

    private readonly double hoursPerDay = orbit.SolarDay.TotalHours, sinHorizon = Angle.Sin(horizon);

    [MethodImpl(Jit.Hot)]
    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        if (outputs[Insolation] is { } insolation)
            WriteMeans(batch, insolation, 1);
        if (outputs[Energy] is { } energy)
            WriteMeans(batch, energy, hoursPerDay / 1000);
        WriteOfArc(batch, outputs[SunriseHourAngle], arc => Acos(arc.CosCrossing(sinHorizon)));
        WriteOfArc(batch, outputs[DaylightHours], arc => Acos(arc.CosCrossing(sinHorizon)) / 180.0 * hoursPerDay);
        WriteOfArc(batch, outputs[CosZenith], arc => arc.MeanCosZenith());
        WriteOfArc(batch, outputs[CosZenithSunlit], arc => arc.SunlitCosZenith());
        WriteOfArc(batch, outputs[CosZenithWeighted], arc => arc.WeightedCosZenith());
        WriteOfArc(batch, outputs[ZenithWeighted], arc => Acos(arc.WeightedCosZenith()));
        batch.Copy(batch.Sun.Flux, outputs[SolarFlux]);
        batch.Copy(batch.Sun.SolarLongitude, outputs[SolarLongitude]);
        batch.Copy(batch.Sun.Declination, outputs[Declination]);
        batch.Copy(batch.Sun.Distance, outputs[Distance]);
    }

    [MethodImpl(Jit.Inline)]
    private static DiurnalArc ArcOf(in CellBatch batch, int cell) => new(
        batch.OfLatitude(batch.Locations.SinLatitude, cell), batch.OfLatitude(batch.Locations.CosLatitude, cell),
        batch.OfSun(batch.Sun.SinDeclination, cell), batch.OfSun(batch.Sun.CosDeclination, cell));

    private static void WriteMeans(in CellBatch batch, double[] output, double factor)
    {
#if NET
        if (Wide.LaneMath.IsAccelerated)
        {
            Wide.DailyMeans.Write(batch, output, factor);
            return;
        }
#endif
        DailyMeans.Write(batch, output, factor);
    }

    private static void WriteOfArc(in CellBatch batch, double[]? output, Func<DiurnalArc, Lanes> formula)
    {
        for (int cell = 0; output is not null && cell < batch.Length; cell += LaneCount)
            batch.Write(output, cell, formula(ArcOf(batch, cell)));
    }
}
