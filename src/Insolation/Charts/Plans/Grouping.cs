namespace Insolation.Charts;

/// <summary>The rows of one line, in rising order along the axis.</summary>
/// <param name="Name">What tells it from the other lines.</param>
/// <param name="Rows">Indexes into the table.</param>
internal sealed record Group(string Name, int[] Rows);

/// <summary>Sorts a table's rows into lines along an axis, and names each line by as few dimensions as tell it from the rest.</summary>
internal sealed class Grouping
{
    private readonly Dimensions all;
    private readonly Dimension axis;
    private readonly List<Dimension> naming = [];
    private int[] lineOf;
    private int lines = 1;

    internal Grouping(Table table, Dimensions all, Dimension axis)
    {
        (this.all, this.axis, lineOf) = (all, axis, new int[table.Count]);
        Times times = all.Times;
        Dimension[] whens = axis == times.Along && axis != times.Hour && axis != times.Day ? [] : times.HasHours ? [times.Day, times.Hour] : [times.Day];
        foreach (Dimension identity in (Dimension[])[all.Site, all.Latitude, all.Longitude, .. whens, all.Kyear, all.Orbit, all.Period, all.Event, all.Model])
            IsScattered |= !Split(identity, onlyForRepeats: false) && (identity == all.Site || identity == all.Longitude || identity == all.Event);
        foreach (Dimension setting in all.Settings)
            Split(setting, onlyForRepeats: true);

        // A latitude does not name a place without its longitude, nor an orbit's name its time.
        if (naming.IndexOf(all.Latitude) is >= 0 and int place && !naming.Contains(all.Longitude) && all.Longitude.Varies && axis != all.Longitude)
            naming.Insert(place + 1, all.Longitude);
    }

    /// <summary>Whether rows that share a line are unrelated, as a list of sites is, and should not be joined.</summary>
    internal bool IsScattered { get; }

    /// <summary>The dimensions that make the lines.</summary>
    internal IEnumerable<string> Causes => naming.Select(dimension => dimension.Name);

    /// <summary>The lines. A row that repeats another's place on the axis with other values starts a further line.</summary>
    /// <param name="same">Whether two rows have the same values.</param>
    internal List<Group> Lines(Func<int, int, bool> same)
    {
        List<Group> made = [];
        foreach (IGrouping<int, int> line in Enumerable.Range(0, lineOf.Length).GroupBy(row => lineOf[row]))
        {
            int[] rows = [.. line.OrderBy(axis.At)];
            List<List<int>> runs = [[]];
            for (int i = 0, first = 0, run = 0; i < rows.Length; i++)
            {
                if (IsScattered || i == 0 || !axis.At(rows[i]).Equals(axis.At(rows[first])))
                    (first, run) = (i, 0);
                else if (same(rows[i], rows[first]))
                    continue;
                else if (++run == runs.Count)
                    runs.Add([]);
                runs[run].Add(rows[i]);
            }

            string name = NameOf(rows[0]);
            made.AddRange(runs.Select((run, index) => new Group(runs.Count == 1 ? name : name.Length == 0 ? $"Series {index + 1}" : $"{name} ({index + 1})", [.. run])));
        }

        return made;
    }

    /// <summary>A line that has none of the dimensions that name the others goes by what it is.</summary>
    private string NameOf(int row) => Words.List(naming.Select(dimension => dimension.Describe(dimension.At(row)))) is { Length: > 0 } name ? name
        : naming.Count == 0 ? ""
        : all.Period.Varies ? (all.Period.At(row) >= 0 ? all.Period.Describe(all.Period.At(row)) : "Daily mean")
        : all.Orbit.Varies && all.Orbit.At(row) >= 0 ? all.Orbit.Describe(all.Orbit.At(row))
        : "Other";

    /// <summary>Splits the lines by a dimension. Returns false where it changes from point to point, and so would leave no lines at all.</summary>
    /// <param name="by">The dimension.</param>
    /// <param name="onlyForRepeats">Whether it must part rows that have one place on the axis, since it may also drift along a line.</param>
    private bool Split(Dimension by, bool onlyForRepeats)
    {
        if (by == axis || !by.Varies)
            return true;

        Dictionary<(int, double), int> numbers = [];
        int[] split = new int[lineOf.Length];
        for (int row = 0; row < split.Length; row++)
        {
            (int, double) key = (lineOf[row], by.At(row));
            split[row] = numbers.TryGetValue(key, out int known) ? known : numbers[key] = numbers.Count;
        }

        if (numbers.Count == lines)
            return true;
        int points = Points(split);
        if (points < 1.5 * numbers.Count)
            return false;
        if (!onlyForRepeats || points > 1.2 * Points(lineOf))
        {
            (lineOf, lines) = (split, numbers.Count);
            naming.Add(by);
        }

        return true;
    }

    private int Points(int[] grouped) => grouped.Select((line, row) => (line, axis.At(row))).Distinct().Count();
}
