using System.Collections;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Makes records of a pipeline's objects, and keeps what they have in common: their shapes, and the clock of a log.</summary>
/// <param name="typed">The typed parameters, which are laid over each record.</param>
internal sealed class RecordReader(Inputs typed)
{
    private const int MostShapes = 1000;

    private readonly Dictionary<string, RecordShape> shapes = [];
    private readonly List<string> names = [];

    /// <summary>A value, or a property that is not read until it is known to be needed, since it may run a script.</summary>
    private readonly List<object?> members = [];

    private readonly ColumnChoices? choices = typed.Optional(Fields.Column);
    private readonly LogClock clock = new(typed.Rules);
    private RecordShape? latest;
    private Record? current;
    private bool hadTime, lackedTime;

    /// <summary>The current record's wall clock as an instant. The log must see each record once, however often it is asked for.</summary>
    private (WrittenTime Time, Zone? Zone, long Instant) logged;

    internal TextRules Rules => typed.Rules;

    /// <summary>False where an orbit is typed, whose air may be anything.</summary>
    internal bool IsOnEarth => !typed.IsTyped(Fields.Orbit);

    /// <summary>Whether any Date so far had a time of day, so that a midnight among them is an instant too.</summary>
    internal bool DatesHaveClocks { get; set; }

    internal Inputs Read(PipedObject? piped)
    {
        logged = default;
        current = RecordOf(piped ?? throw new InsolationException(DataErrorIds.UnrecognizedRecord, "The record is $null."));
        if (current.IsBareNumber && typed.IsTyped(Fields.Latitude))
        {
            throw Conflict($"A piped number such as {PSValue.Quote(piped.Source)} is a latitude, and -Latitude is given too. " +
                "Give the numbers to their parameter, as in -DayOfYear (1..365).");
        }

        Inputs input = typed.Over(current);
        Rules.ChosenCulture = input.Optional(Fields.Culture);
        return input;
    }

    /// <summary>The instant of the current record's wall clock, which follows those before it through a repeated hour.</summary>
    internal long InstantOf(WrittenTime time, Zone zone)
    {
        if (logged.Zone?.Id != zone.Id || logged.Time != time)
            logged = (time, zone, clock.InstantOf(time, zone, current!.Site));
        return logged.Instant;
    }

    /// <summary>Warns once where some records have a Time and others lack theirs, as points of a GPS track may.</summary>
    internal void NoteTime(bool isThere)
    {
        (hadTime, lackedTime) = (hadTime || isThere, lackedTime || !isThere);
        if (hadTime && lackedTime)
        {
            Rules.WarnOnce("no time",
                "Some records have no Time, and count as now. To leave them out, pipe the records through Where-Object Time first.");
        }
    }

    /// <summary>The field of an object that is one value, or null for an object with properties.</summary>
    private static Field? FieldOfValue(PSObject source) => source.BaseObject switch
    {
        Orbit => Fields.Orbit,
#if NET
        DateOnly => Fields.Date,
#endif
        DateTime or DateTimeOffset => Fields.Time,
        string text when Orbit.Named(text) is not null => Fields.Orbit,
        string or double or int or long or decimal or float =>
            Cells.Number(source.BaseObject) is < 1e7 || source.BaseObject is double.NaN ? Fields.Latitude : Fields.Time,
        _ => null,
    };

    private static object? Plain(object? value) => value is null || PSValue.Unwrap(value) is DBNull ? null : PSValue.ToPlain(value);

    /// <summary>A value as far as is needed to tell what kind it is. Lists are not gone through.</summary>
    private static object? Glance(object? value) => value is null ? null : PSValue.Unwrap(value) switch
    {
        DBNull => null,
        PSCustomObject => Deserialized.InstantOf(value) ?? value,
        var plain => plain,
    };

    private Record RecordOf(PipedObject piped)
    {
        PSObject source = piped.Source;
        if ((piped.IsCopiedInstant ? Fields.Time : FieldOfValue(source)) is { } field)
            return new(source, null, [], (field, field == Fields.Orbit ? source : PSValue.ToPlain(source)), this);

        Gather(piped);
        if (latest is null || !HasNames(latest.Names))
            latest = KnownShape() ?? Keep(new([.. names], [Sample()], choices));

        object?[] row = CellsFor(latest);
        if (latest.LearnsFrom(row))
        {
            latest = Keep(latest.With(Sample()));
            row = CellsFor(latest);
        }

        return source.BaseObject is SolarRow own ? new(source, latest, row, (Fields.Orbit, own.SourceOrbit), this)
            : latest.IsOrbit ? new(source, null, [], (Fields.Orbit, source), this)
            : latest.HasFields ? new(source, latest, row, default, this)
            : throw latest.Refuse(row);
    }

    private void Gather(PipedObject piped)
    {
        PSObject source = piped.Source;
        names.Clear();
        members.Clear();
        if (source.BaseObject is IDictionary || XmlColumns.NodeOf(source) is not null)
        {
            foreach ((string name, object? value) in PSValue.Members(source))
            {
                names.Add(name);
                members.Add(value);
            }

            return;
        }

        foreach (PSPropertyInfo property in piped.Properties)
        {
            names.Add(property.Name);
            members.Add(property is PSNoteProperty ? PSValue.OrNull(property.Value) : property);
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
        choices?.CheckUnits(field => shape.Map[field] is not null);
        if (shape.HasFields && !shape.IsOrbit)
            Rules.Note(shape.Map.Describe());
        return shapes[string.Join("\0", names)] = shape;
    }

    private object?[] CellsFor(RecordShape shape)
    {
        object?[] row = new object?[members.Count];
        int orbit = shape.Map.IndexOf(Fields.Orbit);
        for (int i = 0; i < row.Length; i++)
        {
            object? member = members[i];
            if (member is null or string)
                row[i] = member;
            else if (!shape.Map.Reads(i) && !shape.Areas.Include(i))
                row[i] = member is PSPropertyInfo ? null : Glance(member);
            else if ((member is PSPropertyInfo property ? PSValue.ValueOf(property) : member) is var value)
                row[i] = i == orbit && Plain(value) is not (null or string) ? value : Plain(value);
        }

        return row;
    }

    private object?[] Sample() => [.. members.Select(Sample)];

    /// <summary>A script's property is run only if its name may mean a field.</summary>
    private object? Sample(object? member, int index)
    {
        if (member is PSScriptProperty && new ColumnHeader(names[index]).Field is null)
            return null;
        try
        {
            return Glance(member is PSPropertyInfo property ? PSValue.ValueOf(property) : member);
        }
        catch (InsolationException)
        {
            // If the property is needed, its fault comes when it is read.
            return null;
        }
    }
}
