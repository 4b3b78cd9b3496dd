using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>Means over one solar day, with the Sun held at one declination and distance.</summary>
/// <param name="orbit">Gives the length of the day.</param>
/// <param name="horizon">The elevation in degrees at which the hour angle and the hours of daylight are taken.</param>
internal sealed class DailyKernel(Orbit orbit, double horizon = 0) : Kernel(All)
{
    internal const int Insolation = 0, Energy = 1, SolarFlux = 2, SolarLongitude = 3, Declination = 4, Distance = 5, SunriseHourAngle = 6,
        DaylightHours = 7, CosZenith = 8, CosZenithSunlit = 9, CosZenithWeighted = 10, ZenithWeighted = 11;

    internal static readonly Quantity[] All =
    [
        new(nameof(Insolation), Quantity.Flux),
        new(nameof(Energy), Quantity.Energy),
        new(nameof(SolarFlux), Quantity.Flux),
        new(nameof(SolarLongitude), Quantity.Degrees, NeedsDetail: true),
        new(nameof(Declination), Quantity.Degrees, NeedsDetail: true),
        new(nameof(Distance), Quantity.Au),
        new(nameof(SunriseHourAngle), Quantity.Degrees),
        new(nameof(DaylightHours), Quantity.Hours),
        new(nameof(CosZenith), ""),
        new(nameof(CosZenithSunlit), ""),
        new(nameof(CosZenithWeighted), ""),
        new(nameof(ZenithWeighted), Quantity.Degrees),
    ];

    internal static readonly string[] Defaults = [nameof(Insolation)];

    private readonly double hoursPerDay = orbit.SolarDay.TotalHours, sinHorizon = Angle.Sin(horizon);

    [MethodImpl(Jit.Hot)]
    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        if (outputs[Insolation] is { } insolation)
            WriteMeans(batch, insolation, 1);
        if (outputs[Energy] is { } energy)
            WriteMeans(batch, energy, hoursPerDay / 1000);
        for (int quantity = SunriseHourAngle; quantity <= ZenithWeighted; quantity++)
        {
            if (outputs[quantity] is { } output)
                WriteArcQuantity(batch, quantity, output);
        }

        batch.Copy(batch.Sun.Flux, outputs[SolarFlux]);
        batch.Copy(batch.Sun.SolarLongitude, outputs[SolarLongitude]);
        batch.Copy(batch.Sun.Declination, outputs[Declination]);
        batch.Copy(batch.Sun.Distance, outputs[Distance]);
    }

    [MethodImpl(Jit.Inline)]
    private static DiurnalArc ArcOf(in CellBatch batch, int cell) => new(
        batch.OfLatitude(batch.Locations.SinLatitude, cell), batch.OfLatitude(batch.Locations.CosLatitude, cell),
        batch.OfSun(batch.Sun.SinDeclination, cell), batch.OfSun(batch.Sun.CosDeclination, cell));

    [MethodImpl(Jit.Hot)]
    private static void WriteMeans(in CellBatch batch, double[] output, double factor)
    {
        (int length, bool sunMoves, bool latitudeMoves) = (batch.Length, batch.SunMoves, batch.LatitudeMoves);
        (SunTrack sun, Locations sites) = (batch.Sun, batch.Locations);
        VectorSpan sinLatitudes = batch.AlongLatitude(sites.SinLatitude), cosLatitudes = batch.AlongLatitude(sites.CosLatitude);
        VectorSpan sinDeclinations = batch.AlongSun(sun.SinDeclination), cosDeclinations = batch.AlongSun(sun.CosDeclination);
        VectorSpan tanLatitudes = batch.AlongLatitude(sites.TanLatitude), fluxes = batch.AlongSun(sun.Flux);
        ResultWriter results = new(batch, output);

        // What does not move along the batch is read once, and stays in a register.
        Lanes sinLatitude = sinLatitudes.First, cosLatitude = cosLatitudes.First, tanLatitude = tanLatitudes.First;
        Lanes sinDeclination = sinDeclinations.First, cosDeclination = cosDeclinations.First, flux = fluxes.First * factor;
        Lanes tanDeclination = sinDeclination / (cosDeclination + Tiny);
        for (int cell = 0; cell < length; cell += LaneCount)
        {
            if (latitudeMoves)
                (sinLatitude, cosLatitude, tanLatitude) = (sinLatitudes[cell], cosLatitudes[cell], tanLatitudes[cell]);
            if (sunMoves)
            {
                (sinDeclination, cosDeclination, flux) = (sinDeclinations[cell], cosDeclinations[cell], fluxes[cell] * factor);
                tanDeclination = sinDeclination / (cosDeclination + Tiny);
            }

            var arc = new DiurnalArc(sinLatitude, cosLatitude, sinDeclination, cosDeclination);
            results.Write(cell, arc.MeanCosZenith(tanLatitude * tanDeclination) * flux);
        }

        results.Flush(batch, output);
    }

    private void WriteArcQuantity(in CellBatch batch, int quantity, double[] output)
    {
        for (int cell = 0; cell < batch.Length; cell += LaneCount)
        {
            DiurnalArc arc = ArcOf(batch, cell);
            batch.Write(output, cell, quantity switch
            {
                SunriseHourAngle => Acos(arc.CosCrossing(sinHorizon)),
                DaylightHours => Acos(arc.CosCrossing(sinHorizon)) / 180.0 * hoursPerDay,
                CosZenith => arc.MeanCosZenith(),
                CosZenithSunlit => arc.SunlitCosZenith(),
                CosZenithWeighted => arc.WeightedCosZenith(),
                _ => Acos(arc.WeightedCosZenith()),
            });
        }
    }
}
