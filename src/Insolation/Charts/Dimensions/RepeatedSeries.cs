namespace Insolation.Charts.Dimensions;

/// <summary>Tells apart series whose rows hold nothing that says which is which.</summary>
internal static class RepeatedSeries
{
    /// <summary>A row that repeats another's place on the axis with other values starts a further series.</summary>
    internal static List<int[]> Separate(int[] rows, Func<int, double> placeOf, Func<int, int, bool> same)
    {
        int[] sorted = [.. rows.OrderBy(placeOf)];
        List<List<int>> series = [[]];
        for (int i = 0, first = 0, index = 0; i < sorted.Length; i++)
        {
            if (i == 0 || !placeOf(sorted[i]).Equals(placeOf(sorted[first])))
                (first, index) = (i, 0);
            else if (same(sorted[i], sorted[first]))
                continue;
            else if (++index == series.Count)
                series.Add([]);
            series[index].Add(sorted[i]);
        }

        return series.ConvertAll(one => one.ToArray());
    }
}
