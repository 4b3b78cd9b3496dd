namespace Insolation.Charts.Dimensions;

internal static class RowCounting
{
    /// <summary>The different keys that some rows have. Neighbours often share one, and are passed over.</summary>
    internal static HashSet<T> DistinctKeys<T>(this IEnumerable<int> rows, Func<int, T> keyOf)
        where T : struct, IEquatable<T>
    {
        HashSet<T> seen = [];
        T last = default;
        foreach (int row in rows)
        {
            T key = keyOf(row);
            if (seen.Count == 0 || !key.Equals(last))
                seen.Add(key);
            last = key;
        }

        return seen;
    }

    internal static int CountDistinct<T>(this IEnumerable<int> rows, Func<int, T> keyOf)
        where T : struct, IEquatable<T> => rows.DistinctKeys(keyOf).Count;
}
