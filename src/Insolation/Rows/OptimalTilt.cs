using Insolation.Radiation;

namespace Insolation;

/// <summary>A row of Get-OptimalTilt.</summary>
public sealed class OptimalTilt : SolarRow
{
    private readonly SiteLabel site;
    private readonly PlaneYield best;
    private readonly double levelEnergy;

    internal OptimalTilt(SiteLabel site, string? timeZone, PlaneYield best, double levelEnergy, double days)
        : base(site.Orbit) => (this.site, TimeZone, this.best, this.levelEnergy, Days) = (site, timeZone, best, levelEnergy, days);

    public string? Name => site.Name;
    public double? Latitude => site.Latitude;
    public double? Longitude => site.Longitude;
    public double? Altitude => site.Altitude;
    public string? TimeZone { get; }

    /// <summary>Null where there is no light, as in polar night, since no tilt is then better than another.</summary>
    public double? Tilt => best.Energy > 0 ? best.Tilt : null;
    public double? SurfaceAzimuth => best.Energy > 0 ? best.Azimuth : null;
    public double? TiltedEnergy => Days > 0 ? best.Energy : null;
    public double? GainOverFlat => levelEnergy > 0 ? best.Energy / levelEnergy - 1 : null;
    public double Days { get; }
}
