using Insolation.Charts.Input;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Dimensions;

/// <summary>The rows of one line, in rising order along the axis.</summary>
/// <param name="Name">What tells it from the other lines.</param>
/// <param name="Rows">Indexes into the table.</param>
internal sealed record LineRows(string Name, int[] Rows)
{
    /// <summary>The name of a line that has nothing of what names the others.</summary>
    internal const string Other = "Other";

    /// <summary>Its name in a legend that may also have to say which property it is.</summary>
    internal string NameWith(string property) => ChartText.Join([Name == Other && property.Length > 0 ? "" : Name, property]);
}

/// <summary>Sorts a table's rows into lines along an axis, and names each line by as few dimensions as tell it from the rest.</summary>
internal sealed class LineGrouping
{
    private readonly TableDimensions all;
    private readonly Dimension axis;
    private readonly List<Dimension> naming = [];
    private Partition lines;

    internal LineGrouping(TableDimensions all, Dimension axis)
    {
        (this.all, this.axis) = (all, axis);
        lines = new(new int[all.Table.Count], 1);
        Dimension[] identities =
        [
            all.Sky, all.Site, all.Latitude, all.Longitude, .. TimesOffAxis(), all.Kyear, all.Orbit, all.MeanKind,
            all.Reference, all.Calendar, all.Event, all.Model, all.Mount,
        ];
        foreach (Dimension identity in identities)
        {
            if (SplitBy(identity) is not { } split)
                continue;
            if (HasLines(split))
                Adopt(split, identity);
            else
                IsScattered |= identity == all.Site || identity == all.Longitude || identity == all.Event;
        }

        // Kinds of row are named by what is drawn of them.
        lines = SplitBy(all.Drawn) ?? lines;

        // A setting may also drift along a line, so it makes lines only where it parts rows that have one place on the axis.
        foreach (Dimension setting in all.Settings.Concat(all.TrackerSettings))
        {
            if (SplitBy(setting) is { } split && HasLines(split) && CountPoints(split) > 1.2 * CountPoints(lines))
                Adopt(split, setting);
        }

        // A latitude does not name a place without its longitude.
        if (naming.Contains(all.Latitude) && !naming.Contains(all.Longitude) && all.Longitude.Varies && axis != all.Longitude)
            naming.Insert(naming.IndexOf(all.Latitude) + 1, all.Longitude);
    }

    /// <summary>Whether rows that share a line are unrelated, as a list of sites is, and should not be joined.</summary>
    internal bool IsScattered { get; }

    /// <summary>How many dimensions make the lines.</summary>
    internal int DimensionCount => naming.Count;

    /// <summary>The lines. Series that differ in nothing but their values are numbered.</summary>
    /// <param name="properties">Those that hold the values.</param>
    internal List<LineRows> Lines(IEnumerable<string> properties)
    {
        var repeats = new RepeatedSeries(axis.At, all.Table.SameIn(properties));
        List<LineRows> made = [];
        foreach (IGrouping<int, int> group in all.Table.Rows.GroupBy(row => lines.LineOfRow[row]))
        {
            int[] rows = [.. group];
            List<int[]> series = IsScattered ? [[.. rows.OrderBy(axis.At)]] : repeats.Separate(rows);
            string name = NameOf(series[0][0]);
            made.AddRange(series.Select((one, index) => new LineRows(series.Count == 1 ? name : Numbered(name, index + 1), one)));
        }

        return made;
    }

    /// <exception cref="InsolationException">So many lines cannot be told apart.</exception>
    internal void CheckCount(int count)
    {
        if (count <= ChartLimits.Lines)
            return;
        string cause = naming.Count > 0 ? $", one for each {string.Join(" and ", naming.Select(dimension => dimension.Name))}" : "";
        throw ChartError.DoesNotFit(
            $"The chart would have {ChartText.Count(count)} lines{cause}, and more than {ChartLimits.Lines} cannot be told apart.",
            "Pipe in fewer, or vary only latitude and time for contours.");
    }

    private static string Numbered(string name, int number) => name.Length == 0 ? $"Series {number}" : $"{name} ({number})";

    private Dimension[] TimesOffAxis()
    {
        TimeDimensions times = all.Times;
        bool axisHasDayAndHour = axis == times.Timeline && axis != times.Hour && axis != times.Day;
        return axisHasDayAndHour ? [] : times.HasHours ? [times.Day, times.Hour] : [times.Day];
    }

    private string NameOf(int row)
    {
        string name = ChartText.Join(naming.Select(dimension => dimension.DescribeRow(row)));
        if (name.Length > 0 || naming.Count == 0)
            return name;

        // A line that has none of the dimensions that name the others goes by what it is.
        if (all.MeanKind.Varies)
            return all.MeanKind.At(row) >= 0 ? all.MeanKind.DescribeRow(row) : "Daily mean";
        return all.Orbit.Varies && all.Orbit.At(row) >= 0 ? all.Orbit.DescribeRow(row) : LineRows.Other;
    }

    /// <summary>The lines as a dimension would part them, or null where it parts none.</summary>
    private Partition? SplitBy(Dimension dimension)
    {
        if (dimension == axis || !dimension.Varies)
            return null;

        Dictionary<(int, double), int> numbers = [];
        int[] lineOfRow = new int[all.Table.Count];
        for (int row = 0; row < lineOfRow.Length; row++)
        {
            (int, double) key = (lines.LineOfRow[row], dimension.At(row));
            if (!numbers.TryGetValue(key, out lineOfRow[row]))
                numbers[key] = lineOfRow[row] = numbers.Count;
        }

        return numbers.Count == lines.Count ? null : new(lineOfRow, numbers.Count);
    }

    /// <summary>False where a dimension changes from point to point, and so would leave no lines at all.</summary>
    private bool HasLines(Partition split) => CountPoints(split) >= 1.5 * split.Count;

    private int CountPoints(Partition partition) =>
        partition.Points ??= all.Table.Rows.CountDistinct(row => (partition.LineOfRow[row], axis.At(row)));

    private void Adopt(Partition split, Dimension by)
    {
        lines = split;
        naming.Add(by);
    }

    private sealed record Partition(int[] LineOfRow, int Count)
    {
        internal int? Points { get; set; }
    }
}
