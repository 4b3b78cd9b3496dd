namespace Insolation.Binding;

/// <summary>What the properties of one kind of record stand for. The first record of the kind settles it for all.</summary>
internal sealed class RecordShape
{
    /// <summary>How many records are searched for a time in a column that is not read, which may be empty in the first.</summary>
    private const int MostSearched = 1000;

    private readonly bool[] isWarnedOf = new bool[Field.Capacity];
    private int searched;

    internal RecordShape(string[] names, object?[] first, ColumnChoices? choices)
    {
        Names = names;
        Map = new(names, [first], choices);
        Unused = new(Map);
        HasElements = Array.Exists(names, OrbitInput.IsElement);
        IsOrbit = HasElements && Map.Latitude is null && !Map.Time.Exists && Array.TrueForAll(Fields.Whens, when => Map[when] is null);
        HasFields = Map.Columns.Any(column => Map.Uses(column.Index) && !(column.IsGuess && column.Field == Fields.Name));
    }

    internal string[] Names { get; }

    internal ColumnMap Map { get; }

    internal UnusedColumns Unused { get; }

    internal bool HasElements { get; }

    /// <summary>Whether it holds orbital elements, and neither a place nor a time.</summary>
    internal bool IsOrbit { get; }

    internal bool HasFields { get; }

    /// <summary>Warns once of a column that looks meant for a field which has none.</summary>
    internal void WarnOfUnused(Field field, object?[] row, TextRules rules)
    {
        if (isWarnedOf[field.Slot])
            return;

        isWarnedOf[field.Slot] = true;
        if (field != Fields.Time)
            Unused.Warn(field, rules);
        else if (Map.Time.Exists || Map[Fields.CalendarDate] is not null || Array.Exists(Fields.Whens, when => Map[when] is not null))
            Unused.WarnOfHour(rules);
        else
            isWarnedOf[field.Slot] = Unused.WarnOfTime(row, rules) || ++searched >= MostSearched;
    }

    /// <summary>Warns once of a column of times of day beside a Date.</summary>
    internal void WarnOfClock(object?[] row, TextRules rules)
    {
        if (++searched <= MostSearched)
            Unused.WarnOfClock(row, rules);
    }

    /// <summary>The error for a record of which nothing is read.</summary>
    internal InsolationException Refuse(object?[] row)
    {
        string only = Names.Length == 1 ? Names[0] : "";
        string fix = only.IndexOfAny([';', '\t', ',', '|']) is >= 0 and int mark
            ? $"The file's delimiter seems to differ from the one it was read with: give Import-Csv -Delimiter {Shown(only[mark])}."
            : Unused.WithTime(row) is >= 0 and int dated ? Unused.Fix(Fields.Time, dated)
            : "Say which is which, as in -Column @{ Latitude = 'Y'; Longitude = 'X'; Time = 'logged' }. " +
                "If those are not the file's columns, its header is further down: Import-SolarWeather finds that in a log.";
        return new(DataErrorIds.UnrecognizedRecord,
            $"None of the record's properties, {Printable.Quote(string.Join(", ", Names))}, is one that the cmdlet reads. {fix}");

        static string Shown(char mark) => mark == '\t' ? "\"`t\"" : $"'{mark}'";
    }
}
