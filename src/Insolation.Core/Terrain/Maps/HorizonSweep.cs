using System.Numerics;
using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Projections;

namespace Insolation.Terrain;

/// <summary>Takes the horizons of some cells of one row, as tangents. Threads call it for different cells.</summary>
internal delegate void HorizonSink(int row, int firstColumn, int count, float[] tangents);

/// <summary>Finds the horizon of every cell in one direction, in a time that is linear in their number.</summary>
/// <remarks>
/// Parallel lines run over the raster, one through each column, and each keeps the <see cref="Hulls"/> of the ground behind it (Dozier,
/// Bruno and Downey 1981). A line passes up to half a cell beside a cell's centre, which would matter for near ground. So that is
/// searched along the cell's own ray, in vectors, and the hull serves only for the ground beyond. The lines are counted from the
/// model's corner, so a cell's horizon does not depend on which other cells are asked for. No horizon is below the level.
/// </remarks>
internal sealed class HorizonSweep
{
    /// <summary>The rows of the near field. Beyond it, half a cell is under the 2° of a sector.</summary>
    internal const int NearSteps = 16;

    private readonly Relief relief;
    private readonly CellRange cells;
    private readonly Probe[] probes;

    /// <summary>The columns that a line moves from one row to the next one down, from −1 to 1.</summary>
    private readonly double slant;

    /// <summary>A step goes one row toward the horizon. The Earth's curve lowers the ground by the drop times the steps squared.</summary>
    private readonly int rowsPerStep;
    private readonly float stepsPerMetre, drop;

    /// <param name="relief">The ground that can cast shade.</param>
    /// <param name="cells">Those whose horizons are wanted.</param>
    /// <param name="heading">Toward the horizon. It must cross rows at least as fast as columns.</param>
    internal HorizonSweep(Relief relief, CellRange cells, Heading heading)
    {
        (this.relief, this.cells, slant, rowsPerStep) = (relief, cells, heading.Columns / heading.Rows, Math.Sign(heading.Rows));
        (stepsPerMetre, drop) = ((float)Math.Abs(heading.Rows), (float)(1 / (2 * Skyline.MeanEarthRadius * heading.Rows * heading.Rows)));
        probes = NearProbes();
    }

    /// <summary>Gives each cell's horizon to a sink, on all processors.</summary>
    internal void Run(HorizonSink sink, CancellationToken cancellation)
    {
        (int top, int bottom) = (ShiftOf(cells.Top), ShiftOf(cells.Bottom - 1));
        (int first, int end) = (cells.Left - Math.Max(top, bottom), cells.Right - Math.Min(top, bottom));

        // Wide bands have long rows, and narrow ones share the work evenly.
        int width = Math.Max(32, Math.Min((end - first) / (4 * Environment.ProcessorCount), 256)) / 32 * 32;
        Parallel.For(0, (end - first + width - 1) / width, new() { CancellationToken = cancellation },
            band => Sweep(first + band * width, width, sink));
    }

    /// <summary>The column of the cell that is nearest to line 0 in a row.</summary>
    [MethodImpl(Jit.Inline)]
    private int ShiftOf(int row) => (int)Math.Floor(slant * row + 0.5);

    [MethodImpl(Jit.Hot)]
    private void Sweep(int firstLine, int lines, HorizonSink sink)
    {
        (Hulls hulls, Profiles profiles) = (new(lines, drop), new(lines));
        (float[] far, float[] tangents) = (new float[lines + Floats.Count], new float[lines + Floats.Count]);
        (int start, int end) = rowsPerStep < 0 ? (relief.Cells.Top, cells.Bottom) : (relief.Cells.Bottom - 1, cells.Top - 1);
        for (int row = start; row != end; row -= rowsPerStep)
        {
            int origin = firstLine + ShiftOf(row), position = (start - row) * rowsPerStep;
            if (origin + lines + NearSteps < relief.Cells.Left || origin - NearSteps > relief.Cells.Right)
                continue;

            // The crests that are found are those that have just left the near field.
            int crossed = row + rowsPerStep * (NearSteps + 1 - Profiles.Reach);
            Sample(crossed, firstLine, slant * crossed, profiles.Next());
            profiles.FindCrests();
            Sample(row, origin, 0, far);
            hulls.Step(position - NearSteps - 1, profiles.Crests, position, far);

            int left = Math.Max(origin, cells.Left), count = Math.Min(origin + lines, cells.Right) - left;
            if (count <= 0 || row < cells.Top || row >= cells.Bottom)
                continue;
            SearchNear(relief.IndexOf(left, row), count, far, left - origin, tangents);
            sink(row, left, count, tangents);
        }
    }

    /// <summary>The heights along a row from a column on, each moved by a shift. Those off the relief are NaN.</summary>
    [MethodImpl(Jit.Hot)]
    private void Sample(int row, int column, double shift, float[] heights)
    {
        (int origin, int lines) = (column + (int)Math.Floor(shift), heights.Length - Floats.Count);
        float share = (float)(shift - Math.Floor(shift));
        (int first, int end) = (Math.Max(relief.Cells.Left - origin, 0), Math.Min(relief.Cells.Right - origin, lines));
        for (int line = 0; (first > 0 || end < lines) && line < lines; line += Floats.Count)
            new Vector<float>(float.NaN).CopyTo(heights, line);

        (float[] ground, int index, int next) = (relief.Heights, relief.IndexOf(origin, row), share > 0 ? 1 : 0);
        for (int line = first; line < end; line += Floats.Count)
            (ground.At(index + line) + (ground.At(index + line + next) - ground.At(index + line)) * share).CopyTo(heights, line);
    }

    /// <summary>The tangent of the horizon of some cells: the near ground along its own ray, the far ground, or the level.</summary>
    [MethodImpl(Jit.Hot)]
    private void SearchNear(int index, int count, float[] far, int firstFar, float[] tangents)
    {
        (float[] ground, Probe[] near) = (relief.Heights, probes);
        for (int cell = 0; cell < count; cell += Floats.Count, index += Floats.Count)
        {
            Vector<float> own = ground.At(index), steepest = Floats.Greater(far.At(firstFar + cell), default);
            for (int i = 0; i < near.Length; i++)
            {
                ref Probe probe = ref near[i];
                Vector<float> first = ground.At(index + probe.First) - own, second = ground.At(index + probe.Second) - own;
                steepest = Floats.Greater(first * probe.FirstWeight + second * probe.SecondWeight, steepest);
            }

            (steepest * stepsPerMetre).CopyTo(tangents, cell);
        }
    }

    /// <summary>The ground's own slope as the ray leaves the cell, and each point at which the ray crosses a row or a column.</summary>
    private Probe[] NearProbes()
    {
        (double across, int ahead, int aside) = (Math.Abs(slant), rowsPerStep * relief.Stride, rowsPerStep * Math.Sign(slant));
        List<Probe> found = [new(ahead, aside, 1, (float)across)];
        for (int steps = 1; steps <= NearSteps; steps++)
        {
            found.Add(Between(steps * ahead, aside, steps * across, steps));
            if (steps < NearSteps * across)
                found.Add(Between(steps * aside, ahead, steps / across, steps / across));
        }

        return [.. found];

        static Probe Between(int start, int stride, double position, double steps)
        {
            (int first, double share) = (start + (int)position * stride, position % 1);
            return new(first, share > 0 ? first + stride : first, (float)((1 - share) / steps), (float)(share / steps));
        }
    }

    /// <summary>A point between two cells, by their offsets from the observer's, with their weights over the steps to it.</summary>
    private readonly record struct Probe(int First, int Second, float FirstWeight, float SecondWeight);
}
