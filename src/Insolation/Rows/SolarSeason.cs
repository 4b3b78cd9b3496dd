using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>A row of Get-SolarSeason.</summary>
public sealed class SolarSeason : SolarRow
{
    private readonly SeasonMark mark;

    internal SolarSeason(Orbit orbit, SeasonMark mark, Zone? zone)
        : base(orbit)
    {
        this.mark = mark;
        TimeZone = zone?.Id;
        Time = mark.UtcTicks is { } ticks ? zone?.At(ticks) : null;
    }

    public string? TimeZone { get; }

    public string Event => mark.Event;
    public DateTimeOffset? Time { get; }
    public double DayOfYear => Time is { } time && SourceOrbit.Motion.IsPrecise ? time.DayOfYear : mark.DayOfYear;
    public double SolarLongitude => mark.SolarLongitude;
    public double Distance => mark.Distance;
}
