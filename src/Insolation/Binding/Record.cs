using System.Collections;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>The fields of one piped object, still unread. One instance serves a whole pipeline.</summary>
internal sealed class Record
{
    private static readonly Dictionary<string, (Field Field, bool IsAlias)> ByName = IndexFields();

    private readonly object?[] values = new object?[Field.Capacity];
    private readonly string?[] columns = new string?[Field.Capacity];
    private readonly List<string> otherColumns = [];
    private bool hasElements;

    /// <summary>Whether the object is one of this module's rows or a copy of one, in which empty text stands for null.</summary>
    internal bool IsOwnRow => columns[Fields.Orbit.Slot] is not null && columns[Fields.Kyear.Slot] is not null;

    /// <summary>Whether it holds orbital elements beside a place or a time, where they supply nothing.</summary>
    internal bool HasStrayElements => hasElements && values[Fields.Orbit.Slot] is null;

    internal object? this[Field field] => values[field.Slot];

    /// <summary>The field that a property or a column of this name supplies, or null.</summary>
    internal static Field? FieldNamed(string name) => ByName.TryGetValue(name, out var entry) ? entry.Field : null;

    /// <summary>The properties of an object or the entries of a hashtable.</summary>
    internal static IEnumerable<(string Name, object? Value)> Members(object source) => Raw.Unwrap(source) is IDictionary table
        ? table.Keys.Cast<object>().Select(key => (Raw.Text(key), (object?)table[key]))
        : PSObject.AsPSObject(source).Properties.Where(property => property.IsGettable).Select(property => (property.Name, (object?)property.Value));

    internal void Load(PSObject? source)
    {
        Array.Clear(values, 0, values.Length);
        Array.Clear(columns, 0, columns.Length);
        otherColumns.Clear();
        hasElements = false;
        switch (source?.BaseObject)
        {
            case null:
                throw new InsolationException(ErrorIds.UnrecognizedRecord, "The record is $null.");
            case Orbit:
                values[Fields.Orbit.Slot] = source;
                return;
            case DateTime or DateTimeOffset:
                values[Fields.Time.Slot] = source;
                return;
            case string text:
                values[(Orbit.Named(text) is not null ? Fields.Orbit : NumberText.TryPlain(Raw.Tidy(text), out _) ? Fields.Latitude : (Field)Fields.Time).Slot] = source;
                return;
            case double or int or long or decimal or float:
                values[Fields.Latitude.Slot] = source;
                return;
            case IDictionary:
                foreach ((string name, object? value) in Members(source))
                    Take(name, value, static value => value);
                break;
            default:
                foreach (PSPropertyInfo property in source.Properties)
                    Take(property.Name, property, static property => property.IsGettable ? property.Value : null);
                break;
        }

        Settle(source);
    }

    /// <summary>Refuses a record that has a column which looks like a field it lacks, such as "Altitude (ft)" or "Time UTC".</summary>
    /// <remarks>Such a column says more than its bare name, so neither taking it nor going on without it is safe.</remarks>
    internal void RefuseLookalike(Field field)
    {
        foreach (string column in otherColumns)
        {
            if (columns[field.Slot] is null && Resembles(column, field))
            {
                throw new InsolationException(ErrorIds.UnrecognizedRecord,
                    $"The record has {Printable.Quote(column)} but no {field.Name}. Rename it, give -{field.Name}, or read the file with Import-SolarSite, which understands units in headers.");
            }
        }
    }

    private static bool Resembles(string column, Field field)
    {
        column = column.Trim();
        return Starts(field.Name) || Array.Exists(field.Aliases, Starts);

        bool Starts(string name) => column.StartsWith(name, StringComparison.OrdinalIgnoreCase) && column.Length > name.Length
            && column.Substring(name.Length).TrimStart(' ', '_').ToUpperInvariant() is var rest
            && (rest is "UTC" or "LOCAL" or "M" or "FT" or "DEG" || rest.StartsWith("(", StringComparison.Ordinal) || rest.StartsWith("[", StringComparison.Ordinal));
    }

    private static Dictionary<string, (Field, bool)> IndexFields()
    {
        Dictionary<string, (Field, bool)> index = new(StringComparer.OrdinalIgnoreCase);
        foreach (Field field in Fields.InRecords)
        {
            index[field.Name] = (field, false);
            foreach (string alias in field.Aliases)
                index[alias] = (field, true);
        }

        return index;
    }

    private static bool IsSpacing(char c) => c is ' ' or '_' or '\u00A0' or '\uFEFF';

    private void Take<T>(string column, T holder, Func<T, object?> read)
    {
        if (!ByName.TryGetValue(column, out var entry) && !(column.Any(IsSpacing) && ByName.TryGetValue(new([.. column.Where(c => !IsSpacing(c))]), out entry)))
        {
            hasElements |= OrbitInput.IsElement(column);
            otherColumns.Add(column);
            return;
        }

        int slot = entry.Field.Slot;
        object? value = read(holder) is { } given && Raw.Unwrap(given) is not DBNull ? given : null;
        if (values[slot] is { } earlier && value is not null)
        {
            // The field's own name beats an alias; two of equal rank must agree.
            bool earlierIsAlias = !ByName.TryGetValue(columns[slot]!, out var first) || first.IsAlias;
            if (earlierIsAlias == entry.IsAlias && Raw.Text(earlier) != Raw.Text(value))
            {
                throw new InsolationException(ErrorIds.AmbiguousField,
                    $"The record has both {Printable.Quote(columns[slot]!)} and {Printable.Quote(column)} for its {entry.Field.Name}, with different values. Keep one.");
            }

            if (entry.IsAlias)
                return;
        }

        (values[slot], columns[slot]) = (value ?? values[slot], column);
    }

    private void Settle(PSObject source)
    {
        if (source.BaseObject is SolarRow row)
        {
            values[Fields.Orbit.Slot] = row.SourceOrbit;
        }
        else if (hasElements && columns[Fields.Latitude.Slot] is null && Array.TrueForAll(Fields.Whens, when => columns[when.Slot] is null))
        {
            Array.Clear(values, 0, values.Length);
            Array.Clear(columns, 0, columns.Length);
            values[Fields.Orbit.Slot] = source;
        }
        else if (Array.TrueForAll(columns, column => column is null))
        {
            string hint = otherColumns.Count == 1 && otherColumns[0].IndexOfAny([';', '\t', ',']) >= 0
                ? "The file's delimiter seems to differ from the one it was read with."
                : "Name them Latitude, Longitude, Time and so on.";
            throw new InsolationException(ErrorIds.UnrecognizedRecord,
                $"None of the record's properties, {Printable.Quote(string.Join(", ", otherColumns))}, is one that the cmdlet reads. {hint} Import-SolarSite reads most files as they are.");
        }
    }
}
