using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Radiation;

namespace Insolation.Grids;

/// <summary>A surface's quantities, which the kernels of clear and measured skies both give, each at the same indexes.</summary>
internal static class SurfaceOutputs
{
    internal const int Tilted = 3, AngleOfIncidence = 6,
        Tilt = 12, SurfaceAzimuth = 13, Rotation = 14, Shaded = 15, TiltedDirect = 16, TiltedDiffuse = 17, TiltedReflected = 18;

    internal static readonly int[] All =
        [Tilted, AngleOfIncidence, Tilt, SurfaceAzimuth, Rotation, Shaded, TiltedDirect, TiltedDiffuse, TiltedReflected];

    [MethodImpl(Jit.Inline)]
    internal static bool WantLight(double[]?[] outputs) =>
        (outputs[Tilted] ?? outputs[TiltedDirect] ?? outputs[TiltedDiffuse] ?? outputs[TiltedReflected]) is not null;

    [MethodImpl(Jit.Inline)]
    internal static bool WantAngles(double[]?[] outputs) =>
        (outputs[AngleOfIncidence] ?? outputs[Tilt] ?? outputs[SurfaceAzimuth] ?? outputs[Rotation] ?? outputs[Shaded]) is not null;

    /// <summary>Writes the light on one vector of cells, times the flux above the atmosphere.</summary>
    [MethodImpl(Jit.Inline)]
    internal static void WriteLight(in CellBatch batch, int cell, in TiltedLight light, Lanes flux, double[]?[] outputs)
    {
        if (outputs[Tilted] is { } total)
            batch.Write(total, cell, flux * light.Total);
        if (outputs[TiltedDirect] is { } direct)
            batch.Write(direct, cell, flux * light.Direct);
        if (outputs[TiltedDiffuse] is { } diffuse)
            batch.Write(diffuse, cell, flux * light.Diffuse);
        if (outputs[TiltedReflected] is { } reflected)
            batch.Write(reflected, cell, flux * light.Reflected);
    }

    /// <summary>Writes how the surface stands to the Sun. <see cref="Shaded"/> is 1 or 0.</summary>
    [MethodImpl(Jit.Hot)]
    internal static void WriteAngles(in CellBatch batch, int cell, Surface surface, in ApparentSun sun, double[]?[] outputs)
    {
        Lanes latitude = batch.OfLatitude(batch.Locations.Latitude, cell);
        if (outputs[AngleOfIncidence] is { } incidence)
            batch.Write(incidence, cell, surface.AngleOfIncidence(sun, latitude));
        if (outputs[Shaded] is { } shaded)
            batch.Write(shaded, cell, Select(surface.IsShaded(sun), Splat(1), default));
        if ((outputs[Tilt] ?? outputs[SurfaceAzimuth] ?? outputs[Rotation]) is null)
            return;

        Orientation orientation = surface.Mount.Orient(sun.Direction, latitude);
        if (outputs[Tilt] is { } tilt)
            batch.Write(tilt, cell, orientation.Tilt);
        if (outputs[SurfaceAzimuth] is { } azimuth)
            batch.Write(azimuth, cell, orientation.Azimuth);
        if (outputs[Rotation] is { } rotation)
            batch.Write(rotation, cell, orientation.Rotation);
    }
}
