namespace Insolation.Charts.Dimensions;

/// <summary>Tells apart series whose rows hold nothing that says which is which.</summary>
/// <remarks>A row's series follows from the order of the input alone. Values only show where whole series are one.</remarks>
/// <param name="placeOf">A row's place on the axis.</param>
/// <param name="same">Whether two rows have the same values.</param>
internal sealed class RepeatedSeries(Func<int, double> placeOf, Func<int, int, bool> same)
{
    /// <summary>Each series in rising order along the axis, from rows in the order in which they came.</summary>
    internal List<int[]> Separate(int[] rows)
    {
        int places = rows.CountDistinct(placeOf);
        List<List<int>> series = places == rows.Length ? [[.. rows]] : SeparateRepeats(rows, places);
        return series.ConvertAll(one => one.OrderBy(placeOf).ToArray());
    }

    private List<List<int>> SeparateRepeats(int[] rows, int places)
    {
        List<List<int>> series = ByOccurrence(rows);
        bool comeInBlocks = series.TrueForAll(one => one.Count == places) && series[0].SequenceEqual(rows.Take(places));
        if (!comeInBlocks)
        {
            // Series of unequal lengths that come one after the other each make one pass. Interleaved ones would make many short ones.
            List<List<int>> passes = ByPass(rows);
            if (passes.Count == series.Count || rows.Length > 2 * passes.Count)
                series = JoinPieces(passes);
        }

        Dictionary<double, int> first = ByPlace(series[0]);
        return series.Skip(1).All(other => other.TrueForAll(row => first.ContainsKey(placeOf(row))) && Agree(first, other))
            ? [series[0]]
            : series;
    }

    /// <summary>The first row at each place goes to the first series, the second to the second, and so on.</summary>
    private List<List<int>> ByOccurrence(int[] rows)
    {
        List<List<int>> series = [];
        Dictionary<double, int> seen = [];
        foreach (int row in rows)
        {
            seen.TryGetValue(placeOf(row), out int index);
            seen[placeOf(row)] = index + 1;
            if (index == series.Count)
                series.Add([]);
            series[index].Add(row);
        }

        return series;
    }

    /// <summary>A new pass starts wherever the rows stand still or turn back.</summary>
    private List<List<int>> ByPass(int[] rows)
    {
        List<List<int>> passes = [[rows[0]]];
        int direction = 0;
        for (int i = 1; i < rows.Length; i++)
        {
            int step = placeOf(rows[i]).CompareTo(placeOf(rows[i - 1]));
            bool turns = step == 0 || step == -direction;
            if (turns)
                passes.Add([]);
            passes[passes.Count - 1].Add(rows[i]);
            direction = turns ? 0 : step;
        }

        return passes;
    }

    /// <summary>Joins a pass to the one before it where the two meet or lie apart, as two halves of a year do, or 360° and 0°.</summary>
    private List<List<int>> JoinPieces(List<List<int>> passes)
    {
        List<Dictionary<double, int>> series = [ByPlace(passes[0])];
        foreach (List<int> pass in passes.Skip(1))
        {
            Dictionary<double, int> latest = series[series.Count - 1];
            int shared = pass.Count(row => latest.ContainsKey(placeOf(row)));
            bool retraces = shared > 1 && shared == Math.Min(pass.Count, latest.Count);
            if (retraces || !Agree(latest, pass))
                series.Add(ByPlace(pass));
            else
                pass.ForEach(row => latest[placeOf(row)] = row);
        }

        return series.ConvertAll(one => one.Values.ToList());
    }

    private Dictionary<double, int> ByPlace(List<int> rows) => rows.ToDictionary(placeOf);

    private bool Agree(Dictionary<double, int> series, List<int> rows) =>
        rows.TrueForAll(row => !series.TryGetValue(placeOf(row), out int other) || same(row, other));
}
