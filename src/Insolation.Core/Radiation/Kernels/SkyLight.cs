using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Radiation;

namespace Insolation.Grids;

/// <summary>What some rows measured: irradiance in W/m² with NaN for a gap, the air in hPa and °C, and the ground's albedo.</summary>
/// <remarks>A column of one value stands for every row. Where the albedo is NaN, the surface's own counts.</remarks>
internal sealed record Measurements(double[] Ghi, double[] Dni, double[] Dhi, double[] Pressure, double[] Temperature, double[] Albedo);

/// <summary>Measured light as columns, decomposed into its three parts, with the Sun that it came from.</summary>
/// <remarks>Decomposition does not depend on the surface, so it is done once, and each surface then costs only its transposition.</remarks>
/// <param name="capacity">The most rows that it holds.</param>
internal sealed class SkyLight(int capacity)
{
    /// <summary>In W/m². A part that was measured is kept to the last digit, and one that too little was measured for is NaN.</summary>
    internal readonly double[] Ghi = Padded(capacity), Dni = Padded(capacity), Dhi = Padded(capacity);

    internal readonly SunRows Sun = new(capacity);

    private readonly double[] airMass = Padded(capacity), flux = Padded(capacity), albedo = Padded(capacity);

    /// <summary>Takes the light of one vector of rows, in fractions of the flux above the atmosphere.</summary>
    internal delegate void Visitor(int row, in Light light, in ApparentSun sun, Lanes flux, Lanes albedo);

    /// <summary>Fills the rows of a batch. It may overwrite a few rows after them, so batches come in order.</summary>
    /// <param name="batch">Places the Sun.</param>
    /// <param name="measured">Has the batch's cells from the same row on.</param>
    /// <param name="first">The row of the first cell.</param>
    [MethodImpl(Jit.Hot)]
    internal void Decompose(in CellBatch batch, Measurements measured, int first)
    {
        Directions seen = Directions.OfThread;
        seen.Find(batch);
        seen.FindElevations(batch);
        seen.FindAzimuths(batch);

        // The air waits in columns whose turn comes after it is used.
        double[] pressure = Sun.Density, temperature = airMass;
        Copy(measured.Ghi, Ghi, first, batch.Length);
        Copy(measured.Dni, Dni, first, batch.Length);
        Copy(measured.Dhi, Dhi, first, batch.Length);
        Copy(measured.Albedo, albedo, first, batch.Length);
        Copy(measured.Pressure, pressure, first, batch.Length);
        Copy(measured.Temperature, temperature, first, batch.Length);
        for (int cell = 0, row = first; cell < batch.Length; cell += LaneCount, row += LaneCount)
        {
            Lanes density = Air.DensityOf(Load(pressure, row), Load(temperature, row));
            Lanes unrefracted = Load(seen.Elevation, cell);
            var sun = ApparentSun.At(unrefracted + Air.Reference.Refraction(unrefracted) * density, Load(seen.Azimuth, cell));
            Sun.Keep(row, batch, cell, sun, density);
            Store(airMass, row, sun.AirMass);
            Store(flux, row, Max(batch.OfSun(batch.Sun.Flux, cell), Splat(1e-9)));
            FillInParts(row, sun, batch.SunlitShares is { } shares ? Load(shares, cell) : Splat(1));
        }
    }

    /// <summary>Fills each of the <see cref="SurfaceOutputs"/> that is not null, from the first row on.</summary>
    /// <param name="surface">Takes the light.</param>
    /// <param name="shade">Filled for that surface from <see cref="Sun"/>, where <see cref="SurfaceOutputs.NeedShade"/> says so.</param>
    /// <param name="range">Where the rows go.</param>
    /// <param name="outputs">In the order of a clear sky's.</param>
    [MethodImpl(Jit.Hot)]
    internal void Transpose(Surface surface, ShadeColumns? shade, OutputRange range, double[]?[] outputs)
    {
        bool wantsLight = SurfaceOutputs.WantLight(outputs), wantsAngles = SurfaceOutputs.WantAngles(outputs);
        for (int row = 0; row < range.Length; row += LaneCount)
        {
            ApparentSun sun = SunAt(row);
            if (wantsLight)
            {
                Light light = LightAt(row, sun);
                Lanes unshaded = default, scale = Select(MeasuredLight.IsKnown(light.Global), Load(flux, row), Splat(double.NaN));
                TiltedLight tilted = HasLight(light)
                    ? surface.Transpose(light, sun, Load(Sun.Latitude, row), AlbedoAt(row, surface), shade, row, out unshaded)
                    : default;
                SurfaceOutputs.WriteLight(range, row, tilted, unshaded, scale, outputs);
            }

            if (wantsAngles)
                SurfaceOutputs.WriteAngles(range, row, surface, sun, Load(Sun.Latitude, row), outputs);
            if (shade is not null)
                SurfaceOutputs.WriteShade(range, row, shade, row, outputs);
        }
    }

