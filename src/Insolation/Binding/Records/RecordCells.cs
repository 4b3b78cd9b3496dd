using System.Collections;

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

    internal RecordShape Load(PipedObject piped)
    {
        Gather(piped);
        if (latest is null || !HasNames(latest.Names))
            latest = KnownShape() ?? Keep(new([.. names], [Sample()], choices));
        Fill(latest.Map);
        if (latest.LearnsFrom(Row))
        {
            latest = Keep(latest.With(Sample()));
            Fill(latest.Map);
        }

        return latest;
    }

    private static object? Plain(object? value) => value is null || PSValue.Unwrap(value) is DBNull ? null : PSValue.ToPlain(value);

    /// <summary>A value as far as is needed to tell what kind it is. Lists are not gone through.</summary>
    private static object? Glance(object? value) => value is null ? null : PSValue.Unwrap(value) switch
    {
        DBNull => null,
        PSCustomObject => Deserialized.InstantOf(value) ?? value,
        var plain => plain,
    };

    private void Gather(PipedObject piped)
    {
        PSObject source = piped.Source;
        names.Clear();
        members.Clear();
        if (source.BaseObject is IDictionary || XmlColumns.NodeOf(source) is not null)
        {
            foreach ((string name, object? value) in Record.Members(source))
            {
                names.Add(name);
                members.Add(value);
            }

            return;
        }

        foreach (PSPropertyInfo property in piped.Properties)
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

    private RecordShape? KnownShape() =>
        shapes.TryGetValue(string.Join("\0", names), out RecordShape? known) && HasNames(known.Names) ? known : null;

    private RecordShape Keep(RecordShape shape)
    {
        if (shapes.Count >= MostShapes)
            shapes.Clear();
        if (shape.HasFields && !shape.IsOrbit)
            rules.Note(shape.Map.Describe());
        return shapes[string.Join("\0", names)] = shape;
    }

    private void Fill(ColumnMap map)
    {
        if (Row.Length != members.Count)
            Row = new object?[members.Count];

        int orbit = map.IndexOf(Fields.Orbit);
        for (int i = 0; i < Row.Length; i++)
        {
            object? member = members[i];
            if (member is null or string)
                Row[i] = member;
            else if (!map.Reads(i))
                Row[i] = member is PSPropertyInfo ? null : Glance(member);
            else if ((member is PSPropertyInfo property ? ValueOf(property) : member) is var value)
                Row[i] = i == orbit && Plain(value) is not (null or string) ? value : Plain(value);
        }
    }

    private object?[] Sample() => [.. members.Select(Sample)];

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
