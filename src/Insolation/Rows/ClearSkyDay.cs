using Insolation.Grids;

namespace Insolation;

/// <summary>A row of Get-ClearSkyInsolation -Daily.</summary>
public sealed class ClearSkyDay : SolarRow
{
    private readonly Cell cell;

    internal ClearSkyDay(in Cell cell, SkySetting setting)
        : base(cell.Orbit) => (this.cell, Setting) = (cell, setting);

    public string? Name => cell.Name;
    public double Latitude => cell.Latitude;
    public double? Longitude => cell.Longitude;
    public double? Altitude => cell.Altitude;
    public string? TimeZone => cell.TimeZone;
    public DateTime? Date => cell.Date;
    public DateTimeOffset? Time => cell.Time;
    public double? DayOfYear => cell.DayOfYear;

    public double Energy => cell[ClearSkyDayKernel.Energy];
    public double? TiltedEnergy => Setting.Tilt is not null ? cell[ClearSkyDayKernel.TiltedEnergy] : null;
    public double Peak => cell[ClearSkyDayKernel.Peak];
    public double SolarLongitude => cell[ClearSkyDayKernel.SolarLongitude];

    internal SkySetting Setting { get; }
}
