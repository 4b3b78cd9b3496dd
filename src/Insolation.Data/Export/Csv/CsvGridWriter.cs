using System.Text;
using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>Writes a line for each cell, with the columns of a row, so that the file pipes back into the cmdlets.</summary>
/// <param name="progress">Hears the fraction done of each grid. It throws to stop the work.</param>
internal sealed class CsvGridWriter(Action<double> progress) : GridWriter
{
    private const int BytesPerBatch = 1 << 20;

    private readonly Stack<byte[]> spare = [];

    /// <summary>Every line has its own place, and the longitude's column is always there.</summary>
    protected override string[] SharedAxes(SolarGrid grid) => Array.FindAll(grid.Axes, axis => axis != "Longitude");

    protected override void Write(SolarGrid grid, Stream stream)
    {
        if (Count == 1)
        {
            byte[] header = Encoding.UTF8.GetBytes(CsvLines.Header(grid, Quantities));
            stream.Write(header, 0, header.Length);
        }

        var lines = new CsvLines(grid, ValuesOf(grid));
        int perBatch = Math.Max(BytesPerBatch / lines.LongestLine, 1);
        int ahead = grid.CellCount > perBatch ? 2 * Environment.ProcessorCount : 0;

        // Other threads spell out the batches ahead, while this one writes them in order.
        Queue<(byte[] Buffer, Task<int> Length)> batches = [];
        for (int written = 0, started = 0; written < grid.CellCount; written += perBatch)
        {
            progress((double)written / grid.CellCount);
            for (; started < grid.CellCount && batches.Count <= ahead; started += perBatch)
            {
                (int first, int count) = (started, Math.Min(perBatch, grid.CellCount - started));
                byte[] buffer = Borrow(Math.Max(BytesPerBatch, lines.LongestLine));
                int Spell() => lines.Write(first, count, buffer);
                batches.Enqueue((buffer, ahead == 0 ? Task.FromResult(Spell()) : Task.Run(Spell)));
            }

            (byte[] full, Task<int> length) = batches.Dequeue();
            stream.Write(full, 0, length.GetAwaiter().GetResult());
            spare.Push(full);
        }
    }

    private byte[] Borrow(int length) =>
        spare.Count > 0 && spare.Pop() is var buffer && buffer.Length >= length ? buffer : new byte[length];
}
