using Insolation.Time;

namespace Insolation.Data.Columns;

/// <summary>Which column of a table, or of a shape of record, is which field. Files and piped records all go through it.</summary>
/// <remarks>Threads may share it, each with rules of its own.</remarks>
internal sealed class ColumnMap
{
    /// <summary>As many as a spreadsheet has.</summary>
    internal const int MostColumns = 16_384;

    private readonly FieldColumn?[] byField = new FieldColumn?[Field.Capacity];
    private readonly List<FieldColumn> columns = [];
    private readonly bool[] isUsed, isRead;

    /// <param name="names">The columns' names, as written.</param>
    /// <param name="samples">The first rows, or the first record's values. They settle what a doubtful name means.</param>
    /// <param name="choices">What -Column says.</param>
    internal ColumnMap(string[] names, IReadOnlyList<object?[]> samples, ColumnChoices? choices = null)
    {
        CheckCount(names.Length);
        Headers = Array.ConvertAll(names, name => new ColumnHeader(name));
        Choices = choices ?? ColumnChoices.None;
        Evidence = new(Headers, samples, Choices.DateFormat);
        foreach (FieldColumn column in new ColumnMatcher(Headers, Evidence, Choices).Match(names))
        {
            byField[column.Field.Slot] = column;
            columns.Add(column);
        }

        Latitude = this[Fields.Latitude] is { } north ? new(north, Headers) : null;
        Longitude = this[Fields.Longitude] is { } east ? new(east, Headers) : null;
        Time = new(this, samples);

        isUsed = new bool[names.Length];
        IEnumerable<int> plain = columns.Where(column => !TimeParts.Contains(column.Field)).Select(column => column.Index);
        foreach (int index in plain.Concat(Latitude?.Columns ?? []).Concat(Longitude?.Columns ?? []).Concat(Time.Columns))
            isUsed[index] = true;

        isRead = [.. isUsed];
        foreach (FieldColumn rival in columns.SelectMany(column => column.Rivals))
            isRead[rival.Index] = true;
    }

    internal ColumnHeader[] Headers { get; }

    internal ColumnChoices Choices { get; }

    internal ColumnEvidence Evidence { get; }

    /// <inheritdoc cref="ColumnEvidence.IsOwn"/>
    internal bool IsOwn => Evidence.IsOwn;

    /// <summary>Whether it has measured light, which makes the rows weather.</summary>
    internal bool HasLight => (this[Fields.GHI] ?? this[Fields.DNI] ?? this[Fields.DHI]) is not null;

    internal CoordinateColumn? Latitude { get; }

    internal CoordinateColumn? Longitude { get; }

    internal TimeColumns Time { get; }

    /// <summary>Each column that holds a field or a part of the time.</summary>
    internal IReadOnlyList<FieldColumn> Columns => columns;

    internal FieldColumn? this[Field field] => byField[field.Slot];

    internal static void CheckCount(int columns)
    {
        if (columns > MostColumns)
        {
            throw InsolationException.Of(DataErrorIds.TooManyColumns,
                $"There are {columns:N0} columns, and the limit is {MostColumns:N0}. Keep only those that are needed.");
        }
    }

    /// <summary>A field's column, or −1.</summary>
    internal int IndexOf(Field field) => this[field]?.Index ?? -1;

    /// <summary>Whether a column holds a field or a part of one.</summary>
    internal bool Uses(int column) => isUsed[column];

    /// <summary>Whether a column is used, or stands in for one that is where a record's value is null.</summary>
    internal bool Reads(int column) => isRead[column];

    /// <summary>Refuses a table whose header leaves the column or the unit of one of these fields in doubt.</summary>
    internal void Check(params Field[] fields)
    {
        foreach (Field field in fields)
            this[field]?.Check();
    }

    /// <summary>A row's number for a field, in the field's unit and range, or null where the table or the row has none.</summary>
    internal double? Number(Field field, object?[] row, TextRules rules)
    {
        if (this[field]?.Number(row, rules) is not { } number)
            return null;
        _ = field.ReadBoxed(number, rules);
        return number;
    }

    /// <summary>A row's zone as <see cref="Fields.TimeZone"/> takes it. Under a name that says offset, a bare number is hours.</summary>
    internal object? ZoneCell(object?[] row) =>
        Time.ZoneIsOffset ? Cells.AsOffset(Cells.At(row, IndexOf(Fields.TimeZone))) : Cells.At(row, IndexOf(Fields.TimeZone));

    /// <summary>A row's zone, or null where the table has no such column or the cell is empty.</summary>
    internal Zone? ZoneOf(object?[] row) => ZoneCell(row) is { } cell && !Cells.IsBlank(cell) ? ZoneText.Read(cell) : null;

    /// <summary>A row's site, for a <see cref="LogClock"/>. Coordinates that are no plain numbers count as part of its name.</summary>
    internal LogSite SiteOf(object?[] row)
    {
        int north = IndexOf(Fields.Latitude), east = IndexOf(Fields.Longitude);
        double? latitude = Cells.Number(Cells.At(row, north)), longitude = Cells.Number(Cells.At(row, east));
        int[] naming = latitude is null || longitude is null ? [north, east, IndexOf(Fields.Place)] : [];
        string name = string.Join("\n", naming.Append(IndexOf(Fields.Name)).Select(column => Cells.Text(row, column)));
        return new(name, latitude, longitude);
    }

    /// <summary>The columns that are read, for -Verbose.</summary>
    /// <param name="fields">Those that the reader takes, or null for all.</param>
    internal string Describe(IEnumerable<Field>? fields = null)
    {
        string[] read =
        [
            .. columns.Where(column => isUsed[column.Index] && column.IsUnderstood)
                .Where(column => fields is null || fields.Contains(column.Field) || Time.Columns.Contains(column.Index))
                .OrderBy(column => column.Index)
                .Select(column => $"{Printable.Quote(NameOf(column.Index))} as {column.Field.Name}{Remark(column)}"),
        ];
        return read.Length == 0 ? "No column is read." : $"Columns read: {string.Join(", ", read)}.";
    }

    internal string NameOf(int column) => ColumnNames.OrNumber(Headers[column].Text, column);

    private string Remark(FieldColumn column) =>
        column.Unit != Unit.Same ? " (converted)" : column.Field == Fields.Time && Time.Zone is { } zone ? $" (in {zone.Id})" : "";
}
