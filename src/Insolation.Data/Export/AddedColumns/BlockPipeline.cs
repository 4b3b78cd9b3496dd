namespace Insolation.Data.Export;

/// <summary>Has other threads compute and spell out the blocks ahead, while the calling one reads and writes them in order.</summary>
/// <remarks>A few blocks go round and round, so memory does not grow with the file.</remarks>
/// <param name="columns">The new columns.</param>
/// <param name="speller">Writes them.</param>
/// <param name="pulse">Is called often on the calling thread. It throws to stop the work.</param>
internal sealed class BlockPipeline(NewColumn[] columns, BlockSpeller speller, Action pulse)
{
    private const int MostBlocksAhead = 16, MillisecondsBetweenPulses = 100;

    /// <param name="read">Fills a block, and is false at the end of the file.</param>
    /// <param name="write">Takes a finished one.</param>
    internal void Run(Func<RowBlock, bool> read, Action<RowBlock> write)
    {
        using var stop = new CancellationTokenSource();
        Queue<Job> busy = [];
        int ahead = Math.Min(2 * Environment.ProcessorCount, MostBlocksAhead);
        try
        {
            while (true)
            {
                pulse();
                Job job = busy.Count < ahead ? new(new(columns, stop.Token), speller) : Finish(busy.Dequeue(), write);
                if (!read(job.Block))
                    break;
                job.Start();
                busy.Enqueue(job);
            }

            while (busy.Count > 0)
                Finish(busy.Dequeue(), write);
        }
        finally
        {
            // After a fault or a stop, the other threads drop what they hold, which is memory alone.
            stop.Cancel();
        }
    }

    private Job Finish(Job job, Action<RowBlock> write)
    {
        while (!((IAsyncResult)job.Work).AsyncWaitHandle.WaitOne(MillisecondsBetweenPulses))
            pulse();
        job.Work.GetAwaiter().GetResult();
        write(job.Block);
        return job;
    }

    private sealed class Job(BlockCalculator calculator, BlockSpeller speller)
    {
        internal RowBlock Block { get; } = new();

        internal Task Work { get; private set; } = Task.CompletedTask;

        internal void Start() => Work = Task.Run(() =>
        {
            calculator.Compute(Block);
            speller.Spell(Block);
        });
    }
}
