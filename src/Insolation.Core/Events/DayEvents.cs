using Insolation.Geometry;

namespace Insolation.Events;

/// <summary>The first rising and the last setting through one curve, in UTC ticks. Zero stands for none.</summary>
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
    /// <summary>Over the skyline, where there is one.</summary>
    internal RiseAndSet Horizon;

    internal RiseAndSet Civil, Nautical, Astronomical;
    internal long Noon;
    internal double NoonElevation, SunriseAzimuth, SunsetAzimuth;

    /// <summary>The ticks in which the Sun is above the open horizon, and those in which it is above the skyline.</summary>
    internal long Daylight, Sunlit;

    /// <summary>A <see cref="DayType"/>, by the open horizon: a valley that the Sun misses has no polar night.</summary>
    internal string Type;
}
