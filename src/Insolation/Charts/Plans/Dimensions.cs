namespace Insolation.Charts;

/// <summary>The dimensions of a table other than its times.</summary>
internal sealed class Dimensions
{
    private readonly Table table;

    internal Dimensions(Table table)
    {
        this.table = table;
        Latitude = new(table, "latitude", Of("Latitude"), north => north == 0 ? "Equator" : Words.Latitude(north), Scales.Latitude);
        Longitude = new(table, "longitude", Of("Longitude"), east => east == 0 ? "0°E" : Words.Longitude(east), Scales.Longitude);
        Kyear = new(table, "kyr", Of("Kyear"), kyear => $"{Words.Number(kyear)} kyr", (low, high) => Scales.Plain("Time (kyr from the present)", low, high));
        (Site, Orbit, Period, Event) = (Text("name", "Name"), Text("orbit", "Orbit"), Text("period", Table.Period), Text("event", "Event"));
        Model = new(table, "model", Of("Model"), code => table.TextOf(code) + " model");
        Settings =
        [
            Setting("Altitude", "Altitude", "m"), Setting("Pressure", "Pressure", "hPa", "0.##"), Setting("Tilt", "Tilt", "°"), Setting("SurfaceAzimuth", "Facing", "°"),
            Setting(Table.Obliquity, "Obliquity", "°", "0.##"), Setting(Table.Eccentricity, "Eccentricity", ""), Setting(Table.Perihelion, "Perihelion", "°", "0.#"),
        ];
        Times = new(table, [Site, Latitude, Longitude]);
    }

    internal Dimension Latitude { get; }

    internal Dimension Longitude { get; }

    internal Dimension Kyear { get; }

    internal Dimension Site { get; }

    internal Dimension Orbit { get; }

    internal Dimension Period { get; }

    internal Dimension Event { get; }

    internal Dimension Model { get; }

    /// <summary>Conditions that may be set for a whole line, or change along it.</summary>
    internal Dimension[] Settings { get; }

    internal Times Times { get; }

    /// <summary>Whether every latitude comes with every longitude, as in a grid and unlike a list of sites.</summary>
    internal bool IsLattice => Longitude.Count < 2 || table.Rows.Select(row => (Latitude.At(row), Longitude.At(row))).Distinct().Count() == (long)Latitude.Count * Longitude.Count;

    /// <summary>Whether the values are of instants, not of whole days or seasons.</summary>
    internal bool AtInstants => !table.IsDaily && (Times.Hour.Count > 0 || table.Offered.Overlaps(["Zenith", "Elevation", "Global"]));

    /// <summary>What all rows share, for a subtitle.</summary>
    internal string Shared => Words.List(
    [
        Constant(Site), Words.List([Constant(Latitude), Constant(Longitude)]), Constant(Event), Times.Shared,
        Words.List([Constant(Orbit) switch { "" or "Earth" => "", "Mars" => "Mars", var name => name + " orbit" }, Constant(Kyear)]),
        Constant(Model), .. Settings.Select(Constant),
    ], " · ");

    /// <summary>The words for a dimension in which no rows differ, or none.</summary>
    internal static string Constant(Dimension dimension) => dimension is { Count: 1, Varies: false } ? dimension.Describe(dimension.Levels[0]) : "";

    private Func<int, double> Of(string name)
    {
        Column column = table[name];
        return row => column[row];
    }

    private Dimension Text(string name, string column) => new(table, name, Of(column), table.TextOf);

    private Dimension Setting(string column, string name, string unit, string format = "0.####") => new(
        table, Words.Lower(name), Of(column), value => $"{name} {Words.Amount(Words.Number(value, format), unit)}",
        (low, high) => unit == "°" ? Scales.Degrees($"{name} (°)", low, high) : Scales.Plain(unit.Length == 0 ? name : $"{name} ({unit})", low, high));
}
