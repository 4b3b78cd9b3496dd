using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>All that was piped to a chart, as columns of numbers. A text is held as its place in a list, and a time as seconds.</summary>
internal sealed class ChartTable
{
    private readonly Dictionary<string, int> kindsByNames = [];
    private readonly Dictionary<string, int> codes = [];
    private readonly List<string> texts = [];
    private Dictionary<string, ChartColumn> columns = new(StringComparer.OrdinalIgnoreCase);

    internal int Count { get; private set; }

    /// <summary>The names of the input's properties, kept or not.</summary>
    internal HashSet<string> PropertyNames { get; private set; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the properties of each kind of row that came.</summary>
    internal List<string[]> RowKinds { get; } = [];

    /// <summary>Is told what the chart leaves out.</summary>
    internal Action<string> Warn { get; init; } = _ => { };

    /// <summary>The names of the columns that hold a time of day, in hours.</summary>
    internal HashSet<string> ClockColumns { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the input is known to hold quantities of whole days, even if it has a time of day.</summary>
    internal bool IsDaily { get => field || PropertyNames.Overlaps(["DaylightHours", "Energy"]); set; }

    /// <summary>Whether the rows are sums over periods, as those of Measure-Insolation are.</summary>
    internal bool IsTotals => AreOfTotals(PropertyNames);

    /// <summary>Whether the rows hold measured light. Some files have only its direct and diffuse parts.</summary>
    internal bool IsWeather => Has("GHI") || Has("DNI");

    /// <summary>Whether rows are for spans of time. Each stands at the middle of its span.</summary>
    internal bool HasIntervals { get; set; }

    /// <summary>Whether months of different years were moved into one, whose number means nothing.</summary>
    internal bool IsTypicalYear { get; set; }

    /// <summary>The name of a number of the user's own that the rows may run along, or null.</summary>
    internal string? OwnAxis { get; set; }

    internal ChartShade Shade { get; } = new();

    /// <summary>Values that the scale covers whatever the data, so that it stands still from one chart to the next.</summary>
    internal double[] FixedRange { get; init; } = [];

    internal IEnumerable<int> Rows => Enumerable.Range(0, Count);

    /// <summary>Whether the months and the coasts are Earth's. Where the orbit is unknown, a year that ends near day 365 says so.</summary>
    internal bool IsEarthLike => Has(HiddenColumns.EarthLike)
        ? !Any(HiddenColumns.EarthLike, like => like == 0)
        : Any("DayOfYear", day => day > 330) && !Any("DayOfYear", day => day > 367);

    /// <summary>The column of a name, which is empty until something is put in it.</summary>
    internal ChartColumn this[string name] => columns.TryGetValue(name, out ChartColumn? column) ? column : columns[name] = new();

    internal static bool AreOfTotals(ICollection<string> names) => names.Contains("Coverage") && names.Any(Measures.IsTotal);

    internal bool Has(string name) => Any(name, value => !double.IsNaN(value));

    internal bool Any(string name, Func<double, bool> test) =>
        columns.TryGetValue(name, out ChartColumn? column) && Rows.Any(row => test(column[row]));

    /// <summary>A test of whether two rows have the same values in some columns, but for rounding.</summary>
    internal Func<int, int, bool> SameIn(IEnumerable<string> names)
    {
        ChartColumn[] compared = [.. names.Select(name => this[name])];
        return (a, b) => Array.TrueForAll(compared, column => AreClose(column[a], column[b]));

        static bool AreClose(double a, double b) => a.Equals(b) || Math.Abs(a - b) <= 1e-9 * (1 + Math.Abs(a));
    }

    /// <exception cref="InsolationException">So many more rows would be more than a chart takes.</exception>
    internal void CheckRoomFor(double count)
    {
        if (Count + count > ChartLimits.Points)
        {
            throw new InsolationException(CmdletErrorIds.ChartTooLarge,
                $"A chart takes at most {ChartText.Count(ChartLimits.Points)} points, and this has {ChartText.Count(Count + count)} " +
                "or more. Use a longer -Step, or fewer places.");
        }
    }

    /// <summary>Makes room for some more rows, and returns the first.</summary>
    internal int AddRows(double count)
    {
        CheckRoomFor(count);
        int first = Count;
        Count += (int)count;
        return first;
    }

    /// <summary>Gives a column its values from a first row on, by the rows counted from that one.</summary>
    internal void Fill(string name, int firstRow, Func<int, double> valueOfRow) => this[name].Fill(firstRow, Count, valueOfRow);

    /// <summary>Gives a column new values, by row. They may be made from its old ones.</summary>
    internal void Replace(string name, Func<int, double> valueOfRow) => columns[name] = new ChartColumn().Fill(0, Count, valueOfRow);

    /// <summary>Notes the properties that some rows have, and returns their <see cref="HiddenColumns.RowKind"/>.</summary>
    internal int KindWith(IEnumerable<string> properties)
    {
        string[] names = [.. properties];
        string key = string.Join("\n", names);
        if (!kindsByNames.TryGetValue(key, out int kind))
        {
            kindsByNames[key] = kind = RowKinds.Count;
            RowKinds.Add(names);
            PropertyNames.UnionWith(names);
        }

        return kind;
    }

    /// <summary>A table of the rows of some kinds alone.</summary>
    internal ChartTable OfKinds(ICollection<int> kinds)
    {
        ChartColumn kindOfRow = this[HiddenColumns.RowKind];
        int[] kept = [.. Rows.Where(row => kinds.Contains((int)kindOfRow[row]))];
        var part = (ChartTable)MemberwiseClone();
        (part.columns, part.Count) = (new(StringComparer.OrdinalIgnoreCase), kept.Length);
        part.PropertyNames = new(kinds.SelectMany(kind => RowKinds[kind]), StringComparer.OrdinalIgnoreCase);
        foreach (KeyValuePair<string, ChartColumn> column in columns)
            part.Replace(column.Key, row => column.Value[kept[row]]);
        return part;
    }

    internal double CodeOf(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return double.NaN;
        if (!codes.TryGetValue(text!, out int code))
        {
            codes[text!] = code = texts.Count;
            texts.Add(ChartText.Clean(text!));
        }

        return code;
    }

    internal string TextOf(double code) => double.IsNaN(code) ? "" : texts[(int)code];
}
