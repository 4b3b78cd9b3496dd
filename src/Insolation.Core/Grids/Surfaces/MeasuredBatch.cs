using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Radiation;

namespace Insolation.Grids;

/// <summary>The measured light and weather of each cell of a batch, and what that gives a surface. One thread reuses it.</summary>
/// <remarks>Fill the columns, then compute with a batch whose Sun is at each instant, or at each span's sunlit middle.</remarks>
/// <param name="capacity">No more than the longest batch.</param>
internal sealed class MeasuredBatch(int capacity)
{
    /// <summary>The completed measurements. These and the <see cref="SurfaceOutputs"/> stand where a clear sky's outputs do.</summary>
    internal const int GhiOutput = ClearSkyKernel.Global, DniOutput = ClearSkyKernel.DirectNormal, DhiOutput = ClearSkyKernel.Diffuse;

    /// <summary>In W/m², with NaN for what is missing.</summary>
    internal readonly double[] Ghi = Padded(capacity), Dni = Padded(capacity), Dhi = Padded(capacity);

    /// <summary>In hPa and °C, for refraction.</summary>
    internal readonly double[] Pressure = Padded(capacity), Temperature = Padded(capacity);

    /// <summary>The ground's, in place of the surface's own.</summary>
    internal readonly double[] Albedo = Padded(capacity);

    /// <summary>Of each span, or 1 for an instant.</summary>
    internal readonly double[] SunlitShare = Padded(capacity);

    /// <summary>Refraction goes with the density of the air, so that of any air follows from this one's.</summary>
    private static readonly Air ReferenceAir = new(1010, 10);

    private readonly Directions directions = new(capacity);

    /// <summary>Fills one cell of each column but <see cref="SunlitShare"/>.</summary>
    [MethodImpl(Jit.Inline)]
    internal void Set(int cell, in Measurement measurement)
    {
        (Ghi[cell], Dni[cell], Dhi[cell]) = (measurement.Ghi, measurement.Dni, measurement.Dhi);
        (Pressure[cell], Temperature[cell]) = measurement.Air;
        Albedo[cell] = measurement.Albedo;
    }

    /// <summary>Fills each of those outputs that is not null. Light is NaN where too little was measured.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Compute(in CellBatch batch, Surface surface, double[]?[] outputs)
    {
        Locate(batch);
        for (int cell = 0; cell < batch.Length; cell += LaneCount)
        {
            ApparentSun sun = SunAt(cell);
            Lanes flux = FluxAt(batch, cell);
            Light light = Complete(cell, sun, flux);
            WriteMeasurement(batch, cell, Ghi, light.Global * flux, outputs[GhiOutput]);
            WriteMeasurement(batch, cell, Dni, light.Direct * flux, outputs[DniOutput]);
            WriteMeasurement(batch, cell, Dhi, light.Diffuse * flux, outputs[DhiOutput]);

            Lanes latitude = batch.OfLatitude(batch.Locations.Latitude, cell);
            TiltedLight tilted = surface.Receive(WithoutNightBeam(light, sun), sun, latitude, Load(Albedo, cell));
            SurfaceOutputs.WriteLight(batch, cell, tilted, Select(MeasuredLight.IsKnown(light.Global), flux, Splat(double.NaN)), outputs);
            SurfaceOutputs.WriteAngles(batch, cell, surface, sun, outputs);
        }
    }

    /// <summary>Adds the light around a surface to a yield, for each cell that has enough measured.</summary>
    /// <param name="batch">The cells.</param>
    /// <param name="hours">For each cell, how long its light stands for.</param>
    /// <param name="yield">Takes the light.</param>
    [MethodImpl(Jit.Hot)]
    internal void AddTo(in CellBatch batch, double[] hours, SurfaceYield yield)
    {
        Locate(batch);
        for (int cell = 0; cell < batch.Length; cell += LaneCount)
        {
            ApparentSun sun = SunAt(cell);
            Lanes flux = FluxAt(batch, cell);
            Light light = WithoutNightBeam(Complete(cell, sun, flux), sun);
            Lanes energy = Select(light.Global + light.Direct + light.Diffuse > 0.0, flux * Load(hours, cell) / 1000.0, default);
            yield.Add(light, sun, Load(Albedo, cell), energy, Math.Min(LaneCount, batch.Length - cell));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes FluxAt(in CellBatch batch, int cell) => Max(batch.OfSun(batch.Sun.Flux, cell), Splat(1e-9));

    [MethodImpl(Jit.Inline)]
    private static Light WithoutNightBeam(in Light light, in ApparentSun sun) =>
        new(Select(sun.IsUp, light.Direct, default), light.Diffuse, light.Global);

    /// <summary>A measurement comes back to the last digit, which dividing and multiplying by the flux would not give.</summary>
    [MethodImpl(Jit.Hot)]
    private static void WriteMeasurement(in CellBatch batch, int cell, double[] readings, Lanes completed, double[]? output)
    {
        Lanes measured = MeasuredLight.Screen(Load(readings, cell));
        if (output is not null)
            batch.Write(output, cell, Select(MeasuredLight.IsKnown(measured), measured, completed));
    }

    private void Locate(in CellBatch batch)
    {
        directions.Find(batch);
        directions.FindElevations(batch);
        directions.FindAzimuths(batch);
    }

    [MethodImpl(Jit.Hot)]
    private ApparentSun SunAt(int cell)
    {
        Lanes density = Load(Pressure, cell) * (283.0 / 1010) / (273.0 + Load(Temperature, cell));
        Lanes elevation = Load(directions.Elevation, cell);
        return ApparentSun.At(elevation + ReferenceAir.Refraction(elevation) * density, Load(directions.Azimuth, cell));
    }

    [MethodImpl(Jit.Hot)]
    private Light Complete(int cell, in ApparentSun sun, Lanes flux)
    {
        Light given = new(
            direct: MeasuredLight.Screen(Load(Dni, cell)) / flux,
            diffuse: MeasuredLight.Screen(Load(Dhi, cell)) / flux,
            global: MeasuredLight.Screen(Load(Ghi, cell)) / flux);
        return MeasuredLight.Complete(given, sun, Load(SunlitShare, cell));
    }
}
