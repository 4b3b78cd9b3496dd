namespace Insolation.Events;

/// <summary>The first rising and the last setting through one elevation, in UTC ticks. Zero stands for none.</summary>
internal struct RiseAndSet
{
    internal long Rise, Set;

    /// <summary>Takes the crossings in time order, and tells whether this one is kept.</summary>
    internal bool Take(in Crossing crossing)
    {
        if (!crossing.Rises)
            Set = crossing.Ticks;
        else if (Rise == 0)
            Rise = crossing.Ticks;
        else
            return false;
        return true;
    }
}

/// <summary>What the Sun does from one solar midnight up to the next. Times are UTC ticks, and angles degrees.</summary>
internal struct DayEvents
{
    internal RiseAndSet Horizon, Civil, Nautical, Astronomical;
    internal long Noon;
    internal double NoonElevation, SunriseAzimuth, SunsetAzimuth;

    /// <summary>The ticks from midnight to midnight, and those of them in which the Sun is up.</summary>
    internal long Length, Daylight;

    /// <summary>A day that lacks its sunrise or its sunset is polar, and named for the greater part of it.</summary>
    internal readonly string Type =>
        Horizon is { Rise: not 0, Set: not 0 } ? Geometry.DayType.Normal : Daylight > Length / 2 ? Geometry.DayType.PolarDay : Geometry.DayType.PolarNight;
}
