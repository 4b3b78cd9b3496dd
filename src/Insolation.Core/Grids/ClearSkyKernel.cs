using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Radiation;

namespace Insolation.Grids;

/// <summary>Sunshine at the ground under a cloudless sky, at an instant. The air mass is 0 at night.</summary>
/// <param name="sky">The model, for the site's air.</param>
/// <param name="surface">The tilted surface. Without one, its quantities are left unwritten.</param>
internal sealed class ClearSkyKernel(ClearSky sky, Surface? surface) : Kernel(All)
{
    internal const int Global = 0, DirectNormal = 1, Diffuse = 2, Tilted = 3, TopOfAtmosphere = 4, AirMass = 5, AngleOfIncidence = 6,
        Zenith = 7, ApparentElevation = 8, Azimuth = 9, SolarTime = 10, SolarLongitude = 11;

    /// <summary>The sine of an elevation just under the lowest at which any air shows the Sun.</summary>
    private const double Dark = Air.LowestRefractedElevation * RadiansPerDegree;

    internal static readonly Quantity[] All =
    [
        new(nameof(Global), Quantity.Flux),
        new(nameof(DirectNormal), Quantity.Flux),
        new(nameof(Diffuse), Quantity.Flux),
        new(nameof(Tilted), Quantity.Flux),
        new(nameof(TopOfAtmosphere), Quantity.Flux),
        new(nameof(AirMass), ""),
        new(nameof(AngleOfIncidence), Quantity.Degrees),
        new(nameof(Zenith), Quantity.Degrees),
        new(nameof(ApparentElevation), Quantity.Degrees),
        new(nameof(Azimuth), Quantity.Degrees),
        new(nameof(SolarTime), Quantity.Hours),
        new(nameof(SolarLongitude), Quantity.Degrees, NeedsDetail: true),
    ];

    internal static readonly string[] Defaults = [nameof(Global)];

    private static readonly int[] ZeroAtNight = [Global, DirectNormal, Diffuse, Tilted, AirMass];

    [ThreadStatic]
    private static Sight[]? threadSights;

    private readonly Air lens = sky.Lens;

    [MethodImpl(Jit.Hot)]
    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        Sight[] sights = threadSights ??= new Sight[64];
        bool placesSun = (outputs[Zenith] ?? outputs[ApparentElevation] ?? outputs[AngleOfIncidence]) is not null;
        Directions seen = Directions.OfThread;
        seen.Look(batch, outputs[TopOfAtmosphere]);
        if (outputs[Azimuth] is { } azimuth)
            seen.FindAzimuths(batch, azimuth);

        for (int cell = 0; cell < batch.Length;)
        {
            int count = 0;
            for (; cell < batch.Length && count < sights.Length; cell += LaneCount)
            {
                ref Sight sight = ref sights[count];
                (sight.Cell, sight.Sun) = (cell, seen[cell]);
                if (placesSun || Any(sight.Sun.Up > Dark))
                    count++;
                else
                    PutNight(batch, cell, outputs);
            }

            Trace(sights, count);
            for (int i = 0; i < count; i++)
                PutLight(batch, sights[i], outputs);
            for (int i = 0; placesSun && i < count; i++)
                PutPosition(batch, sights[i], outputs);
        }

        batch.Copy(batch.Sun.SolarLongitude, outputs[SolarLongitude]);
        for (int cell = 0; outputs[SolarTime] is { } hours && cell < batch.Length; cell += LaneCount)
            batch.Put(hours, cell, batch.Sun.IsLocal ? batch.OfSun(batch.Sun.SolarTime, cell) : batch.HourAngle(cell) / 15.0 + 12.0);
    }

    [MethodImpl(Jit.Inline)]
    private static void PutNight(in CellBatch batch, int cell, double[]?[] outputs)
    {
        foreach (int quantity in ZeroAtNight)
        {
            if (outputs[quantity] is { } output)
                batch.Put(output, cell, default);
        }
    }

    /// <summary>Follows the light down through the air.</summary>
    /// <remarks>Each step waits for the one before. A loop for each lets the processor work on several vectors meanwhile.</remarks>
    [MethodImpl(Jit.Hot)]
    private void Trace(Sight[] sights, int count)
    {
        for (int i = 0; i < count; i++)
            sights[i].Elevation = sights[i].Sun.Elevation;
        for (int i = 0; i < count; i++)
            sights[i].Apparent = sights[i].Elevation + lens.Refraction(sights[i].Elevation);
        for (int i = 0; i < count; i++)
            SinCos(sights[i].Apparent, out sights[i].CosZenith, out sights[i].SinZenith);
        for (int i = 0; i < count; i++)
            sights[i].AirMass = sky.AirMass(Positive(sights[i].Apparent), Positive(sights[i].CosZenith));
    }

    [MethodImpl(Jit.Hot)]
    private void PutLight(in CellBatch batch, in Sight sight, double[]?[] outputs)
    {
        int cell = sight.Cell;
        Mask up = sight.Apparent > 0.0;
        Lanes cosZenith = Positive(sight.CosZenith), flux = Select(up, batch.OfSun(batch.Sun.Flux, cell), default);
        Light light = Any(up) ? sky.Transmit(cosZenith, sight.AirMass) : default;
        if (outputs[Global] is { } global)
            batch.Put(global, cell, flux * light.Global(cosZenith));
        if (outputs[DirectNormal] is { } direct)
            batch.Put(direct, cell, flux * light.Direct);
        if (outputs[Diffuse] is { } diffuse)
            batch.Put(diffuse, cell, flux * light.Diffuse);
        if (outputs[AirMass] is { } airMass)
            batch.Put(airMass, cell, Select(up, sight.AirMass, default));
        if (surface is not null && outputs[Tilted] is { } tilted)
            batch.Put(tilted, cell, flux * surface.Receive(light, cosZenith, CosIncidence(batch, sight, surface)));
    }

    [MethodImpl(Jit.Hot)]
    private void PutPosition(in CellBatch batch, in Sight sight, double[]?[] outputs)
    {
        int cell = sight.Cell;
        if (outputs[Zenith] is { } zenith)
            batch.Put(zenith, cell, 90.0 - sight.Elevation);
        if (outputs[ApparentElevation] is { } apparent)
            batch.Put(apparent, cell, sight.Elevation + sky.Air.Refraction(sight.Elevation));
        if (surface is not null && outputs[AngleOfIncidence] is { } incidence)
            batch.Put(incidence, cell, Acos(CosIncidence(batch, sight, surface)));
    }

    [MethodImpl(Jit.Hot)]
    private static Lanes CosIncidence(in CellBatch batch, in Sight sight, Surface plane)
    {
        Lanes shrink = sight.SinZenith / (sight.Sun.Level + Tiny);
        var seen = new Direction(sight.Sun.East * shrink, sight.Sun.North * shrink, sight.CosZenith);
        return plane.CosIncidence(seen, batch.OfLatitude(batch.Locations.Latitude, sight.Cell));
    }

    /// <summary>One vector of cells on its way through the steps. From <see cref="Apparent"/> on, the Sun is as the model sees it.</summary>
    private struct Sight
    {
        internal int Cell;
        internal Direction Sun;
        internal Lanes Elevation, Apparent, CosZenith, SinZenith, AirMass;
    }
}
