using Insolation.Grids;

namespace Insolation;

/// <summary>A row of Get-ClearSkyInsolation.</summary>
public sealed class ClearSkyInsolation : SolarRow
{
    private readonly Cell cell;

    internal ClearSkyInsolation(in Cell cell, SkySetting setting)
        : base(cell.Orbit) => (this.cell, Setting) = (cell, setting);

    public string? Name => cell.Name;
    public double Latitude => cell.Latitude;
    public double? Longitude => cell.Longitude;
    public double? Altitude => cell.Altitude;
    public string? TimeZone => cell.TimeZone;
    public DateTime? Date => cell.Date;
    public DateTimeOffset? Time => cell.Time;
    public double? DayOfYear => cell.DayOfYear;

    public double Global => cell[ClearSkyKernel.Global];
    public double DirectNormal => cell[ClearSkyKernel.DirectNormal];
    public double Diffuse => cell[ClearSkyKernel.Diffuse];
    public double? Tilted => Setting.Tilt is not null ? cell[ClearSkyKernel.Tilted] : null;
    public double TopOfAtmosphere => cell[ClearSkyKernel.TopOfAtmosphere];
    public double? AirMass => cell[ClearSkyKernel.AirMass] is > 0 and double airMass ? airMass : null;
    public double? AngleOfIncidence => Setting.Tilt is not null ? cell[ClearSkyKernel.AngleOfIncidence] : null;
    public double Zenith => cell[ClearSkyKernel.Zenith];
    public double ApparentElevation => cell[ClearSkyKernel.ApparentElevation];
    public double Azimuth => cell[ClearSkyKernel.Azimuth];
    public double SolarTime => cell[ClearSkyKernel.SolarTime];
    public double SolarLongitude => cell[ClearSkyKernel.SolarLongitude];

    internal SkySetting Setting { get; }
}
