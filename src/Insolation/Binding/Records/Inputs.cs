using System.Collections;
using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>A cmdlet's typed parameters laid over the current piped record.</summary>
internal sealed partial class Inputs(TextRules rules)
{
    private readonly object?[] typed = new object?[Field.Capacity], typedResults = new object?[Field.Capacity];
    private readonly object?[] settled = new object?[Field.Capacity];
    private readonly List<Field> typedFields = [], settledFields = [];
    private Record? record;
    private (double[] Latitudes, double[] Longitudes, Locations Locations)? latestSites;

    internal TextRules Rules { get; } = rules;

    /// <inheritdoc cref="Record.IsBareNumber"/>
    internal bool IsBareNumber => record is { IsBareNumber: true };

    /// <summary>A typed parameter's value, unread. A typed $null counts as empty, so that it never falls back to a default.</summary>
    internal object? this[Field field]
    {
        get => typed[field.Slot];
        set
        {
            typed[field.Slot] = value ?? "";
            typedFields.Add(field);
        }
    }

    /// <summary>Reads every typed parameter, so that a bad one stops the command before any record is taken.</summary>
    internal void ReadTyped()
    {
        if (IsTyped(Fields.Culture))
            Rules.ChosenCulture = Get(Fields.Culture);
        foreach (Field field in typedFields)
            typedResults[field.Slot] ??= Parse(field, typed[field.Slot]!);
    }

