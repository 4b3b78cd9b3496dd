using System.Collections;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>The fields of one piped object, still unread. One instance serves a whole pipeline.</summary>
internal sealed class Record
{
    private readonly object?[] values = new object?[Field.Capacity];
    private readonly Column?[] columns = new Column?[Field.Capacity];
    private readonly List<Column> layout = [];
    private int width;
    private bool hasFields, hasOtherColumns, hasElements;

    /// <summary>Whether the object is a number alone, which stands for a latitude.</summary>
    internal bool IsBareNumber => !hasFields && values[Fields.Latitude.Slot] is not null;

    /// <summary>Whether the object is one of this module's rows or a copy of one, in which empty text stands for null.</summary>
    internal bool IsOwnRow => columns[Fields.Orbit.Slot] is not null && columns[Fields.Kyear.Slot] is not null;

    /// <summary>Whether it holds orbital elements beside a place or a time, where they supply nothing.</summary>
    internal bool HasStrayElements => hasElements && values[Fields.Orbit.Slot] is null;

    internal object? this[Field field] => values[field.Slot];

    /// <summary>The properties of an object or the entries of a hashtable.</summary>
    internal static IEnumerable<(string Name, object? Value)> Members(object source) => PSValue.Unwrap(source) is IDictionary table
        ? table.Keys.Cast<object>().Select(key => (PSValue.Text(key), (object?)table[key]))
        : PSObject.AsPSObject(source).Properties.Where(property => property.IsGettable).Select(property => (property.Name, ValueOf(property)));

    internal void Load(PSObject? source)
    {
        Clear();
        switch (source?.BaseObject)
        {
            case null:
                throw new InsolationException(DataErrorIds.UnrecognizedRecord, "The record is $null.");
            case Orbit:
                values[Fields.Orbit.Slot] = source;
                return;
#if NET
            case DateOnly:
                values[Fields.Date.Slot] = source;
                return;
#endif
            case DateTime or DateTimeOffset:
            case PSCustomObject when Deserialized.InstantOf(source) is not null:
                values[Fields.Time.Slot] = source;
                return;
            case string text:
                values[(Orbit.Named(text) is not null ? Fields.Orbit : NumberText.TryPlain(PSValue.Tidy(text), out _) ? Fields.Latitude : (Field)Fields.Time).Slot] = source;
                return;
            case double or int or long or decimal or float:
                values[Fields.Latitude.Slot] = source;
                return;
            case IDictionary:
                foreach ((string name, object? value) in Members(source))
                {
                    if (Next(name) is { Field: not null } column)
                        Take(column, value);
                }

                break;
            default:
                foreach (PSPropertyInfo property in source.Properties)
                {
                    if (Next(property.Name) is { Field: not null } column)
                        Take(column, ValueOf(property));
                }

                break;
        }

        Settle(source);
    }

    /// <summary>Refuses a record that has a column which looks like a field it lacks, such as "Altitude (ft)" or "Time UTC".</summary>
    /// <remarks>Such a column says more than its bare name, so neither taking it nor going on without it is safe.</remarks>
    internal void RefuseLookalike(Field field)
    {
        if (!hasOtherColumns || columns[field.Slot] is not null)
            return;
        for (int i = 0; i < width; i++)
        {
            if (layout[i].Resembles == field)
            {
                throw new InsolationException(DataErrorIds.UnrecognizedRecord,
                    $"The record has {Printable.Quote(layout[i].Name)} but no {field.Name}. Rename it, give -{field.Name}, or read the file with Import-SolarSite, which understands units in headers.");
            }
        }
    }

    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.IsGettable ? property.Value : null;
        }
        catch (GetValueException error)
        {
            throw new InsolationException(DataErrorIds.UnrecognizedRecord, $"The record's {Printable.Quote(property.Name)} cannot be read: {error.Message}", error);
        }
    }

    /// <summary>The next column. The records of a pipeline mostly have the same ones, so each name is looked into once.</summary>
    private Column Next(string name)
    {
        if (width == layout.Count)
            layout.Add(new(name));
        else if (layout[width].Name != name)
            layout[width] = new(name);

        Column column = layout[width++];
        hasElements |= column.IsElement;
        hasOtherColumns |= column.Field is null;
        return column;
    }

    private void Take(Column column, object? given)
    {
        int slot = column.Field!.Slot;
        object? value = given is not null && PSValue.Unwrap(given) is not DBNull ? given : null;
        if (values[slot] is { } earlier)
        {
            // The field's own name beats an alias; two of equal rank must agree.
            if (value is not null && columns[slot]!.IsAlias == column.IsAlias && PSValue.Text(earlier) != PSValue.Text(value))
            {
                throw new InsolationException(DataErrorIds.AmbiguousField,
                    $"The record has both {Printable.Quote(columns[slot]!.Name)} and {Printable.Quote(column.Name)} for its {column.Field.Name}, with different values. Keep one.");
            }

            if (value is null || column.IsAlias)
                return;
        }

        (values[slot], columns[slot], hasFields) = (value, column, true);
    }

    private void Clear()
    {
        Array.Clear(values, 0, values.Length);
        Array.Clear(columns, 0, columns.Length);
        (width, hasFields, hasOtherColumns, hasElements) = (0, false, false, false);
    }

    private void Settle(PSObject source)
    {
        if (source.BaseObject is SolarRow row)
        {
            values[Fields.Orbit.Slot] = row.SourceOrbit;
        }
        else if (hasElements && columns[Fields.Latitude.Slot] is null && Array.TrueForAll(Fields.Whens, when => columns[when.Slot] is null))
        {
            Clear();
            values[Fields.Orbit.Slot] = source;
        }
        else if (!hasFields)
        {
            List<string> otherColumns = [.. layout.Take(width).Select(column => column.Name)];
            string hint = otherColumns.Count == 1 && otherColumns[0].IndexOfAny([';', '\t', ',']) >= 0
                ? "The file's delimiter seems to differ from the one it was read with."
                : "Name them Latitude, Longitude, Time and so on.";
            throw new InsolationException(DataErrorIds.UnrecognizedRecord,
                $"None of the record's properties, {Printable.Quote(string.Join(", ", otherColumns))}, is one that the cmdlet reads. {hint} Import-SolarSite reads most files as they are.");
        }
    }

    /// <summary>What a property's name stands for.</summary>
    private sealed class Column
    {
        private ColumnHeader? header;

        internal Column(string name)
        {
            Name = name;
            if (Fields.TryFind(name, out var entry) || Fields.TryFind(new([.. name.Where(c => !IsSpacing(c))]), out entry))
                (Field, IsAlias) = entry;
            IsElement = OrbitInput.IsElement(name);
        }

        internal string Name { get; }

        internal Field? Field { get; }

        internal bool IsAlias { get; }

        internal bool IsElement { get; }

        /// <summary>The field that the name holds beside other words. A site's name changes no result, so it does not count.</summary>
        internal Field? Resembles => Field is null && (header ??= new(Name)) is { IsGuess: false } read && read.Field != Fields.Name ? read.Field : null;

        private static bool IsSpacing(char c) => char.IsWhiteSpace(c) || c is '_' or '-' or '/' or '.' or '\uFEFF';
    }
}
