using System.Collections;
using System.Xml;

namespace Insolation.Binding;

/// <summary>Takes the cells out of piped objects, and finds each one's shape. A pipeline mostly keeps to one.</summary>
internal sealed class RecordCells(TextRules rules, ColumnChoices? choices)
{
    private const int MostShapes = 1000;

    private readonly Dictionary<string, RecordShape> shapes = [];
    private readonly List<string> names = [];

    /// <summary>A value, or a property that is not read until it is known to be needed, since it may run a script.</summary>
    private readonly List<object?> members = [];

    private RecordShape? latest;

    /// <summary>The latest record's values, as <see cref="InputValue"/>s. An orbit is left as it came.</summary>
    internal object?[] Row { get; private set; } = [];

    internal static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.IsGettable ? property.Value : null;
        }
        catch (GetValueException error)
        {
            throw new InsolationException(
                DataErrorIds.UnrecognizedRecord, $"The record's {Printable.Quote(property.Name)} cannot be read: {error.Message}", error);
        }
    }

    internal RecordShape Load(PSObject source)
    {
        Gather(source);
        RecordShape shape = latest = latest is not null && HasNames(latest.Names) ? latest : FindShape();
        if (Row.Length != names.Count)
            Row = new object?[names.Count];

        int orbit = shape.Map.IndexOf(Fields.Orbit);
        for (int i = 0; i < Row.Length; i++)
        {
            object? member = members[i];
            Row[i] = member is string ? member : shape.Map.Reads(i) ? Plain(member, i == orbit) : Glance(member as PSPropertyInfo is null ? member : null);
        }

        return shape;
    }

    private static object? Plain(object? member, bool isOrbit)
    {
        object? value = member is PSPropertyInfo property ? ValueOf(property) : member;
        return value is null || PSValue.Unwrap(value) is DBNull ? null : isOrbit && PSValue.Unwrap(value) is not string ? value : PSValue.ToPlain(value);
    }

    /// <summary>A value as far as is needed to tell what kind it is. Lists are not gone through.</summary>
    private static object? Glance(object? value) => value is null ? null : PSValue.Unwrap(value) switch
    {
        DBNull => null,
        PSCustomObject => Deserialized.InstantOf(value) ?? value,
        var plain => plain,
    };

    private void Gather(PSObject source)
    {
        names.Clear();
        members.Clear();
        if (source.BaseObject is IDictionary or XmlNode)
        {
            foreach ((string name, object? value) in Record.Members(source))
            {
                names.Add(name);
                members.Add(value);
            }

            return;
        }

        foreach (PSPropertyInfo property in source.Properties)
        {
            names.Add(property.Name);
            members.Add(property is PSNoteProperty ? property.Value : property);
        }
    }

    private bool HasNames(string[] known)
    {
        if (known.Length != names.Count)
            return false;
        for (int i = 0; i < known.Length; i++)
        {
            if (known[i] != names[i])
                return false;
        }

        return true;
    }

    private RecordShape FindShape()
    {
        string key = string.Join("\0", names);
        if (shapes.TryGetValue(key, out RecordShape? known) && HasNames(known.Names))
            return known;
        if (shapes.Count >= MostShapes)
            shapes.Clear();

        var shape = shapes[key] = new([.. names], [.. members.Select(Sample)], choices);
        if (shape.HasFields && !shape.IsOrbit)
            rules.Note(shape.Map.Describe());
        return shape;
    }

    /// <summary>A script's property is run only if its name may mean a field.</summary>
    private object? Sample(object? member, int index)
    {
        if (member is PSScriptProperty && new ColumnHeader(names[index]).Field is null)
            return null;
        try
        {
            return Glance(member is PSPropertyInfo property ? ValueOf(property) : member);
        }
        catch (InsolationException)
        {
            // If the property is needed, its fault comes when it is read.
            return null;
        }
    }
}
