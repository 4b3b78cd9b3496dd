using System.Reflection;
using Insolation.Binding;
using Insolation.Charts.Labels;
using Insolation.Orbits;

namespace Insolation.Charts.Input;

/// <summary>Adds rows to a table, each whole or not at all: live ones, copies from a job or a file, and those of a series.</summary>
internal sealed class RowReader
{
    private readonly ChartTable table;
    private readonly WantedColumns wanted;
    private readonly TextRules rules;
    private readonly PropertyNaming naming;
    private readonly PendingRow row;
    private readonly ChartColumn kinds;
    private readonly RowTimes times;
    private readonly RowOrbit orbits;
    private readonly RowSky skies;
    private readonly Dictionary<string, Action<object>?> readers = [];
    private readonly Dictionary<Type, (Shape Shape, PropertyInfo?[] Getters)> liveShapes = [];

    /// <summary>Most copies are like the one before.</summary>
    private Shape? lastCopy;

    /// <param name="columns">-Column, or null.</param>
    /// <param name="rules">Reads dates and times from text.</param>
    internal RowReader(ChartTable table, WantedColumns wanted, ColumnChoices? columns, TextRules rules)
    {
        (this.table, this.wanted, this.rules) = (table, wanted, rules);
        naming = new(columns);
        row = new(table);
        kinds = table[HiddenColumns.RowKind];
        times = new(row, rules);
        orbits = new(row);
        skies = new(row, wanted);
    }

    internal void Add(PSObject record)
    {
        if (record.BaseObject is SolarRow or Orbit && !naming.HasChoices)
            AddLive(record);
        else
            AddCopy(record);
    }

    /// <summary>Adds the rows of a series. Only the columns that the chart needs are read, and so computed.</summary>
    internal void Add(SolarSeries series)
    {
        SeriesRows cells = new(series);
        naming.Locate(cells.Names);
        wanted.WidenFor(cells.Names.Select(naming.NameOf));
        Shape shape = ShapeOf(cells.Names);

        // These follow from the time.
        shape.Columns.RemoveAll(column => column.Name is "Date" or "DayOfYear" or "SolarTime" && !wanted.IsAsked(column.Name));
        table.CheckRoomFor(series.Count);
        table.IsTypicalYear = series.IsTypicalYear && (table.Count == 0 || table.IsTypicalYear);
        foreach (int index in Enumerable.Range(0, series.Count))
            Add(series, shape, column => cells.Column(column)(index));
    }

    /// <summary>Goes round PowerShell's adapter, which takes ten times as long.</summary>
    private void AddLive(PSObject record)
    {
        Type type = record.BaseObject.GetType();
        if (!liveShapes.TryGetValue(type, out var live))
        {
            string[] names = [.. record.Properties.Select(property => property.Name)];
            liveShapes[type] = live = (ShapeOf(names), Array.ConvertAll(names, name => type.GetProperty(name)));
        }

        Add(record.BaseObject, live.Shape, column =>
            live.Getters[column] is { } getter ? getter.GetValue(record.BaseObject) : record.Properties[live.Shape.Names[column]]?.Value);
    }

    private void AddCopy(PSObject record)
    {
        (string Name, object? Value)[] members = record.BaseObject is string or ValueType ? [] : [.. PSValue.Members(record)];
        string[] names = Array.ConvertAll(members, member => member.Name);
        if (lastCopy is null || !names.SequenceEqual(lastCopy.Names))
        {
            naming.Locate(names);
            if (readers.Count == 0)
                SurveyFirst(members);
            lastCopy = Array.Exists(names, name => ReaderOf(name) is not null) ? ShapeOf(names) : throw Unrecognized(record);
        }

        Add(record.BaseObject, lastCopy, column => members[column].Value);
    }

    private static InsolationException Unrecognized(PSObject record)
    {
        string shown = PSValue.Text(record) is { Length: > 0 } text ? text : record.TypeNames[0];
        return new(DataErrorIds.UnrecognizedRecord,
            $"{Printable.Quote(shown)} is not a row, a series, an orbit or a grid. " +
            "Pipe in the output of a cmdlet such as Get-DailyInsolation, before any Format- command.");
    }

    /// <param name="source">The object that the row is, or is of.</param>
    /// <param name="valueAt">Gives the value of one of the shape's names, by its index.</param>
    private void Add(object source, Shape shape, Func<int, object?> valueAt)
    {
        row.Clear();
        times.Clear();
        skies.Add(source);
        row.Add(kinds, shape.Kind);
        foreach ((int index, _, Action<object> read) in shape.Columns)
        {
            if (valueAt(index) is { } value and not DBNull && !PSValue.IsBlank(value))
                read(value);
        }

        // What an event's row has to show is its time of day.
        if (times.Time is { } time && row[table["Event"]] >= 0 && ReaderOf("TimeOfDay") is not null)
            times.AddClock(table["TimeOfDay"], time);

        // JSON moves an instant into the machine's zone, and the row's own zone moves it back.
        times.Complete(source is SolarRow or SolarSeries ? "" : table.TextOf(row[table["TimeZone"]]));
        orbits.Complete(source as SolarRow);
        row.Commit();
        if (table.Count == WantedColumns.LongInput && wanted.FindSpare() is var spare)
            shape.Columns.RemoveAll(column => spare.Contains(column.Name));
    }

    /// <summary>Without a time, a number of the user's own, such as a week, may be what the rows run along.</summary>
    private void SurveyFirst((string Name, object? Value)[] members)
    {
        string[] names = [.. members.Select(member => naming.NameOf(member.Name) ?? "")];
        wanted.WidenFor(names);
        if (names.Intersect(["Time", "Date", "DayOfYear"]).Any() || !names.Any(wanted.Has))
            return;

        table.OwnAxis = names.Where((name, i) => IsOwn(name) && IsNumber(members[i].Value)).FirstOrDefault();

        bool IsOwn(string name) => name.Length > 0 && !wanted.Has(name) && Measures.Find(name) is null;

        static bool IsNumber(object? value) => value is not null && NumberText.TryPlain(PSValue.Tidy(value), out _);
    }

    private Shape ShapeOf(string[] names)
    {
        Shape shape = new(names, table.KindWith(names.Select(naming.NameOf).OfType<string>()), []);
        for (int index = 0; index < names.Length; index++)
        {
            if (ReaderOf(names[index]) is { } read)
                shape.Columns.Add((index, naming.NameOf(names[index])!, read));
        }

        return shape;
    }

    /// <summary>Null for a property that the chart does not need.</summary>
    private Action<object>? ReaderOf(string property)
    {
        if (readers.TryGetValue(property, out Action<object>? reader))
            return reader;
        if (naming.NameOf(property) is not { } name)
            return readers[property] = null;

        table.PropertyNames.Add(name);
        if (!wanted.Has(name) && name != table.OwnAxis)
            return readers[property] = null;

        rules.Note($"The column {Printable.Quote(property)} is read as {name}.");
        return readers[property] = new PropertyReader(row, times, rules).Of(name, wanted.IsAsked(name));
    }

    /// <summary>The properties that some rows share, their <see cref="HiddenColumns.RowKind"/>, and how to read those kept.</summary>
    private sealed record Shape(string[] Names, int Kind, List<(int Index, string Name, Action<object> Read)> Columns);
}
