using Insolation.Grids;

namespace Insolation;

/// <summary>A row of Get-SunriseHourAngle.</summary>
public sealed class SunriseHourAngle : SolarRow
{
    private readonly Cell cell;

    internal SunriseHourAngle(in Cell cell, double? horizonElevation)
        : base(cell.Orbit) => (this.cell, HorizonElevation) = (cell, horizonElevation);

    public string? Name => cell.Name;
    public double Latitude => cell.Latitude;
    public double? Longitude => cell.Longitude;
    public double? Altitude => cell.Altitude;
    public string? TimeZone => cell.TimeZone;
    public DateTime? Date => cell.Date;
    public DateTimeOffset? Time => cell.Time;

    /// <summary>The row has no solar longitude, so one that was given comes back as its day, and the row can be piped onward.</summary>
    public double? DayOfYear => cell.IsSolarLongitude
        ? SourceOrbit.Motion.DayOfYearAt(cell[DailyKernel.SolarLongitude])
        : cell.DayOfYear;

    public double HourAngle => cell[DailyKernel.SunriseHourAngle];
    public double Declination => cell[DailyKernel.Declination];
    public TimeSpan DayLength => new((long)Math.Round(DaylightHours * TimeSpan.TicksPerHour));
    public double DaylightHours => cell[DailyKernel.DaylightHours];
    public string DayType => Geometry.DayType.Of(HourAngle);

    public new string Orbit => base.Orbit;
    public new double? Kyear => base.Kyear;

    public double? HorizonElevation { get; }
    public string? Calendar => cell.Calendar;
    public string? CalendarDate => cell.CalendarDate;
}
