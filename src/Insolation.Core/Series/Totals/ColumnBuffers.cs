namespace Insolation;

/// <summary>Computes results that are only to be summed, into arrays that each thread uses again.</summary>
/// <remarks>Fresh arrays for each of a thousand surfaces would cost more than their light does.</remarks>
internal static class ColumnBuffers
{
    /// <summary>In rows. The results of a longer series stay with it, so that no thread holds on to much memory.</summary>
    private const int Longest = 1 << 17;

    [ThreadStatic]
    private static List<double[]>? ofThread;

    /// <summary>The numbers of some columns, with null for one that the series lacks. They last until the thread's next call.</summary>
    internal static double[]?[] Read(SolarSeries series, IEnumerable<string> names)
    {
        List<double[]> buffers = ofThread ??= [];
        List<Action<double[]>> computed = [];
        return [.. names.Select(series.Find).Select(NumbersOf)];

        double[]? NumbersOf(SeriesColumn? column)
        {
            if (column?.Pending is not { } compute || series.Count > Longest)
                return column?.Numbers;
            if (computed.IndexOf(compute) is >= 0 and int known)
                return buffers[known];

            double[] buffer = Zeros(buffers, computed.Count, series.Count);
            computed.Add(compute);
            compute(buffer);
            return buffer;
        }
    }

    private static double[] Zeros(List<double[]> buffers, int index, int length)
    {
        if (index == buffers.Count)
            buffers.Add([]);
        if (buffers[index].Length != length)
            return buffers[index] = new double[length];
        Array.Clear(buffers[index], 0, length);
        return buffers[index];
    }
}
