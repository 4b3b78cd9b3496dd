using System.Reflection;
using Insolation.Binding;
using Insolation.Charts.Labels;
using Insolation.Orbits;

namespace Insolation.Charts.Input;

/// <summary>Adds rows and orbits to a table, whether they are live or came through a job or a file.</summary>
internal sealed class RowReader
{
    /// <summary>What says where and when a row is, and where it is dark.</summary>
    private static readonly string[] Context =
    [
        "Latitude", "Longitude", "Altitude", "Kyear", "Date", "Time", "DayOfYear", "SolarTime", "SolarLongitude", "TrueAnomaly",
        "Declination", "Pressure", "Tilt", "SurfaceAzimuth", "Days", "Azimuth", "Elevation", "Zenith", "Insolation", "DaylightHours",
    ];

    private readonly ChartTable table;
    private readonly string[]? asked;
    private readonly TextRules rules;
    private readonly PendingRow row;
    private readonly RowTimes times;
    private readonly RowOrbit orbits;
    private readonly HashSet<string> wanted;
    private readonly Dictionary<string, PropertyReader?> readers = [];
    private readonly Dictionary<Type, (PropertyReader Reader, PropertyInfo? Getter)[]> layouts = [];
    private (SkySetting? Setting, (string Name, double Value)[] Cells) latestSky;

    /// <param name="table">Gets a row whole or not at all.</param>
    /// <param name="asked">The properties to draw, or null for those that are drawn by default.</param>
    /// <param name="rules">Reads dates and times from text.</param>
    internal RowReader(ChartTable table, string[]? asked, TextRules rules)
    {
        (this.table, this.asked, this.rules) = (table, asked, rules);
        row = new(table);
        times = new(row, rules);
        orbits = new(row);
        wanted = new([.. PropertyReader.Texts, .. Context, .. asked ?? Measures.Defaults], StringComparer.OrdinalIgnoreCase);
    }

    internal void Add(PSObject record)
    {
        row.Clear();
        times.Clear();
        if (record.BaseObject is SolarRow or Orbit)
            ReadLive(record);
        else
            ReadCopy(record);

        // What an event's row has to show is its time of day.
        if (times.Time is { } time && row[table["Event"]] >= 0 && ReaderOf("TimeOfDay") is not null)
            times.AddClock(table["TimeOfDay"], time);

        // JSON moves an instant into the machine's zone, and the row's own zone moves it back.
        Orbit? orbit = (record.BaseObject as SolarRow)?.SourceOrbit;
        times.Complete(orbit is null ? table.TextOf(row[table["TimeZone"]]) : "");
        orbits.Complete(orbit);
        if (SkyColumns.SettingOf(record.BaseObject) is { } setting)
            AddSky(setting);
        row.Commit();
    }

    /// <summary>Goes round PowerShell's adapter, which takes ten times as long.</summary>
    private void ReadLive(PSObject record)
    {
        Type type = record.BaseObject.GetType();
        if (!layouts.TryGetValue(type, out var layout))
        {
            string[] names = [.. record.Properties.Select(property => property.Name)];
            table.PropertyNames.UnionWith(names);
            layouts[type] = layout = [.. names.Where(wanted.Contains).Select(name => (ReaderOf(name)!, type.GetProperty(name)))];
        }

        foreach ((PropertyReader reader, PropertyInfo? getter) in layout)
            reader.Read(getter is null ? record.Properties[reader.Name]?.Value : getter.GetValue(record.BaseObject));
    }

    private void ReadCopy(PSObject record)
    {
        IEnumerable<(string Name, object? Value)> members = record.BaseObject is string or ValueType ? [] : Record.Members(record);
        if (asked is null && readers.Count == 0)
            WidenIfCutDown(members.Select(member => member.Name));

        bool isRecognized = false;
        foreach ((string name, object? value) in members)
        {
            PropertyReader? reader = ReaderOf(name);
            reader?.Read(value);
            isRecognized |= reader is not null;
        }

        if (!isRecognized)
            throw Unrecognized(record);
    }

    private static InsolationException Unrecognized(PSObject record)
    {
        string shown = PSValue.Text(record) is { Length: > 0 } text ? text : record.TypeNames[0];
        return new(DataErrorIds.UnrecognizedRecord,
            $"{Printable.Quote(shown)} is not a row, an orbit or a grid. " +
            "Pipe in the output of a cmdlet such as Get-DailyInsolation, before any Format- command.");
    }

    /// <summary>A row that was cut down to other properties than the usual ones has one of those drawn.</summary>
    private void WidenIfCutDown(IEnumerable<string> names)
    {
        if (!names.Intersect(Measures.Defaults, StringComparer.OrdinalIgnoreCase).Any())
            wanted.UnionWith(Measures.Properties);
    }

    /// <summary>Null for a property that the chart does not need.</summary>
    private PropertyReader? ReaderOf(string property)
    {
        if (readers.TryGetValue(property, out PropertyReader? reader))
            return reader;

        // To the computing cmdlets Global is another name for GHI, but a chart tells modelled from measured.
        string name = Measures.Find(property)?.Property ?? Fields.Named(property)?.Name ?? property;
        table.PropertyNames.Add(name);
        return readers[property] = wanted.Contains(name) ? new(name, row, times, rules) : null;
    }

    private void AddSky(SkySetting setting)
    {
        if (latestSky.Setting != setting)
            latestSky = (setting, SkyColumns.Of(setting, table));
        foreach ((string name, double value) in latestSky.Cells)
            row.Add(table[name], value);
    }
}
