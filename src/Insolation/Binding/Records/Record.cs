using System.Collections;
using System.Globalization;
using Insolation.Data.Places;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>The fields of one piped object, which are read when a cmdlet asks for them. One instance serves a whole pipeline.</summary>
internal sealed class Record(TextRules rules, ColumnChoices? choices)
{
    /// <summary>Stands for a time or a date that several columns give.</summary>
    private static readonly object InParts = new();

    private readonly RecordCells cells = new(rules, choices);
    private readonly LogClock clock = new(rules);
    private Func<LogSite>? site;

    /// <summary>Null for an object that is one value.</summary>
    private RecordShape? shape;

    /// <summary>A field that the object gives as a whole.</summary>
    private (Field? Field, object? Value) whole;

    /// <summary>The record's wall clock as an instant. The log must see each record once, however often it is asked for.</summary>
    private (WrittenTime Time, Zone? Zone, long Instant) logged;

    private bool datesHaveClocks;

    /// <summary>Whether the object is a number alone, which stands for a latitude.</summary>
    internal bool IsBareNumber => whole.Field == Fields.Latitude;

    /// <summary>Whether the object is one of this module's rows or a copy of one, in which empty text stands for null.</summary>
    internal bool IsOwnRow => shape is { Map.IsOwn: true };

    /// <summary>Whether it holds orbital elements beside a place or a time, where they supply nothing.</summary>
    internal bool HasStrayElements => shape is { HasElements: true } && this[Fields.Orbit] is null;

    private object?[] Row => cells.Row;

    /// <summary>A field's cell as it came, or null where the record has none or marks it as missing.</summary>
    internal object? this[Field field] =>
        field == whole.Field ? whole.Value
        : shape is null ? null
        : shape.Map[field] is { } column ? CellOf(Preferred(column))
        : field == Fields.Time || field == Fields.Date ? TimeInParts(field)
        : null;

    /// <summary>The properties of an object, the entries of a hashtable, or the columns of an XML element.</summary>
    internal static IEnumerable<(string Name, object? Value)> Members(object source) => PSValue.Unwrap(source) switch
    {
        IDictionary table => table.Keys.Cast<object>().Select(key => (PSValue.Text(key), (object?)table[key])),
        _ when XmlColumns.NodeOf(source) is { } node => XmlColumns.Of(node),
        _ => PSObject.AsPSObject(source).Properties.Where(property => property.IsGettable)
            .Select(property => (property.Name, RecordCells.ValueOf(property))),
    };

    internal void Load(PipedObject? piped)
    {
        (shape, whole, logged) = (null, default, default);
        if (piped is not { Source: var source })
            throw new InsolationException(DataErrorIds.UnrecognizedRecord, "The record is $null.");
        if ((piped.IsCopiedInstant ? Fields.Time : FieldOfValue(source)) is { } field)
        {
            whole = (field, field == Fields.Orbit ? source : PSValue.ToPlain(source));
            return;
        }

        RecordShape found = cells.Load(piped);
        if (source.BaseObject is SolarRow row)
            (shape, whole) = (found, (Fields.Orbit, row.SourceOrbit));
        else if (found.IsOrbit)
            whole = (Fields.Orbit, source);
        else
            shape = found.HasFields ? found : throw found.Refuse(Row);
    }

    /// <summary>Takes an object that is text for a place, if it is no time.</summary>
    internal void TakeTextAsPlace()
    {
        if (whole.Field == Fields.Time && whole.Value is string text && PlaceText.IsPlace(text) && TimeText.Peek(text, rules) is null)
            whole.Field = Fields.Place;
    }

    internal bool HasColumn(Field field) => shape?.Map[field] is not null || this[field] is not null;

    /// <summary>The value of a field that the record has, as the field's parser takes it.</summary>
    internal object Read(Field field)
    {
        if (field == whole.Field)
            return whole.Value!;

        ColumnMap map = shape!.Map;
        if (map[field] is not { } best)
            return field == Fields.Time ? ReadTime() : map.Time.ReadDate(Row, rules);

        FieldColumn column = Preferred(best);
        column.CheckUnit(DataErrorIds.UnrecognizedRecord);
        if (column.Unit.IsEnergy)
            throw RefuseEnergy(column);
        if (column != best)
            return column.Value(Row, rules);

        object cell = Row[column.Index] ?? "";
        if (field == Fields.Time)
            return map.Time.IsPlain && (map.Time.Date < 0 || Cells.Number(cell) is null) ? cell : ReadTime();
        if (field == Fields.Date)
            return Cells.Number(cell) is null ? cell : map.Time.ReadDate(Row, rules);
        if (field == Fields.TimeZone)
            return map.ZoneCell(Row)!;
        if ((field == Fields.Latitude ? map.Latitude : field == Fields.Longitude ? map.Longitude : null) is { IsPlain: false } coordinate)
            return coordinate.Read(Row, rules);
        return column.Value(Row, rules);
    }

