using Insolation.Events;

namespace Insolation;

/// <summary>A row of Get-SolarDay.</summary>
public sealed class SolarDay : SolarRow
{
    private readonly Site site;
    private readonly DateTime date;
    private readonly long time;
    private readonly DayEvents day;

    /// <param name="site">The place.</param>
    /// <param name="date">The date that was asked for.</param>
    /// <param name="time">The UTC ticks that gave the date, or zero.</param>
    /// <param name="day">The results.</param>
    internal SolarDay(Site site, DateTime date, long time, in DayEvents day)
        : base(site.Orbit) => (this.site, this.date, this.time, this.day) = (site, date, time, day);

    public string? Name => site.Name;
    public double Latitude => site.Latitude;
    public double Longitude => site.Longitude;
    public double? Altitude => site.Altitude;
    public string TimeZone => site.Zone.Id;
    public DateTime Date => site.Calendar?.Show(date) ?? date;
    public DateTimeOffset? Time => At(time);

    public DateTimeOffset? Sunrise => At(day.Horizon.Rise);
    public DateTimeOffset SolarNoon => site.At(day.Noon);
    public DateTimeOffset? Sunset => At(day.Horizon.Set);
    public TimeSpan DayLength => new(day.Daylight);
    public double DaylightHours => DayLength.TotalHours;
    public string DayType => day.Type;
    public double NoonElevation => day.NoonElevation;
    public double? SunriseAzimuth => day.Horizon.Rise == 0 ? null : day.SunriseAzimuth;
    public double? SunsetAzimuth => day.Horizon.Set == 0 ? null : day.SunsetAzimuth;
    public DateTimeOffset? CivilDawn => At(day.Civil.Rise);
    public DateTimeOffset? CivilDusk => At(day.Civil.Set);
    public DateTimeOffset? NauticalDawn => At(day.Nautical.Rise);
    public DateTimeOffset? NauticalDusk => At(day.Nautical.Set);
    public DateTimeOffset? AstronomicalDawn => At(day.Astronomical.Rise);
    public DateTimeOffset? AstronomicalDusk => At(day.Astronomical.Set);

    public new string Orbit => base.Orbit;
    public new double? Kyear => base.Kyear;

    public double SunlitHours => new TimeSpan(day.Sunlit).TotalHours;
    public double? HorizonElevation => site.HorizonElevation;
    public string? Calendar => site.Calendar?.Name;
    public string? CalendarDate => site.Calendar?.Format(date);

    private DateTimeOffset? At(long utcTicks) => utcTicks == 0 ? null : site.At(utcTicks);
}
