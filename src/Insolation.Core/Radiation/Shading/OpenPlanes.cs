using System.Runtime.CompilerServices;
using Insolation.Geometry;

namespace Insolation.Radiation;

/// <summary>The light of one site's rows, spread over the sky and the ground once, so that any fixed plane in the open is quick.</summary>
/// <param name="rows">Have the Sun.</param>
/// <param name="count">How many rows there are.</param>
/// <param name="skyModel">Spreads the diffuse light.</param>
internal sealed class OpenPlanes(SunRows rows, int count, SkyModel skyModel)
{
    /// <summary>The vectors of rows that have light or a gap. All others are dark on every plane.</summary>
    private readonly List<int> firstRows = [];

    private readonly double[] beam = Padded(count), circumsolar = Padded(count), dome = Padded(count), band = Padded(count);
    private readonly double[] ground = Padded(count), scale = Padded(count);

    /// <summary>Takes one vector of rows, whose light is in fractions of a flux in W/m².</summary>
    [MethodImpl(Jit.Hot)]
    internal void Add(int row, in Light light, in ApparentSun sun, Lanes flux, Lanes albedo)
    {
        Mask isKnown = MeasuredLight.IsKnown(light.Global);
        if (!Any(~isKnown | (light.Global + light.Direct + light.Diffuse > 0.0)))
            return;

        var around = AmbientLight.Of(skyModel, light, sun, albedo);
        Store(beam, row, around.Beam);
        Store(circumsolar, row, around.Sky.Circumsolar);
        Store(dome, row, around.Sky.Dome);
        Store(band, row, around.Sky.HorizonBand);
        Store(ground, row, around.Ground);
        Store(scale, row, Select(isKnown, flux, Splat(double.NaN)));
        firstRows.Add(row);
    }

    /// <summary>Writes each row's light on a plane over zeros, in W/m² and with NaN for a gap.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Transpose(FixedMount plane, double[] tilted)
    {
        Direction normal = rows.NormalOf(plane);
        (OutputRange range, Lanes sinTilt) = (new(0, 1, count), normal.Level);
        foreach (int row in firstRows)
            range.Write(tilted, row, LightOn(row, normal, sinTilt));
    }

    /// <summary>The energy on a plane in kWh/m², where each row counts for some hours. They are padded, and 0 for a gap.</summary>
    [MethodImpl(Jit.Hot)]
    internal double EnergyOn(FixedMount plane, double[] hours)
    {
        Direction normal = rows.NormalOf(plane);
        (Lanes total, Lanes sinTilt) = (default, normal.Level);
        foreach (int row in firstRows)
            total += Select(Load(hours, row) > 0.0, LightOn(row, normal, sinTilt) * Load(hours, row), default);
        return Sum(total) / 1000;
    }

    [MethodImpl(Jit.Inline)]
    private Lanes LightOn(int row, in Direction normal, Lanes sinTilt)
    {
        DiffuseSky sky = new(Load(circumsolar, row), Load(dome, row), Load(band, row));
        AmbientLight around = new(Load(beam, row), sky, Load(ground, row), default);
        return Load(scale, row) * around.On(rows[row].Dot(normal), normal.Up, sinTilt).Total;
    }
}