    /// <summary>The instant of the record's Time, which follows those of the records before it through a repeated hour.</summary>
    internal long InstantOf(WrittenTime time, Zone zone)
    {
        if (time.Offset is not null || InputValue.IsList(this[Fields.Time] ?? ""))
            return time.CheckedInstantIn(zone, Fields.Time.Name, rules);
        if (logged.Zone?.Id != zone.Id || logged.Time != time)
            logged = (time, zone, clock.InstantOf(time, zone, site ??= () => shape?.Map.SiteOf(Row) ?? default));
        return logged.Instant;
    }

    /// <summary>The instant in a Date whose text has a time of day, for a cmdlet that would otherwise cover the whole day.</summary>
    /// <remarks>A DateTime is a date unless -Column says otherwise, since that is what Get-Date gives for today.</remarks>
    internal WrittenTime? TimeUnderDate()
    {
        if (shape is null || IsOwnRow || choices?.Covers(Fields.Date) == true || choices?.Covers(Fields.Time) == true)
            return null;

        object? cell = this[Fields.Date];
        bool isOneDate = !Cells.IsBlank(cell) && !InputValue.IsList(cell!);
        if (!isOneDate || TimeText.Read(Read(Fields.Date), Fields.Date.Name, rules) is not { Date: not null, Clock: not null } time)
        {
            shape.WarnOfClock(Row, rules);
            return null;
        }

        if (cell is DateTime or DateTimeOffset)
        {
            if (time.Clock > 0)
                WarnOfClockInDate(shape.Map[Fields.Date]!);
            return null;
        }

        datesHaveClocks |= time.Clock > 0;
        bool isInstant = datesHaveClocks || !IsSavedDate(InputValue.Tidy(cell!), time.Date.Value);
        return isInstant ? InHeaderZone(time) : null;
    }

    /// <summary>Warns once of a column that looks meant for a field which the record lacks.</summary>
    internal void WarnOfUnused(Field field)
    {
        shape?.WarnOfUnused(field, Row, rules);
        if (field == Fields.Time && shape is { StartedWithTime: true } && Array.TrueForAll(Fields.Whens, when => this[when] is null))
            rules.WarnOnce("no time", "A record's Time is $null, where that of the first was not. Such records count as now.");
    }

    /// <summary>How to have a column that looks meant for a field read as that, or null where there is none.</summary>
    internal string? FixFor(Field field) => shape is null ? null
        : shape.Unused.For(field) is >= 0 and int column ? shape.Unused.Fix(field, column)
        : shape.Map[field] is null ? $"If a column of the records holds it, name that, as in -Column @{{ {field.Name} = 'Y' }}."
        : null;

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

    /// <summary>Whether text is what Export-Csv or ConvertTo-Json writes for a date, which has a midnight that means nothing.</summary>
    private static bool IsSavedDate(string text, DateTime date)
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        string[] saved = [date.ToString(CultureInfo.CurrentCulture), date.ToString(invariant), date.ToString("s", invariant)];
        return Array.Exists(saved, each => InputValue.Tidy(each) == text);
    }

    private static InsolationException RefuseEnergy(FieldColumn column) => new(DataErrorIds.UnrecognizedRecord,
        $"The column {Printable.Quote(column.Header.Text)} holds energy, and {column.Field.Name} is in W/m². " +
        "Read the file with Import-SolarWeather, which divides it by each row's interval.");

    private void WarnOfClockInDate(FieldColumn column) => rules.WarnOnce("unread time",
        $"The time of day in {Printable.Quote(column.Header.Text)} is not read, so each record counts as a whole day. " +
        $"If it is their time, give {FieldColumn.Choice(Fields.Time, column.Header)}.");

    private WrittenTime ReadTime() => InHeaderZone(shape!.Map.Time.Read(Row, rules));

    private WrittenTime InHeaderZone(WrittenTime time) =>
        time.Offset is null && shape!.Map.Time.Zone is { } zone ? WrittenTime.Of(zone.At(InstantOf(time, zone))) : time;

    private object? CellOf(FieldColumn column) => column.IsMarkedMissing(Row) && !IsOwnRow ? null : Row[column.Index];

    private object? TimeInParts(Field field)
    {
        TimeColumns times = shape!.Map.Time;
        bool hasHour = times.HasDate && shape.Map[TimeParts.Hour] is not null;
        return (field == Fields.Date ? times.HasDateInParts : hasHour) ? InParts : null;
    }

    /// <summary>Of several columns for a field, the best that is not null. Two that are named equally well must agree.</summary>
    private FieldColumn Preferred(FieldColumn best)
    {
        FieldColumn column = best;
        foreach (FieldColumn rival in best.Rivals)
        {
            if (Row[column.Index] is not { } value)
            {
                column = rival.IsUnderstood ? rival : column;
            }
            else if (rival.Header.Rank == column.Header.Rank && InputValue.Text(Row[rival.Index] ?? value) != InputValue.Text(value))
            {
                throw new InsolationException(DataErrorIds.AmbiguousField,
                    $"The record has both {Printable.Quote(column.Header.Text)} and {Printable.Quote(rival.Header.Text)} for its " +
                    $"{best.Field.Name}, with different values. Choose one, as in {FieldColumn.Choice(best.Field, column.Header)}.");
            }
        }

        return column;
    }
}
