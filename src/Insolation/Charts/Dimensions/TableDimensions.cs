using Insolation.Charts.Input;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Dimensions;

/// <summary>All the ways in which the rows of a table may differ.</summary>
internal sealed class TableDimensions(ChartTable table)
{
    /// <summary>The level of <see cref="Mount"/> for a surface that does not move.</summary>
    private const double Fixed = -1;

    private readonly ChartColumn trackers = table["Tracker"];
    private readonly bool hasTrackers = table.Has("Tracker");

    internal ChartTable Table => table;

    internal Dimension Latitude => field ??= new(table, "latitude", table["Latitude"].At, DescribeLatitude, Scales.Latitude);

    internal Dimension Longitude => field ??= new(table, "longitude", table["Longitude"].At, DescribeLongitude, Scales.Longitude);

    internal Dimension Kyear => field ??= new(table, "kyr", table["Kyear"].At, kyear => $"{ChartText.Number(kyear)} kyr", Scales.Kyears);

    internal Dimension Site => field ??= Text("name", "Name");

    internal Dimension Orbit => field ??= Text("orbit", "Orbit");

    /// <summary>The orbit against which an anomaly is taken.</summary>
    internal Dimension Reference => field ??= new(table, "reference", table[HiddenColumns.ReferenceOrbit].At, DescribeReference);

    internal Dimension Calendar => field ??= Text("calendar", "Calendar", " calendar");

    internal Dimension MeanKind => field ??= Text("period", HiddenColumns.MeanKind);

    /// <summary>Among rows of several kinds, which properties are drawn of each.</summary>
    internal Dimension Drawn => field ??= Text("kind of row", HiddenColumns.Drawn);

    internal Dimension Event => field ??= Text("event", "Event");

    internal Dimension Model => field ??= Text("model", "Model", " model");

    /// <summary>Whether totals are of a clear sky.</summary>
    internal Dimension Sky =>
        field ??= new(table, "sky", table["IsClearSky"].At, isClear => isClear > 0 ? "Clear sky" : Sky.Varies ? "Weather" : "");

    /// <summary>The kind of tracker, where any row has one.</summary>
    internal Dimension Mount =>
        field ??= new(table, "tracker", row => hasTrackers && double.IsNaN(trackers[row]) ? Fixed : trackers[row], DescribeMount);

    internal Dimension Tilt => field ??= Setting(OfFixedSurfaces(table["Tilt"]), "Tilt", "°");

    internal Dimension SurfaceAzimuth => field ??= Setting(OfFixedSurfaces(table["SurfaceAzimuth"]), "Facing", "°");

    /// <summary>Conditions that may be set for a whole line, or change along it.</summary>
    internal Dimension[] Settings => field ??=
    [
        Setting(table["Altitude"].At, "Altitude", "m"),
        Setting(table["Pressure"].At, "Pressure", "hPa", "0.##"),
        Tilt,
        SurfaceAzimuth,
        Setting(table[HiddenColumns.Obliquity].At, "Obliquity", "°", "0.##"),
        Setting(table[HiddenColumns.Eccentricity].At, "Eccentricity", ""),
        Setting(table[HiddenColumns.Perihelion].At, "Perihelion", "°", "0.#"),
    ];

    /// <summary>Settings that go into no subtitle, since they are mostly the defaults.</summary>
    internal Dimension[] TrackerSettings => field ??=
    [
        Setting(table["AxisTilt"].At, "Axis tilt", "°"),
        Setting(table["AxisAzimuth"].At, "Axis azimuth", "°"),
        Setting(table["MaxAngle"].At, "Greatest rotation", "°"),
        Setting(table["GroundCoverageRatio"].At, "Ground coverage ratio", ""),
    ];

    internal TimeDimensions Times => field ??= new(table, [Site, Latitude, Longitude], [Kyear, .. Settings, .. TrackerSettings]);

    /// <summary>Whether the places form a grid, unlike a list of sites.</summary>
    internal bool IsLattice => Longitude.Count < 2 || AreCrossed(Latitude, Longitude);

    /// <summary>Whether the values are of instants, not of whole days or seasons.</summary>
    internal bool IsInstantaneous =>
        !table.IsDaily && (Times.Hour.Count > 0 || table.PropertyNames.Overlaps(["Zenith", "Elevation", "Global"]));

    /// <summary>What all rows share, for a subtitle.</summary>
    internal string SharedText => ChartText.Caption(
    [
        Site.SharedText,
        ChartText.Join([Latitude.SharedText, Longitude.SharedText]),
        Event.SharedText,
        Times.SharedText,
        ChartText.Join([SharedOrbit, Kyear.SharedText]),
        Reference.SharedText,
        SharedCalendar,
        Sky.SharedText,
        Model.SharedText,
        Mount.SharedText,
        .. Settings.Select(setting => setting.SharedText),
    ]);

    /// <summary>Julian dates are drawn as the Gregorian dates of the same days, so that calendar is not named.</summary>
    private string SharedCalendar => Calendar.SharedText == "Julian calendar" && !Times.IsMonthly ? "" : Calendar.SharedText;

    private string SharedOrbit => Orbit.SharedText switch
    {
        "" or "Earth" => "",
        "Mars" => "Mars",
        var name => name + " orbit",
    };

    /// <summary>Whether every level of one dimension comes with every level of another.</summary>
    internal bool AreCrossed(Dimension one, Dimension other) =>
        table.Rows.CountDistinct(row => (one.At(row), other.At(row))) == (long)one.Count * other.Count;

    private static string DescribeLatitude(double north) => north == 0 ? "Equator" : ChartText.Latitude(north);

    private static string DescribeLongitude(double east) => east == 0 ? "0°E" : ChartText.Longitude(east);

    private string DescribeReference(double code) => "Against " + table.TextOf(code).Replace(" -", " −");

    private string DescribeMount(double code) => code == Fixed ? "Fixed" : table.TextOf(code) switch
    {
        "SingleAxis" => "Single-axis tracker",
        "DualAxis" => "Dual-axis tracker",
        var other => other,
    };

    private Dimension Text(string name, string column, string suffix = "") =>
        new(table, name, table[column].At, code => table.TextOf(code) + suffix);

    /// <summary>A tracker's tilt and azimuth are results, and tell no series from another.</summary>
    private Func<int, double> OfFixedSurfaces(ChartColumn angles) => row => double.IsNaN(trackers[row]) ? angles[row] : double.NaN;

    private Dimension Setting(Func<int, double> valueOf, string name, string unit, string format = "0.####")
    {
        string title = ChartText.AxisTitle(name, unit);
        return new(
            table,
            ChartText.InSentence(name),
            valueOf,
            value => $"{name} {ChartText.WithUnit(ChartText.Number(value, format), unit)}",
            (low, high) => unit == "°" ? Scales.Degrees(title, low, high) : Scales.Plain(title, low, high));
    }
}
