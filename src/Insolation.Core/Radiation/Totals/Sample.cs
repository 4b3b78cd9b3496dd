using Insolation.Time;

namespace Insolation.Radiation;

/// <summary>A row of a time series.</summary>
/// <param name="Start">Its instant, or the start of its interval, in UTC ticks.</param>
/// <param name="Length">Of its interval in ticks, or 0 for an instant.</param>
/// <param name="Zone">Says which day and month it is in.</param>
/// <param name="Value">What the row holds.</param>
internal readonly record struct Sample<T>(long Start, long Length, Zone Zone, T Value);

/// <summary>Takes a sample with the span of UTC ticks that it counts for. The span of an instant only gives it its weight.</summary>
internal delegate void SampleSink<T>(in Sample<T> sample, long start, long end);

/// <summary>What may make a total other than the user expects.</summary>
[Flags]
internal enum SeriesFaults
{
    None = 0,

    /// <summary>A time came twice, and only the first counted.</summary>
    RepeatedTime = 1,

    /// <summary>An instant had no other to give it a spacing.</summary>
    LoneInstant = 2,

    /// <summary>Instants lay too far apart to follow the Sun through the day.</summary>
    SparseInstants = 4,

    /// <summary>Rows came for a period that had been given out.</summary>
    OutOfOrder = 8,
}
