using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>Takes a run's results for one output, or drops them where that is null, in a loop that must make no call, since a call empties the vector registers.</summary>
/// <remarks>Whole vectors of neighbouring cells go straight to the output. The rest wait in a buffer until <see cref="Flush"/>.</remarks>
internal readonly ref struct Outlet
{
    [ThreadStatic]
    private static double[]? threadBuffer;

    private readonly Strip direct, waiting;
    private readonly int directCount;

    [MethodImpl(Jit.Inline)]
    internal Outlet(in Run run, double[]? output)
    {
        directCount = output is not null && run.Stride == 1 ? run.Length & -LaneCount : 0;
        direct = output is null ? default : new(output, directCount, run.Output);
        waiting = new(threadBuffer ??= Padded(Run.Longest), run.Length);
    }

    [MethodImpl(Jit.Inline)]
    internal void Put(int cell, Lanes value)
    {
        if (cell < directCount)
            direct[cell] = value;
        else
            waiting[cell] = value;
    }

    [MethodImpl(Jit.Inline)]
    internal void Flush(in Run run, double[]? output)
    {
        for (int cell = directCount; output is not null && cell < run.Length; cell += LaneCount)
            Scatter(output, run.Output + cell * run.Stride, run.Stride, run.Length - cell, waiting[cell]);
    }
}
