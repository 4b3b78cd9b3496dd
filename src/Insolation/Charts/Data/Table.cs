using System.Globalization;
using Insolation.Orbits;

namespace Insolation.Charts;

/// <summary>All that was piped to a chart, as columns of numbers. A text is held as its place in a list, and a time as seconds.</summary>
internal sealed class Table
{
    internal const int MostRows = 5_000_000;
    internal const double SecondsPerDay = 86_400;

    /// <summary>Columns that no row shows: the offset of the clock in Time, whether the year is Earth's, and what kind of mean a row is.</summary>
    internal const string Offset = ".Offset", EarthLike = ".EarthLike", Period = ".Period";

    /// <summary>The elements of a custom orbit, which tell two of one name apart.</summary>
    internal const string Eccentricity = ".Eccentricity", Obliquity = ".Obliquity", Perihelion = ".Perihelion";

    private readonly Dictionary<string, Column> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> codes = [];
    private readonly List<string> texts = [];

    internal int Count { get; private set; }

    /// <summary>The names of the input's properties, kept or not.</summary>
    internal HashSet<string> Offered { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the columns that hold a time of day, in hours.</summary>
    internal HashSet<string> Clocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the input is known to hold quantities of whole days, even if it has a time of day.</summary>
    internal bool IsDaily { get => field || Offered.Overlaps(["DaylightHours", "Energy"]); set; }

    /// <summary>Values that the scale covers whatever the data, so that it stands still from one chart to the next.</summary>
    internal double[] Span { get; init; } = [];

    /// <summary>The column of a name, which is empty until something is put in it.</summary>
    internal Column this[string name] => columns.TryGetValue(name, out Column? column) ? column : columns[name] = new();

    internal IEnumerable<int> Rows => Enumerable.Range(0, Count);

    /// <summary>Whether the months and the coasts are Earth's. Where the orbit is only a name, a year that ends near day 365 is taken to say so.</summary>
    internal bool IsEarthLike => Has(EarthLike) ? !Any(EarthLike, like => like == 0) : Any("DayOfYear", day => day > 330) && !Any("DayOfYear", day => day > 367);

    internal static double Seconds(long ticks) => (double)ticks / TimeSpan.TicksPerSecond;

    internal static DateTime TimeOf(double seconds) =>
        new((long)Math.Max(0, Math.Min(Math.Round(seconds * 1000), DateTime.MaxValue.Ticks / TimeSpan.TicksPerMillisecond)) * TimeSpan.TicksPerMillisecond);

    internal bool Has(string name) => Any(name, value => !double.IsNaN(value));

    internal bool Any(string name, Func<double, bool> test) => columns.TryGetValue(name, out Column? column) && Rows.Any(row => test(column[row]));

    /// <summary>Makes room for some more rows, and returns the first.</summary>
    internal int Grow(double rows) => Count + rows <= MostRows ? (Count += (int)rows) - (int)rows : throw InsolationException.Of(CmdletErrorIds.ChartTooLarge,
        $"A chart takes at most {MostRows:N0} points, and this has {Count + rows:N0} or more. Use a longer -Step, or fewer places.");

    internal double CodeOf(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return double.NaN;
        if (!codes.TryGetValue(text!, out int code))
        {
            codes[text!] = code = texts.Count;
            texts.Add(Words.Clean(text!));
        }

        return code;
    }

    /// <summary>What a clear-sky row holds beyond its properties.</summary>
    internal (Column Column, double Value)[] CellsOf(SkySetting setting) =>
    [
        (this["Model"], CodeOf(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(setting.Model.ToLowerInvariant()))), (this["Pressure"], setting.Pressure),
        (this["Tilt"], setting.Tilt ?? double.NaN), (this["SurfaceAzimuth"], setting.SurfaceAzimuth ?? double.NaN),
    ];

    internal string TextOf(double code) => double.IsNaN(code) ? "" : texts[(int)code];

    /// <summary>What an orbit's name and time tell of its year: 1 for Earth's, 0 for another, and NaN for nothing.</summary>
    internal static double EarthLikeness(string name, bool hasKyear) => hasKyear ? 1 : Orbit.Named(name) is { } orbit ? (orbit.IsEarthLike ? 1 : 0) : double.NaN;
}
