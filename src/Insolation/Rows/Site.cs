using Insolation.Events;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation;

/// <summary>One place, with all that its rows start with.</summary>
internal sealed record Site(string? Name, double Latitude, double Longitude, double? Altitude, Zone Zone, Observer Observer)
{
    /// <summary>As it was given. The observer's is fitted to the year of a model's calendar.</summary>
    internal Orbit Orbit { get; init; } = Observer.Model.Orbit;

    /// <summary>The calendar that was chosen for the dates, if one was.</summary>
    internal CalendarSystem? Calendar { get; init; }

    /// <summary>The elevation that was given for sunrise and sunset, if one was.</summary>
    internal double? HorizonElevation { get; init; }

    /// <summary>An instant on the site's clocks. A model's 30 February is shown as the last day that February has.</summary>
    internal DateTimeOffset At(long utcTicks) => Calendar is null ? Zone.At(utcTicks) : Calendar.Show(Zone.At(utcTicks));
}
