namespace Insolation.Time;

/// <summary>A date on some clocks.</summary>
internal readonly record struct LocalDay(DateTime Date, Zone Clock)
{
    /// <summary>12:00 in UTC ticks. The solar day of the date is the one whose noon is nearest.</summary>
    internal long Midday
    {
        get
        {
            Clock.Occurrences(Date.Ticks + TimeSpan.TicksPerDay / 2, out long instant);
            return instant;
        }
    }
}
