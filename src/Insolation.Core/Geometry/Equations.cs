namespace Insolation.Geometry;

/// <summary>The textbook's equations of solar geometry, which define what the kernels compute. Angles are in degrees.</summary>
/// <remarks>
/// With latitude φ, declination δ, hour angle η and zenith angle θ, they follow Hartmann (1994), section 2.7.
/// <see cref="SunCircle"/> and <see cref="DiurnalArc"/> are the same equations arranged for speed and for the edge of polar night,
/// and EquationTests holds the two together.
/// </remarks>
internal static class Equations
{
    /// <summary>cos θ = sin φ sin δ + cos φ cos δ cos η.</summary>
    internal static double CosZenith(double latitude, double declination, double hourAngle) =>
        Sin(latitude) * Sin(declination) + Cos(latitude) * Cos(declination) * Cos(hourAngle);

    internal static double ZenithAngle(double latitude, double declination, double hourAngle) =>
        Acos(CosZenith(latitude, declination, hourAngle));

    /// <summary>The unit vector from the site to the Sun.</summary>
    internal static (double East, double North, double Up) SunVector(double latitude, double declination, double hourAngle) => (
        -Cos(declination) * Sin(hourAngle),
        Sin(declination) * Cos(latitude) - Cos(declination) * Cos(hourAngle) * Sin(latitude),
        CosZenith(latitude, declination, hourAngle));

    /// <summary>Clockwise from north: 180° + atan2(sin η, cos η sin φ − tan δ cos φ).</summary>
    internal static double Azimuth(double latitude, double declination, double hourAngle) =>
        180 + Math.Atan2(Sin(hourAngle), Cos(hourAngle) * Sin(latitude) - Tan(declination) * Cos(latitude)) * DegreesPerRadian;

    /// <summary>What level ground gets above the atmosphere, in the unit of the flux S: S max(cos θ, 0).</summary>
    internal static double Insolation(double flux, double latitude, double declination, double hourAngle) =>
        flux * Math.Max(CosZenith(latitude, declination, hourAngle), 0);

    /// <summary>Half the Sun's daily arc above the horizon: cos η₀ = −tan φ tan δ.</summary>
    /// <remarks>Beyond ±1 the Sun never crosses the horizon, which gives 180° in polar day and 0° in polar night.</remarks>
    internal static double SunriseHourAngle(double latitude, double declination) => Acos(-Tan(latitude) * Tan(declination));

    /// <summary>The same for a horizon at an elevation h: cos η₀ = (sin h − sin φ sin δ) / (cos φ cos δ).</summary>
    internal static double SunriseHourAngle(double latitude, double declination, double elevation) =>
        Acos((Sin(elevation) - Sin(latitude) * Sin(declination)) / (Cos(latitude) * Cos(declination)));

    /// <summary>The mean over day and night: (S / π) (η₀ sin φ sin δ + cos φ cos δ sin η₀), with η₀ in radians.</summary>
    internal static double DailyInsolation(double flux, double latitude, double declination)
    {
        double sunrise = SunriseHourAngle(latitude, declination) * RadiansPerDegree;
        return flux / Math.PI * (sunrise * Sin(latitude) * Sin(declination) + Cos(latitude) * Cos(declination) * Math.Sin(sunrise));
    }

    /// <summary>The mean of cos θ over the hours of daylight: I / η₀, where I = η₀ a + b sin η₀. It is 0 in polar night.</summary>
    internal static double SunlitCosZenith(double latitude, double declination)
    {
        double a = Sin(latitude) * Sin(declination), b = Cos(latitude) * Cos(declination);
        double sunrise = SunriseHourAngle(latitude, declination) * RadiansPerDegree;
        return sunrise == 0 ? 0 : (sunrise * a + b * Math.Sin(sunrise)) / sunrise;
    }

    /// <summary>The mean of cos θ weighted by insolation (Cronin 2014): (η₀ (2a² + b²) + b sin η₀ (4a + b cos η₀)) / 2I.</summary>
    internal static double WeightedCosZenith(double latitude, double declination)
    {
        double a = Sin(latitude) * Sin(declination), b = Cos(latitude) * Cos(declination);
        double sunrise = SunriseHourAngle(latitude, declination) * RadiansPerDegree;
        double squares = sunrise * (2 * a * a + b * b) + b * Math.Sin(sunrise) * (4 * a + b * Math.Cos(sunrise));
        return sunrise == 0 ? 0 : squares / (2 * (sunrise * a + b * Math.Sin(sunrise)));
    }

    private static double Sin(double degrees) => Math.Sin(degrees * RadiansPerDegree);

    private static double Cos(double degrees) => Math.Cos(degrees * RadiansPerDegree);

    private static double Tan(double degrees) => Math.Tan(degrees * RadiansPerDegree);

    private static double Acos(double cosine) => Math.Acos(Math.Min(Math.Max(cosine, -1), 1)) * DegreesPerRadian;
}
