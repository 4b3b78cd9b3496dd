using Insolation.Charts.Labels;

namespace Insolation.Charts.Input;

/// <summary>All that was piped to a chart, as columns of numbers. A text is held as its place in a list, and a time as seconds.</summary>
internal sealed class ChartTable
{
    private readonly Dictionary<string, ChartColumn> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> codes = [];
    private readonly List<string> texts = [];

    internal int Count { get; private set; }

    /// <summary>The names of the input's properties, kept or not.</summary>
    internal HashSet<string> PropertyNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the columns that hold a time of day, in hours.</summary>
    internal HashSet<string> ClockColumns { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the input is known to hold quantities of whole days, even if it has a time of day.</summary>
    internal bool IsDaily { get => field || PropertyNames.Overlaps(["DaylightHours", "Energy"]); set; }

    /// <summary>Values that the scale covers whatever the data, so that it stands still from one chart to the next.</summary>
    internal double[] FixedRange { get; init; } = [];

    internal IEnumerable<int> Rows => Enumerable.Range(0, Count);

    /// <summary>Whether the months and the coasts are Earth's. Where the orbit is unknown, a year that ends near day 365 says so.</summary>
    internal bool IsEarthLike => Has(HiddenColumns.EarthLike)
        ? !Any(HiddenColumns.EarthLike, like => like == 0)
        : Any("DayOfYear", day => day > 330) && !Any("DayOfYear", day => day > 367);

    /// <summary>The column of a name, which is empty until something is put in it.</summary>
    internal ChartColumn this[string name] => columns.TryGetValue(name, out ChartColumn? column) ? column : columns[name] = new();

    internal bool Has(string name) => Any(name, value => !double.IsNaN(value));

    internal bool Any(string name, Func<double, bool> test) =>
        columns.TryGetValue(name, out ChartColumn? column) && Rows.Any(row => test(column[row]));

    /// <summary>A test of whether two rows have the same values in some columns, but for rounding.</summary>
    internal Func<int, int, bool> SameIn(IEnumerable<string> names)
    {
        ChartColumn[] compared = [.. names.Select(name => this[name])];
        return (a, b) => Array.TrueForAll(compared, column => !(Math.Abs(column[a] - column[b]) > 1e-9 * (1 + Math.Abs(column[a]))));
    }

    /// <summary>Makes room for some more rows, and returns the first.</summary>
    internal int AddRows(double count)
    {
        if (Count + count > ChartLimits.Points)
        {
            throw new InsolationException(CmdletErrorIds.ChartTooLarge,
                $"A chart takes at most {ChartText.Count(ChartLimits.Points)} points, and this has {ChartText.Count(Count + count)} " +
                "or more. Use a longer -Step, or fewer places.");
        }

        int first = Count;
        Count += (int)count;
        return first;
    }

    /// <summary>Gives a column one value in every row from a first one on.</summary>
    internal void Fill(string name, int firstRow, double value)
    {
        ChartColumn column = this[name];
        for (int row = firstRow; row < Count; row++)
            column.Set(row, value);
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
