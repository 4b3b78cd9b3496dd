using Insolation.Grids;

namespace Insolation;

/// <summary>A row of Get-OrbitalDistance.</summary>
public sealed class OrbitalDistance : SolarRow
{
    private readonly Cell cell;

    internal OrbitalDistance(in Cell cell)
        : base(cell.Orbit) => this.cell = cell;

    public string? Name => cell.Name;
    public double? Longitude => cell.Longitude;
    public string? TimeZone => cell.TimeZone;
    public DateTime? Date => cell.Date;
    public DateTimeOffset? Time => cell.Time;
    public double? DayOfYear => cell.DayOfYear;

    public double Distance => cell[DistanceKernel.Distance];
    public double DistanceKm => cell[DistanceKernel.DistanceKm];
    public double SolarFlux => cell[DistanceKernel.SolarFlux];
    public double MeanAnomaly => cell[DistanceKernel.MeanAnomaly];
    public double TrueAnomaly => cell[DistanceKernel.TrueAnomaly];
    public double SolarLongitude => cell[DistanceKernel.SolarLongitude];
    public double Declination => cell[DistanceKernel.Declination];

    public new string Orbit => base.Orbit;
    public new double? Kyear => base.Kyear;

    public string? Calendar => cell.Calendar;
    public string? CalendarDate => cell.CalendarDate;
}
