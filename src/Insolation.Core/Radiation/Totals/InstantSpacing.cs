namespace Insolation.Radiation;

/// <summary>Finds how long each instant of a series stands for: until the next, or for the usual step where a gap follows.</summary>
/// <remarks>A step is usual if it fits the steps before it or those after it, so jitter and a change of rate are no gaps.</remarks>
/// <param name="sink">Takes each instant in turn. Its span is empty where no spacing is known.</param>
internal sealed class InstantSpacing<T>(SampleSink<T> sink)
{
    private const int Window = 8;

    /// <summary>In usual steps. One missing row makes a step of two.</summary>
    private const double LongestStep = 1.5;

    private readonly List<Sample<T>> waiting = [];
    private readonly Queue<long> pastSteps = new();
    private long latestUsualStep;

    internal void Add(in Sample<T> instant)
    {
        waiting.Add(instant);
        while (waiting.Count > Window + 1 || (waiting.Count > 1 && latestUsualStep > 0 && StepAfter(0) == latestUsualStep))
            ReleaseFirst();
    }

    /// <summary>Gives out the instants that wait for later ones.</summary>
    internal void Flush()
    {
        while (waiting.Count > 0)
            ReleaseFirst();
    }

    /// <summary>The shortest of some steps, or of many the second shortest, since one may be a glitch. It is 0 for none.</summary>
    private static long Usual(IEnumerable<long> steps)
    {
        long[] ordered = [.. steps.Where(step => step > 0).OrderBy(step => step)];
        return ordered.Length == 0 ? 0 : ordered[ordered.Length > Window / 2 ? 1 : 0];
    }

    private long StepAfter(int index) => index + 1 < waiting.Count ? waiting[index + 1].Start - waiting[index].Start : 0;

    private void ReleaseFirst()
    {
        long step = StepAfter(0);
        long weight = step > 0 && step == latestUsualStep ? step : Weigh(step);
        latestUsualStep = weight == step ? step : 0;
        if (step > 0)
            pastSteps.Enqueue(step);
        if (pastSteps.Count > Window)
            pastSteps.Dequeue();

        Sample<T> instant = waiting[0];
        waiting.RemoveAt(0);
        sink(instant, instant.Start, instant.Start + weight);
    }

    private long Weigh(long step)
    {
        IEnumerable<long> laterSteps = Enumerable.Range(1, Math.Max(waiting.Count - 2, 0)).Select(StepAfter);
        long before = Usual(pastSteps), after = Usual(laterSteps);

        // One step on a side says little, since it may be a gap itself.
        long usual = Math.Max(pastSteps.Count > 1 ? before : 0, waiting.Count > 3 ? after : 0);
        if (usual == 0)
            usual = Usual([before, after, step]);
        if (step > 0 && step <= usual * LongestStep)
            return step;
        return latestUsualStep > 0 ? latestUsualStep : before > 0 ? Math.Min(before, usual) : usual;
    }
}
