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
    internal override void Compute(in Run run, double[]?[] outputs)
    {
        SunTrack sun = run.Sun;
        Directions(run, outputs);
        HourAngles(run, outputs[HourAngle], sun.IsLocal ? null : outputs[SolarTime]);
        run.Copy(sun.SolarTime, sun.IsLocal ? outputs[SolarTime] : null);
        run.Copy(sun.Declination, outputs[Declination]);
        run.Copy(sun.RightAscension, outputs[RightAscension]);
        run.Copy(sun.EquationOfTime, outputs[EquationOfTime], orbit.SolarDay.TotalMinutes / 360);
        run.Copy(sun.SolarLongitude, outputs[SolarLongitude]);
        run.Copy(sun.Distance, outputs[Distance]);
        run.Copy(sun.Flux, outputs[SolarFlux]);
    }

    [MethodImpl(Jit.Hot)]
    private static void HourAngles(in Run run, double[]? angles, double[]? hours)
    {
        for (int cell = 0; (angles ?? hours) is not null && cell < run.Length; cell += LaneCount)
        {
            Lanes angle = run.HourAngle(cell);
            if (angles is not null)
                run.Put(angles, cell, angle);
            if (hours is not null)
                run.Put(hours, cell, angle / 15.0 + 12.0);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Directions(in Run run, double[]?[] outputs)
    {
        double[]? zenith = outputs[Zenith], elevation = outputs[Elevation], apparent = outputs[ApparentElevation];
        double[]? azimuth = outputs[Azimuth], fromEast = outputs[AzimuthFromEast], insolation = outputs[Insolation];
        bool heights = (zenith ?? elevation ?? apparent) is not null, bearings = (azimuth ?? fromEast) is not null;
        for (int cell = 0; cell < run.Length; cell += LaneCount)
        {
            Direction sun = run.Look(cell);
            if (insolation is not null)
                run.Put(insolation, cell, run.OfSun(run.Sun.Flux, cell) * Positive(sun.Up));
            if (heights)
            {
                Lanes height = sun.Elevation;
                if (zenith is not null)
                    run.Put(zenith, cell, 90.0 - height);
                if (elevation is not null)
                    run.Put(elevation, cell, height);
                if (apparent is not null)
                    run.Put(apparent, cell, height + air.Refraction(height));
            }

            if (bearings)
            {
                Lanes bearing = sun.Azimuth;
                if (azimuth is not null)
                    run.Put(azimuth, cell, bearing);
                if (fromEast is not null)
                    run.Put(fromEast, cell, Wrap360(90.0 - bearing));
            }
        }
    }
}
