using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

/// <summary>Takes a batch's results for one output, or drops them where that is null.</summary>
/// <remarks>
/// It is for a loop that must make no call, since a call empties the vector registers. Whole vectors of neighbouring cells go
/// straight to the output, and the rest wait in a buffer until <see cref="Flush"/>.
/// </remarks>
internal readonly ref struct ResultWriter
{
    [ThreadStatic]
    private static double[]? threadBuffer;

    private readonly VectorSpan direct, waiting;
    private readonly int directCount;

    [MethodImpl(Jit.Inline)]
    internal ResultWriter(in CellBatch batch, double[]? output)
    {
        directCount = output is not null && batch.Stride == 1 ? batch.Length & -LaneCount : 0;
        direct = output is null ? default : new(output, directCount, batch.Output);
        waiting = new(threadBuffer ??= Padded(CellBatch.Longest), batch.Length);
    }

    [MethodImpl(Jit.Inline)]
    internal void Write(int cell, Lanes value)
    {
        if (cell < directCount)
            direct[cell] = value;
        else
            waiting[cell] = value;
    }

    [MethodImpl(Jit.Inline)]
    internal void Flush(in CellBatch batch, double[]? output)
    {
        for (int cell = directCount; output is not null && cell < batch.Length; cell += LaneCount)
            Scatter(output, batch.Output + cell * batch.Stride, batch.Stride, batch.Length - cell, waiting[cell]);
    }
}
