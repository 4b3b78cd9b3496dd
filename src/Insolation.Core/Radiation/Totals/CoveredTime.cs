using System.Runtime.CompilerServices;

namespace Insolation.Radiation;

/// <summary>The time that a series has counted so far. Spans that touch are joined, so it grows only with the gaps.</summary>
internal sealed class CoveredTime
{
    private readonly List<long> starts = [], ends = [];

    /// <summary>Takes the first stretch of a span that is not yet covered. It is empty where there is none.</summary>
    [MethodImpl(Jit.Hot)]
    internal (long Start, long End) Claim(long start, long end)
    {
        int before = LastStartingBy(start), after = before + 1;
        if (before >= 0)
            start = Math.Max(start, ends[before]);
        if (after < starts.Count)
            end = Math.Min(end, starts[after]);
        if (end <= start)
            return (start, start);

        if (before >= 0 && ends[before] == start)
        {
            ends[before] = end;
        }
        else
        {
            starts.Insert(after, start);
            ends.Insert(after, end);
        }

        return (start, end);
    }

    private int LastStartingBy(long ticks)
    {
        int last = starts.Count - 1;
        if (last < 0 || starts[last] <= ticks)
            return last;
        int found = starts.BinarySearch(ticks);
        return found >= 0 ? found : ~found - 1;
    }
}
