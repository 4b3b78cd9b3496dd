using Insolation.Grids;

namespace Insolation;

/// <summary>A row of Get-DailyInsolation.</summary>
public sealed class DailyInsolation : SolarRow
{
    private readonly Cell cell;

    /// <param name="cell">The results.</param>
    /// <param name="referenceInsolation">That of the orbit of -RelativeTo, if there is one.</param>
    internal DailyInsolation(in Cell cell, double? referenceInsolation = null)
        : base(cell.Orbit) => (this.cell, Anomaly) = (cell, cell[DailyKernel.Insolation] - referenceInsolation);

    public string? Name => cell.Name;
    public double Latitude => cell.Latitude;
    public double? Longitude => cell.Longitude;
    public double? Altitude => cell.Altitude;
    public string? TimeZone => cell.TimeZone;
    public DateTime? Date => cell.Date;
    public DateTimeOffset? Time => cell.Time;
    public double? DayOfYear => cell.DayOfYear;

    public double Insolation => cell[DailyKernel.Insolation];
    public double Energy => cell[DailyKernel.Energy];
    public double SolarFlux => cell[DailyKernel.SolarFlux];
    public double SolarLongitude => cell[DailyKernel.SolarLongitude];
    public double Declination => cell[DailyKernel.Declination];
    public double Distance => cell[DailyKernel.Distance];
    public double SunriseHourAngle => cell[DailyKernel.SunriseHourAngle];
    public TimeSpan DayLength => new((long)Math.Round(DaylightHours * TimeSpan.TicksPerHour));
    public double DaylightHours => cell[DailyKernel.DaylightHours];
    public string DayType => Geometry.DayType.Of(SunriseHourAngle);
    public double CosZenith => cell[DailyKernel.CosZenith];
    public double CosZenithSunlit => cell[DailyKernel.CosZenithSunlit];
    public double CosZenithWeighted => cell[DailyKernel.CosZenithWeighted];
    public double ZenithWeighted => cell[DailyKernel.ZenithWeighted];

    public new string Orbit => base.Orbit;
    public new double? Kyear => base.Kyear;

    public double? Anomaly { get; }
    public string? Calendar => cell.Calendar;
    public string? CalendarDate => cell.CalendarDate;
}