    internal void Load(PipedObject? piped)
    {
        (record ??= new(Rules, IsTyped(Fields.Column) ? Get(Fields.Column) : null)).Load(piped);
        if (IsBareNumber && IsTyped(Fields.Latitude))
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                $"A piped number such as {PSValue.Quote(piped!.Source)} is a latitude, and -Latitude is given too. " +
                "Give the numbers to their parameter, as in -DayOfYear (1..365).");
        }

        if (!IsTyped(Fields.Culture))
            Rules.ChosenCulture = Optional(Fields.Culture);
    }

    /// <summary>Gives a field a value that beats the typed and the piped one, as a place does its coordinates.</summary>
    internal void Settle<T>(Field<T> field, T value)
        where T : notnull
    {
        settled[field.Slot] = value;
        settledFields.Add(field);
    }

    internal void ClearSettled()
    {
        foreach (Field field in settledFields)
            settled[field.Slot] = null;
        settledFields.Clear();
    }

    /// <summary>Takes a parameter as not typed, since its value was meant for another.</summary>
    internal void Forget(Field field)
    {
        typed[field.Slot] = typedResults[field.Slot] = null;
        typedFields.RemoveAll(each => each == field);
    }

    /// <inheritdoc cref="Record.TakeTextAsPlace"/>
    internal void TakeTextAsPlace() => record?.TakeTextAsPlace();

    internal bool IsTyped(Field field) => typed[field.Slot] is not null;

    /// <summary>Whether the field is typed, or piped and neither null nor empty.</summary>
    internal bool Has(Field field)
    {
        if (IsGiven(field))
            return true;
        if (record?[field] is { } value)
            return !InputValue.IsBlank(value);
        record?.WarnOfUnused(field);
        return false;
    }

    /// <summary>Whether the field is typed, or the record has a column for it, even one that is empty here.</summary>
    internal bool HasColumn(Field field) => IsGiven(field) || record?.HasColumn(field) == true;

    /// <summary>Whether the record has the field as empty text.</summary>
    internal bool IsEmpty(Field field) => !IsGiven(field) && InputValue.IsBlank(record?[field]);

    /// <summary>Whether the record has a value for the field, even one that a typed parameter beats.</summary>
    internal bool IsPiped(Field field) => record?[field] is { } value && !InputValue.IsBlank(value);

    /// <summary>Whether an empty cell is a gap in the user's data, rather than a null of ours that went through a file.</summary>
    internal bool IsLeftEmpty(Field field) => IsEmpty(field) && !record!.IsOwnRow;

    /// <summary>The value of a field that must have one.</summary>
    internal T Get<T>(Field<T> field)
        where T : notnull
    {
        if (settled[field.Slot] is { } known)
            return (T)known;
        if (typed[field.Slot] is { } value)
            return (T)(typedResults[field.Slot] ??= Parse(field, value));
        if (record?[field] is not null)
            return field.Read(record.Read(field), Rules);

        string fix = record?.FixFor(field) is { } sentence ? $". {sentence}" : ", or pipe in records that have it.";
        string place = (Field)field == Fields.Latitude ? " or -Place" : "";
        throw new InsolationException(ErrorIds.MissingValue, $"{field.Name} is missing. Give -{field.Name}{place}{fix}");
    }

    /// <summary>The instant of a time of a field. The wall clocks of piped records count as those of one log.</summary>
    internal long InstantOf(WrittenTime time, Zone zone, Field field) => field == Fields.Time && record is not null && !IsTyped(field)
        ? record.InstantOf(time, zone)
        : time.CheckedInstantIn(zone, field.Name, Rules);

    /// <inheritdoc cref="Record.TimeUnderDate"/>
    internal WrittenTime? TimeUnderDate() => record?.TimeUnderDate();

    internal T? Optional<T>(Field<T> field)
        where T : class => Has(field) ? Get(field) : null;

    internal double? Optional(Field<double> field) => Has(field) ? Get(field) : null;

    /// <summary>The typed orbit, or the record's, or Earth.</summary>
    internal Orbit GetOrbit()
    {
        if (IsTyped(Fields.Orbit) || record is null)
            return (Orbit?)Optional(Fields.Orbit) ?? Orbit.Earth;

        object? piped = record[Fields.Orbit];
        if (Has(Fields.Kyear) && (piped is null || PSValue.Unwrap(piped) is string))
            return OrbitInput.Restore(piped is null ? Optional(Fields.Solution)?.Name : PSValue.Tidy(piped), Get(Fields.Kyear));
        if (record.HasStrayElements)
        {
            Rules.WarnOnce("stray elements", "The records hold orbital elements beside a place or a time. " +
                "Those are not read: the orbit is Earth unless you give -Orbit.");
        }

        return piped is null ? Orbit.Earth : OrbitInput.Read(piped, Rules);
    }

    /// <summary>The orbit with its solar constant and ΔT.</summary>
    internal SunModel GetModel()
    {
        Orbit orbit = GetOrbit();
        object? strength = Optional(Fields.SolarConstant);
        if (strength is IrradianceSeries && Math.Abs(orbit.SemiMajorAxis - 1) > 0.001)
        {
            Rules.WarnOnce("series axis", $"The SolarConstant series is taken as the flux at the semi-major axis of {orbit.Name}. " +
                "A record measured at 1 au must be scaled first.");
        }

        return new(orbit)
        {
            SolarConstant = strength as double? ?? orbit.SolarConstant,
            Irradiance = strength as IrradianceSeries,
            DeltaT = Optional(Fields.DeltaT),
        };
    }

    /// <summary>The sites at some coordinates that were read here. Typed ones are worked out once for all records.</summary>
    internal Locations LocationsAt(double[] latitudes, double[] longitudes, double altitude)
    {
        if (latestSites is var (north, east, known) && north == latitudes && east == longitudes && known.Altitude == altitude)
            return known;
        latestSites = (latitudes, longitudes, new(latitudes, longitudes, altitude));
        return latestSites.Value.Locations;
    }

    private bool IsGiven(Field field) => (settled[field.Slot] ?? typed[field.Slot]) is not null;

    private object Parse(Field field, object value)
    {
        if (field == Fields.Orbit)
            return OrbitInput.Read(value, Rules);
        if (field == Fields.Column && PSValue.Unwrap(value) is IDictionary or PSCustomObject)
            return new ColumnChoices(Record.Members(value).Select(entry => (entry.Name, PSValue.ToPlain(entry.Value ?? ""))));
        return field.ReadBoxed(PSValue.ToPlain(value), Rules);
    }
}