    /// <summary>Gives the energy of some rows on any fixed plane that is otherwise like a surface.</summary>
    /// <param name="like">Gives the sky model, the ground and the shade.</param>
    /// <param name="hours">For each row from the first, how long its light stands for. It is padded.</param>
    /// <param name="count">How many rows there are.</param>
    /// <param name="cancellation">Ends a long search.</param>
    internal EnergyOn YieldOf(Surface like, double[] hours, int count, CancellationToken cancellation)
    {
        if (!like.HasShade)
        {
            OpenPlanes open = Spread(like, count);
            return (tilt, azimuth) => open.EnergyOn(new(tilt, azimuth), hours);
        }

        ShadeColumns shade = new(count);
        double[]?[] outputs = new double[]?[LightQuantities.All.Length];
        double[] tilted = outputs[LightQuantities.Tilted] = new double[count];
        return (tilt, azimuth) =>
        {
            cancellation.ThrowIfCancellationRequested();
            Surface plane = like with { Mount = new FixedMount(tilt, azimuth) };
            Transpose(plane, shade.Fill(plane, Sun, count), new(0, 1, count), outputs);
            return tilted.Select((flux, row) => hours[row] > 0 ? flux * hours[row] / 1000 : 0).Sum();
        };
    }

    /// <summary>Spreads the light of one site's rows by the sky model of a surface, and over its ground.</summary>
    internal OpenPlanes Spread(Surface like, int count)
    {
        OpenPlanes planes = new(Sun, count, like.SkyModel);
        Visit(count, like, planes.Add);
        return planes;
    }

    /// <summary>Shows some rows to a visitor, a vector at a time. The surface gives the albedo that a row lacks.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Visit(int count, Surface surface, Visitor visit)
    {
        for (int row = 0; row < count; row += LaneCount)
            visit(row, LightAt(row, SunAt(row)), SunAt(row), Load(flux, row), AlbedoAt(row, surface));
    }

    [MethodImpl(Jit.Hot)]
    private static void Copy(double[] column, double[] target, int first, int count)
    {
        if (column.Length > 1)
            Array.Copy(column, first, target, first, count);
        for (int row = first; column.Length == 1 && row < first + count; row++)
            target[row] = column[0];
    }

    [MethodImpl(Jit.Inline)]
    private static bool HasLight(in Light light) => Any(light.Global + light.Direct + light.Diffuse > 0.0);

    [MethodImpl(Jit.Hot)]
    private void FillInParts(int row, in ApparentSun sun, Lanes sunlitShare)
    {
        Lanes above = Load(flux, row);
        Lanes ghi = MeasuredLight.Screen(Load(Ghi, row)), dni = MeasuredLight.Screen(Load(Dni, row));
        Lanes dhi = MeasuredLight.Screen(Load(Dhi, row));
        Light whole = MeasuredLight.Decompose(new(dni / above, dhi / above, ghi / above), sun, sunlitShare);
        Store(Ghi, row, Select(MeasuredLight.IsKnown(ghi), ghi, whole.Global * above));
        Store(Dni, row, Select(MeasuredLight.IsKnown(dni), dni, whole.Direct * above));
        Store(Dhi, row, Select(MeasuredLight.IsKnown(dhi) & ~(whole.Diffuse * above > dhi + 1e-9), dhi, whole.Diffuse * above));
    }

    [MethodImpl(Jit.Inline)]
    private ApparentSun SunAt(int row) => new(Sun[row], Load(Sun.Elevation, row), Load(airMass, row));

    /// <summary>A Sun that is down sends no beam, and none sends more than arrives above the atmosphere, whatever was measured.</summary>
    [MethodImpl(Jit.Inline)]
    private Light LightAt(int row, in ApparentSun sun)
    {
        Lanes share = 1.0 / Load(flux, row);
        Lanes beam = Load(Dni, row) * share;
        return new(Select(sun.IsUp, Select(beam > 1.0, Splat(1), beam), default), Load(Dhi, row) * share, Load(Ghi, row) * share);
    }

    [MethodImpl(Jit.Inline)]
    private Lanes AlbedoAt(int row, Surface surface) => Select(Load(albedo, row) > -1.0, Load(albedo, row), Splat(surface.Albedo));
}
