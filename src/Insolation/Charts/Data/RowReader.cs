using System.Reflection;
using Insolation.Binding;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Charts;

/// <summary>Adds rows and orbits to a table, whether they are live or came through a job or a file.</summary>
/// <param name="table">Gets a row whole or not at all.</param>
/// <param name="asked">The properties to draw, or null for those that are drawn by default.</param>
/// <param name="rules">Reads dates and times from text.</param>
internal sealed class RowReader(Table table, string[]? asked, TextRules rules)
{
    private const double Largest = 1e30;

    private static readonly string[] Texts = ["Name", "Orbit", "TimeZone", "Event", "Model", "DayType", "Method"];

    /// <summary>What says where and when a row is, and where it is dark.</summary>
    private static readonly string[] Context =
    [
        "Latitude", "Longitude", "Altitude", "Kyear", "Date", "Time", "DayOfYear", "SolarTime", "SolarLongitude", "TrueAnomaly", "Declination",
        "Pressure", "Tilt", "SurfaceAzimuth", "Days", "Azimuth", "Elevation", "Zenith", "Insolation", "DaylightHours",
    ];

    private readonly HashSet<string> wanted = new([.. Texts, .. Context, .. asked ?? Measure.AllDefaults], StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Type, (Slot Slot, PropertyInfo? Property)[]> layouts = [];
    private readonly Dictionary<string, Slot?> slots = [];
    private readonly Dictionary<double, Zone> zones = [];
    private readonly List<(Column Column, double Value)> cells = [];
    private readonly List<(Column Column, WrittenTime Value)> clocks = [];
    private readonly Column times = table["Time"], offsets = table[Table.Offset], dates = table["Date"], zoneNames = table["TimeZone"], events = table["Event"];
    private readonly Column earthLike = table[Table.EarthLike], lengths = table["Days"];
    private (SkySetting? Setting, (Column, double)[] Cells) sky;
    private WrittenTime? date, time;

    private enum Form
    {
        Number,
        Coordinate,
        Hours,
        Clock,
        Text,
        Date,
        Time,
    }

    /// <summary>Whether a property only ever says which row this is, and cannot be drawn.</summary>
    internal static bool IsLabel(string name) => Texts.Concat(["Date", "Time"]).Contains(name, StringComparer.OrdinalIgnoreCase);

    internal void Add(PSObject record)
    {
        cells.Clear();
        clocks.Clear();
        date = time = null;
        if (record.BaseObject is SolarRow or Orbit)
            ReadLive(record);
        else
            ReadCopy(record);

        Orbit? orbit = (record.BaseObject as SolarRow)?.SourceOrbit;
        NoteTimes(isLive: orbit is not null);
        NoteOrbit(orbit);
        if (((record.BaseObject as ClearSkyInsolation)?.Setting ?? (record.BaseObject as ClearSkyDay)?.Setting) is { } setting)
            cells.AddRange((sky = sky.Setting == setting ? sky : (setting, table.CellsOf(setting))).Cells);
        int row = table.Grow(1);
        foreach ((Column column, double value) in cells)
            column.Put(row, value);
    }

    /// <summary>Goes round PowerShell's adapter, which takes ten times as long.</summary>
    private void ReadLive(PSObject record)
    {
        Type type = record.BaseObject.GetType();
        if (!layouts.TryGetValue(type, out var layout))
        {
            table.Offered.UnionWith(record.Properties.Select(property => property.Name));
            layouts[type] = layout = [.. record.Properties.Select(property => property.Name).Where(wanted.Contains).Select(name => (SlotOf(name)!, type.GetProperty(name)))];
        }

        foreach ((Slot slot, PropertyInfo? property) in layout)
            Read(slot, property is null ? record.Properties[slot.Name]?.Value : property.GetValue(record.BaseObject));
    }

    private void ReadCopy(PSObject record)
    {
        // A row that was cut down to other properties than the usual ones has one of those drawn.
        IEnumerable<(string Name, object? Value)> members = record.BaseObject is string or ValueType ? [] : Record.Members(record);
        if (asked is null && slots.Count == 0 && !members.Select(member => member.Name).Intersect(Measure.AllDefaults, StringComparer.OrdinalIgnoreCase).Any())
            wanted.UnionWith(Measure.Properties);

        bool known = false;
        foreach ((string name, object? value) in members)
        {
            if (SlotOf(name) is { } slot)
            {
                known = true;
                Read(slot, value);
            }
        }

        if (!known)
        {
            throw new InsolationException(DataErrorIds.UnrecognizedRecord,
                $"{PSValue.Quote(PSValue.Text(record) is { Length: > 0 } text ? text : record.TypeNames[0])} is not a row, an orbit or a grid. Pipe in the output of a cmdlet such as Get-DailyInsolation, before any Format- command.");
        }
    }

    private Slot? SlotOf(string column)
    {
        if (slots.TryGetValue(column, out Slot? slot))
            return slot;

        string name = Fields.Named(column)?.Name ?? column;
        table.Offered.Add(name);
        Form form = name switch
        {
            "Date" => Form.Date,
            "Time" => Form.Time,
            "Latitude" or "Longitude" => Form.Coordinate,
            _ when IsLabel(name) => Form.Text,
            _ => Measure.Of(name) switch { { IsClock: true } => Form.Clock, { Unit: "h" } => Form.Hours, _ => Form.Number },
        };
        return slots[column] = wanted.Contains(name) ? new(name, form, table[name]) : null;
    }

    private void Read(Slot slot, object? value)
    {
        if (value is null or DBNull || PSValue.IsBlank(value))
            return;

        if (slot.Form == Form.Date)
            date = TimeText.Read(PSValue.ToPlain(value), slot.Name, rules);
        else if (slot.Form == Form.Time)
            time = TimeText.Read(PSValue.ToPlain(value), slot.Name, rules);
        else if (slot.Form == Form.Text)
            cells.Add((slot.Column, table.CodeOf(PSValue.Text(value))));
        else if (slot.Form == Form.Clock || PSValue.Unwrap(value) is DateTime or DateTimeOffset)
            ReadClock(slot, value);
        else
            cells.Add((slot.Column, NumberOf(slot, value)));
    }

    private void ReadClock(Slot slot, object value)
    {
        clocks.Add((slot.Column, TimeText.Read(PSValue.ToPlain(value), slot.Name, rules)));
        table.Clocks.Add(slot.Name);
    }

    private static double NumberOf(Slot slot, object value)
    {
        if (slot.Form == Form.Coordinate)
            return (slot.Name == "Latitude" ? CoordinateText.Latitude : CoordinateText.Longitude).Read(value);
        if (NumberText.TryNative(PSValue.Unwrap(value), out double number) || NumberText.TryPlain(PSValue.Tidy(value), out number))
            return Math.Abs(number) < Largest || double.IsNaN(number) ? number : throw new InsolationException(ErrorIds.ValueOutOfRange, $"{slot.Name} {PSValue.Quote(value)} is too large to draw.");
        return slot.Form == Form.Hours || PSValue.Unwrap(value) is TimeSpan
            ? (double)Duration.Read(PSValue.ToPlain(value), slot.Name).Ticks / TimeSpan.TicksPerHour
            : throw NumberText.NotANumber(PSValue.ToPlain(value), slot.Name, "", DataErrorIds.InvalidNumber);
    }

    private double Noted(Column column)
    {
        foreach ((Column other, double value) in cells)
        {
            if (other == column)
                return value;
        }

        return double.NaN;
    }

    private void NoteTimes(bool isLive)
    {
        foreach ((Column column, WrittenTime clock) in clocks)
            cells.Add((column, (double)((isLive ? clock : InOwnZone(clock)).Clock ?? 0) / TimeSpan.TicksPerHour));

        if (time is { } written)
        {
            written = written.IsTimeOfDay ? written with { Date = date?.DateIn(Zone.Utc) } : written;
            written = isLive ? written : InOwnZone(written);
            date ??= written;
            cells.Add((times, Table.Seconds(written.DateIn(Zone.Utc).Ticks + (written.Clock ?? 0))));
            cells.Add((offsets, written.Offset is { } offset ? Table.Seconds(offset) : double.NaN));

            // What an event's row has to show is its time of day.
            if (Noted(events) >= 0 && SlotOf("TimeOfDay") is { } slot)
                cells.Add((slot.Column, (double)(written.Clock ?? 0) / TimeSpan.TicksPerHour));
        }

        if (date is { } day)
            cells.Add((dates, Table.Seconds(day.DateIn(Zone.Utc).Ticks)));
    }

    /// <summary>JSON moves an instant into the machine's zone, and the row's own zone moves it back.</summary>
    private WrittenTime InOwnZone(WrittenTime written)
    {
        if (written.Offset is null || Noted(zoneNames) is not (>= 0 and double code))
            return written;

        long instant = written.InstantIn(Zone.Utc, "Time", rules);
        SunModel.CheckCalendar(instant, instant);
        return WrittenTime.Of((zones.TryGetValue(code, out Zone? zone) ? zone : zones[code] = ZoneText.Read(table.TextOf(code))).At(instant));
    }

    private void NoteOrbit(Orbit? orbit)
    {
        string name = orbit?.Name ?? table.TextOf(Noted(table["Orbit"]));
        cells.Add((earthLike, orbit is null ? Table.EarthLikeness(name, !double.IsNaN(Noted(table["Kyear"]))) : orbit.IsEarthLike ? 1 : 0));
        if (orbit is { Kyear: null } && Orbit.Named(name) is null)
            cells.AddRange([(table[Table.Eccentricity], orbit.Eccentricity), (table[Table.Obliquity], orbit.Obliquity), (table[Table.Perihelion], orbit.PerihelionLongitude)]);
        if (Noted(lengths) is >= 0 and double days)
        {
            bool annual = Math.Abs(days - (orbit ?? Orbit.Named(name) ?? Orbit.Earth).DaysPerYear) < 1e-6;
            cells.Add((table[Table.Period], table.CodeOf(double.IsNaN(Noted(table["Latitude"])) ? (annual ? "Global annual mean" : "Global mean") : annual ? "Annual mean" : "Seasonal mean")));
        }
    }

    private sealed record Slot(string Name, Form Form, Column Column);
}
