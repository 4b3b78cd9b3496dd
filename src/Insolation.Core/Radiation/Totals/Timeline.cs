using System.Runtime.CompilerServices;

namespace Insolation.Radiation;

/// <summary>Gives each row of one series the span of time that it counts for, and counts no time twice.</summary>
/// <remarks>Rows stream through. Only a series whose first rows are out of order is held to its end, and sorted.</remarks>
internal sealed class Timeline<T>
{
    /// <summary>How many rows are watched for their order. A shuffled series passes one time in 40,000.</summary>
    internal const int FirstRows = 8;

    private const long LongestSpacing = 3 * TimeSpan.TicksPerHour;

    private readonly SampleSink<T> sink;
    private readonly InstantSpacing<T> spacing;
    private readonly CoveredTime covered = new();
    private List<Sample<T>>? held = [];
    private bool isShuffled;
    private long latestInstant = -1;

    internal Timeline(SampleSink<T> sink) => (this.sink, spacing) = (sink, new(Count));

    internal SeriesFaults Faults { get; private set; }

    [MethodImpl(Jit.Hot)]
    internal void Add(in Sample<T> sample)
    {
        if (held is null)
        {
            Pass(sample);
            return;
        }

        isShuffled |= held.Count > 0 && sample.Start < held[held.Count - 1].Start;
        held.Add(sample);
        if (held.Count == FirstRows && !isShuffled)
            ReleaseHeld();
    }

    /// <summary>Gives out what waits for later rows, since the input has turned to another series.</summary>
    internal void Pause() => spacing.Flush();

    internal void Finish()
    {
        ReleaseHeld();
        spacing.Flush();
    }

    private void ReleaseHeld()
    {
        foreach (Sample<T> sample in (held ?? []).OrderBy(sample => sample.Start))
            Pass(sample);
        held = null;
    }

    [MethodImpl(Jit.Hot)]
    private void Pass(in Sample<T> sample)
    {
        if (sample.Length > 0)
        {
            spacing.Flush();
            Count(sample, sample.Start, sample.Start + sample.Length);
        }
        else if (sample.Start == latestInstant)
        {
            Faults |= SeriesFaults.RepeatedTime;
        }
        else
        {
            latestInstant = sample.Start;
            spacing.Add(sample);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Count(in Sample<T> sample, long start, long end)
    {
        if (end == start)
        {
            Faults |= SeriesFaults.LoneInstant;
            sink(sample, start, end);
            return;
        }

        if (sample.Length == 0 && end - start > LongestSpacing)
            Faults |= SeriesFaults.SparseInstants;
        (start, end) = covered.Claim(start, end);
        if (end > start)
            sink(sample, start, end);
        else
            Faults |= SeriesFaults.RepeatedTime;
    }
}
