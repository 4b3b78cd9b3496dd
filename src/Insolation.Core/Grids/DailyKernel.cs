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
    internal override void Compute(in Run run, double[]?[] outputs)
    {
        if (outputs[Insolation] is { } insolation)
            Means(run, insolation, 1);
        if (outputs[Energy] is { } energy)
            Means(run, energy, hoursPerDay / 1000);
        for (int quantity = SunriseHourAngle; quantity <= ZenithWeighted; quantity++)
        {
            if (outputs[quantity] is { } output)
                Shapes(run, quantity, output);
        }

        run.Copy(run.Sun.Flux, outputs[SolarFlux]);
        run.Copy(run.Sun.SolarLongitude, outputs[SolarLongitude]);
        run.Copy(run.Sun.Declination, outputs[Declination]);
        run.Copy(run.Sun.Distance, outputs[Distance]);
    }

    [MethodImpl(Jit.Inline)]
    private static DiurnalArc ArcOf(in Run run, int cell) => new(
        run.OfLatitude(run.Places.SinLatitude, cell), run.OfLatitude(run.Places.CosLatitude, cell),
        run.OfSun(run.Sun.SinDeclination, cell), run.OfSun(run.Sun.CosDeclination, cell));

    [MethodImpl(Jit.Hot)]
    private static void Means(in Run run, double[] output, double factor)
    {
        (int length, bool sunMoves, bool latitudeMoves) = (run.Length, run.SunMoves, run.LatitudeMoves);
        Strip sinLatitudes = run.AlongLatitude(run.Places.SinLatitude), cosLatitudes = run.AlongLatitude(run.Places.CosLatitude);
        Strip sinDeclinations = run.AlongSun(run.Sun.SinDeclination), cosDeclinations = run.AlongSun(run.Sun.CosDeclination);
        Strip tanLatitudes = run.AlongLatitude(run.Places.TanLatitude), fluxes = run.AlongSun(run.Sun.Flux);
        Outlet outlet = new(run, output);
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

            outlet.Put(cell, new DiurnalArc(sinLatitude, cosLatitude, sinDeclination, cosDeclination).MeanCosZenith(tanLatitude * tanDeclination) * flux);
        }

        outlet.Flush(run, output);
    }

    private void Shapes(in Run run, int quantity, double[] output)
    {
        for (int cell = 0; cell < run.Length; cell += LaneCount)
        {
            DiurnalArc arc = ArcOf(run, cell);
            run.Put(output, cell, quantity switch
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
