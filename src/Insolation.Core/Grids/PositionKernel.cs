using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Grids;

/// <summary>Where the Sun stands at an instant, and what arrives above the atmosphere.</summary>
internal sealed class PositionKernel(Orbit orbit, Air air) : Kernel(All)
{
    internal const int Zenith = 0, Elevation = 1, ApparentElevation = 2, Azimuth = 3, AzimuthFromEast = 4, HourAngle = 5, SolarTime = 6,
        Declination = 7, RightAscension = 8, EquationOfTime = 9, SolarLongitude = 10, Distance = 11, SolarFlux = 12, Insolation = 13;

    internal static readonly Quantity[] All =
    [
        new(nameof(Zenith), Quantity.Degrees),
        new(nameof(Elevation), Quantity.Degrees),
        new(nameof(ApparentElevation), Quantity.Degrees),
        new(nameof(Azimuth), Quantity.Degrees),
        new(nameof(AzimuthFromEast), Quantity.Degrees),
        new(nameof(HourAngle), Quantity.Degrees),
        new(nameof(SolarTime), Quantity.Hours),
        new(nameof(Declination), Quantity.Degrees, NeedsDetail: true),
        new(nameof(RightAscension), Quantity.Degrees, NeedsDetail: true),
        new(nameof(EquationOfTime), "min"),
        new(nameof(SolarLongitude), Quantity.Degrees, NeedsDetail: true),
        new(nameof(Distance), Quantity.Au),
        new(nameof(SolarFlux), Quantity.Flux),
        new(nameof(Insolation), Quantity.Flux),
    ];

    internal static readonly string[] Defaults = [nameof(Zenith), nameof(Azimuth), nameof(Insolation)];

    [MethodImpl(Jit.Hot)]
    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        SunTrack sun = batch.Sun;
        PutDirections(batch, outputs);
        HourAngles(batch, outputs[HourAngle], sun.IsLocal ? null : outputs[SolarTime]);
        batch.Copy(sun.SolarTime, sun.IsLocal ? outputs[SolarTime] : null);
        batch.Copy(sun.Declination, outputs[Declination]);
        batch.Copy(sun.RightAscension, outputs[RightAscension]);
        batch.Copy(sun.EquationOfTime, outputs[EquationOfTime], orbit.SolarDay.TotalMinutes / 360);
        batch.Copy(sun.SolarLongitude, outputs[SolarLongitude]);
        batch.Copy(sun.Distance, outputs[Distance]);
        batch.Copy(sun.Flux, outputs[SolarFlux]);
    }

    [MethodImpl(Jit.Hot)]
    private static void HourAngles(in CellBatch batch, double[]? angles, double[]? hours)
    {
        for (int cell = 0; (angles ?? hours) is not null && cell < batch.Length; cell += LaneCount)
        {
            Lanes angle = batch.HourAngle(cell);
            if (angles is not null)
                batch.Put(angles, cell, angle);
            if (hours is not null)
                batch.Put(hours, cell, angle / 15.0 + 12.0);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void PutDirections(in CellBatch batch, double[]?[] outputs)
    {
        bool hasHeight = (outputs[Zenith] ?? outputs[Elevation] ?? outputs[ApparentElevation]) is not null;
        bool hasBearing = (outputs[Azimuth] ?? outputs[AzimuthFromEast]) is not null;
        Directions seen = Directions.OfThread;
        seen.Look(batch, outputs[Insolation], keep: hasHeight || hasBearing);
        if (hasHeight)
        {
            seen.FindElevations(batch, outputs[Zenith]);
            batch.Write(seen.Elevation, outputs[Elevation]);
            for (int cell = 0; outputs[ApparentElevation] is { } apparent && cell < batch.Length; cell += LaneCount)
                batch.Put(apparent, cell, Load(seen.Elevation, cell) + air.Refraction(Load(seen.Elevation, cell)));
        }

        if (hasBearing)
        {
            seen.FindAzimuths(batch, outputs[Azimuth]);
            for (int cell = 0; outputs[AzimuthFromEast] is { } fromEast && cell < batch.Length; cell += LaneCount)
                batch.Put(fromEast, cell, Wrap360(90.0 - Load(seen.Azimuth, cell)));
        }
    }
}
