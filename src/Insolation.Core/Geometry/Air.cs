using System.Runtime.CompilerServices;
using Insolation.Orbits;

namespace Insolation.Geometry;

/// <summary>The air at a site: pressure in hPa and temperature in °C.</summary>
internal readonly record struct Air(double Pressure, double Temperature)
{
    internal const double SeaLevelPressure = 1013.25;

    /// <summary>In degrees. No air shows a Sun that is lower than this.</summary>
    internal const double LowestRefractedElevation = -0.83337;

    /// <summary>Its sine.</summary>
    internal const double SinLowestRefracted = -0.01454454;

    /// <summary>In air much denser than this many times Earth's, the formula for refraction would make a rising Sun sink.</summary>
    private const double GreatestDensity = 5;

    private static readonly Bounds
        EarthTemperature = new("Temperature", -100, 70, "°C",
            value => value > 170 ? "It looks like kelvin: subtract 273.15." : "Is it in °F?"),
        AnyTemperature = new("Temperature", -270, 5000, "°C"),
        AnyPressure = new("Pressure", 0, 1e9, "hPa");

    /// <summary>Refraction goes with the density of the air, so that of any air follows from this one's.</summary>
    internal static Air Reference => new(1010, 10);

    /// <summary>The density over that of <see cref="Reference"/>, as far as refraction follows it.</summary>
    internal double Density => Math.Min(Pressure * 283 / (1010 * (273 + Temperature)), GreatestDensity);

    /// <summary>The pressure over that at Earth's sea level.</summary>
    internal double Atmospheres => Pressure / SeaLevelPressure;

    /// <summary>The air of a site, with the standard atmosphere and 10 °C for what is not given.</summary>
    /// <remarks>On Earth a pressure may be from a quarter of the standard one up to 1100 hPa; elsewhere, anything from 0.</remarks>
    internal static Air At(Orbit orbit, double altitude, double? pressure, double? temperature)
    {
        double standard = altitude == 0 ? SeaLevelPressure : Math.Pow((44331.514 - altitude) / 11880.516, 1 / 0.1902632);
        if (!orbit.IsEarthLike)
            return new(pressure is { } any ? AnyPressure.Check(any) : standard, AnyTemperature.Check(temperature ?? 10));

        if (pressure is { } given && !(given >= standard / 4 && given <= 1100))
            new Bounds("Pressure", Math.Round(standard / 4, 2), 1100, "hPa", LikelyUnit).Check(given);
        return new(pressure ?? standard, EarthTemperature.Check(temperature ?? 10));
    }

    /// <summary>The same for refraction alone. A pressure of 0 is the usual way to ask for none, so it passes on Earth too.</summary>
    internal static Air Refracting(Orbit orbit, double altitude, double? pressure, double? temperature) =>
        pressure == 0 ? At(orbit, altitude, null, temperature) with { Pressure = 0 } : At(orbit, altitude, pressure, temperature);

    /// <summary>The <see cref="Density"/> of the air in some rows.</summary>
    [MethodImpl(Jit.Inline)]
    internal static Lanes DensityOf(Lanes pressure, Lanes temperature) =>
        Min(pressure * (283.0 / 1010) / (273.0 + temperature), Splat(GreatestDensity));

    /// <summary>How far the air lifts the Sun, in degrees (Sæmundsson 1986, scaled as in NREL's SPA).</summary>
    /// <remarks>It is zero once the Sun's upper limb has set, well above the formula's pole at −5.11°.</remarks>
    [MethodImpl(Jit.Hot)]
    internal Lanes Refraction(Lanes elevation)
    {
        Lanes held = Max(elevation, Splat(LowestRefractedElevation));
        SinCos(held + 10.3 / (held + 5.11), out Lanes sin, out Lanes cos);
        Lanes lift = cos / sin * (Density * (1.02 / 60));
        return Select(elevation < LowestRefractedElevation, default, lift);
    }

    /// <summary>Where air of some <see cref="Density"/> shows the Sun: <see cref="Refraction"/> to 0.0001°, without trigonometry.</summary>
    /// <remarks>The lift and the formula's correction are both small angles, for which a few terms of a series do.</remarks>
    [MethodImpl(Jit.Inline)]
    internal static Direction Lifted(in Direction sun, double density)
    {
        Lanes up = Max(sun.Up, Splat(SinLowestRefracted)), level = sun.Level;
        Lanes elevation = up * Cubic(up * up, 1, 1.0 / 6, 3.0 / 40, 0.1) * DegreesPerRadian;
        Lanes correction = 10.3 * RadiansPerDegree / (elevation + 5.11), tan = correction * (1.0 + correction * correction * (1.0 / 3));
        Lanes lift = (level - up * tan) / (up + level * tan) * (density * (1.02 / 60) * RadiansPerDegree);
        lift = Select(sun.Up < SinLowestRefracted, default, Positive(lift));

        Lanes cos = 1.0 - lift * lift * 0.5, shrink = cos - lift * sun.Up / (level + Tiny);
        return new(sun.East * shrink, sun.North * shrink, sun.Up * cos + level * lift);
    }

    /// <summary>The true elevation in degrees above which the Sun's centre appears over the horizon.</summary>
    /// <remarks>In dense air that is where refraction starts, and the Sun appears with a jump.</remarks>
    internal double Horizon()
    {
        // The apparent elevation rises more slowly than the true one, so a step by it cannot pass the answer.
        double elevation = 0;
        for (int round = 0; round < 300 && elevation >= LowestRefractedElevation; round++)
        {
            double apparent = elevation + First(Refraction(Splat(elevation)));
            if (apparent < 1e-12)
                break;
            elevation -= apparent;
        }

        return Math.Max(elevation, LowestRefractedElevation);
    }

    private static string? LikelyUnit(double pressure) => pressure switch
    {
        > 10_000 => "It looks like pascals: divide by 100.",
        > 0.2 and < 1.2 => "It looks like bars or atmospheres: multiply by 1000 or 1013.25.",
        > 15 and < 33 => "It looks like inches of mercury: multiply by 33.864.",
        > 50 and < 110 => "It looks like kilopascals: multiply by 10.",
        _ => "Give the station pressure, and the site's Altitude if it is high.",
    };
}
