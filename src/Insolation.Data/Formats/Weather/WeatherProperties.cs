using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>The properties of a row that follow its site and time: the six that every row has, and then the file's other columns.</summary>
internal sealed class WeatherProperties
{
    /// <summary>The properties that come before these.</summary>
    internal static readonly string[] SiteAndTime =
        ["Name", "Latitude", "Longitude", "Altitude", "TimeZone", "Time", "IntervalStart", "IntervalEnd"];

    private static readonly Field[] Standard = [Fields.GHI, Fields.DNI, Fields.DHI, Fields.Temperature, Fields.Pressure, Fields.Albedo];

    /// <summary>Those that the clear skies take from a row, where its file has them.</summary>
    private static readonly Field[] OfTheAir = [Fields.PrecipitableWater, Fields.Ozone, Fields.Aod, Fields.Aod380, Fields.Aod500];

    private readonly (WeatherColumn? Column, Field? Field, Unit Unit)[] properties;
    private readonly TextRules rules;

    internal WeatherProperties(IReadOnlyList<WeatherColumn> columns, ColumnChoices choices, TextRules rules)
    {
        this.rules = rules;
        Dictionary<Field, WeatherColumn> sources = Assign(columns, choices);
        IEnumerable<(WeatherColumn? Column, Field? Field)> standard = Standard
            .Select(field => (sources.TryGetValue(field, out WeatherColumn? column) ? column : null, (Field?)field));
        IEnumerable<(WeatherColumn? Column, Field? Field)> others = columns
            .Select(column => (Column: (WeatherColumn?)column, Field: (Field?)sources.FirstOrDefault(source => source.Value == column).Key))
            .Where(other => !Standard.Contains(other.Field) && (other.Field is not null || other.Column!.Index >= 0));
        properties = [.. standard.Concat(others).Select(each => (each.Column, each.Field, UnitOf(each.Column, each.Field)))];

        IEnumerable<string> names = properties.Select(each => each.Field?.Name ?? Harmless(each.Column!.Name));
        Names = [.. SiteAndTime, .. CsvTable.Distinct(names, SiteAndTime)];
        Description = string.Join(", ", sources.Where(source => source.Value.Index >= 0)
            .Select(source => $"{Printable.Quote(source.Value.Name)} as {source.Key.Name}"));
    }

    /// <summary>The fields that weather files can give.</summary>
    internal static IEnumerable<Field> Measures => Standard.Concat(OfTheAir);

    /// <summary>All the names of a row, those of its site and time first.</summary>
    internal string[] Names { get; }

    /// <summary>Which column gives which field, for -Verbose.</summary>
    internal string Description { get; }

    /// <summary>A column of energy, which cannot be read without an interval, or null.</summary>
    internal WeatherColumn? EnergyColumn => Array.Find(properties, each => each.Unit.IsEnergy).Column;

    /// <summary>Fills in a row's values.</summary>
    /// <param name="row">The row in the file.</param>
    /// <param name="hours">The length of its interval.</param>
    /// <param name="values">One for each of <see cref="Names"/>.</param>
    internal void Read(CsvRow row, double hours, object?[] values)
    {
        for (int i = 0; i < properties.Length; i++)
        {
            (WeatherColumn? column, Field? field, Unit unit) = properties[i];
            if (column is null)
                continue;
            if (field is null)
                values[SiteAndTime.Length + i] = AsWritten(column, row);
            else if (NumberOf(column, row) is { } number)
                values[SiteAndTime.Length + i] = Plausible(field, unit.Convert(unit.IsEnergy ? number / hours : number), column, row);
        }
    }

    /// <summary>The column of each field: the one that -Column names, or else the format's first.</summary>
    private static Dictionary<Field, WeatherColumn> Assign(IReadOnlyList<WeatherColumn> columns, ColumnChoices choices)
    {
        if (Fields.InRecords.Concat(TimeParts.All).Except(Measures).FirstOrDefault(choices.Covers) is { } settled)
        {
            throw new InsolationException(DataErrorIds.InvalidColumn,
                $"The file's format settles its {settled.Name}. Leave that out of -Column, or add -Format Table.");
        }

        Dictionary<Field, WeatherColumn> sources = choices.In([.. columns.Select(column => column.Name)])
            .ToDictionary(choice => choice.Field, choice => columns[choice.Index]);
        foreach (WeatherColumn column in columns)
        {
            if (column.Field is { } field && !choices.Covers(field) && !sources.ContainsKey(field) && !sources.ContainsValue(column))
                sources[field] = column;
        }

        return sources;
    }

    private static Unit UnitOf(WeatherColumn? column, Field? field) => column is null || field is null ? Unit.Same : column.UnitAs(field);

    /// <summary>A name that a cmdlet would read as a field gets a prefix, since its column is not that field or not in its unit.</summary>
    /// <remarks>A name that only may mean a field needs none: the row has that field under its own name, which wins.</remarks>
    private static string Harmless(string name) =>
        new ColumnHeader(name) is { Field: { } field, IsGuess: false } && !TimeParts.Contains(field) ? "File " + name : name;

    private static double? NumberOf(WeatherColumn column, CsvRow row)
    {
        double? number = column.Compute is { } compute ? compute(row) : CellText.Measurement(row[column.Index], column.Name);
        return number >= column.MissingFrom ? null : number;
    }

    private static object? AsWritten(WeatherColumn column, CsvRow row)
    {
        string cell = row[column.Index];
        if (column.Compute is { } compute)
            return compute(row);
        if (column.IsText || column.IsDoubtful?.Invoke(cell) == true)
            return cell.Length == 0 ? null : cell;
        if (CellText.TryNumber(cell, out double number))
            return number >= column.MissingFrom || CellText.IsSentinel(number) ? null : number;
        return Cells.IsMissing(cell) ? null : cell;
    }

    /// <summary>What Earth's air and ground can show. Files put 0 where they have no albedo, water or aerosol.</summary>
    private static (double Least, double Most) RangeOf(Field field) => field.Name switch
    {
        "Temperature" => (-100, 100),
        "Pressure" => (200, 1200),
        "Albedo" or "Ozone" => (double.Epsilon, 1),
        "PrecipitableWater" or "Aod" or "Aod380" or "Aod500" => (double.Epsilon, 10),
        "GHI" or "DNI" or "DHI" => (-500, 9998),
        _ => (double.MinValue, double.MaxValue),
    };

    /// <summary>The unit that alone makes sense of a pressure or a temperature whose column names none.</summary>
    private static (string Name, Unit Unit)? EvidentUnit(Field field, double value) => (field.Name, value) switch
    {
        ("Pressure", >= 20_000 and <= 120_000) => ("Pa", new(0.01)),
        ("Pressure", >= 50 and <= 110) => ("kPa", new(10)),
        ("Temperature", >= 180 and <= 340) => ("kelvin", new(1, -273.15)),
        _ => null,
    };

    /// <summary>A value without the noise in its last digits that a change of unit leaves, or null if it cannot be so.</summary>
    private double? Plausible(Field field, double value, WeatherColumn column, CsvRow row)
    {
        (double least, double most) = RangeOf(field);
        if (value >= least && value <= most)
            return Math.Round(value, 9);
        if (value is 0 or 999 or 999.9 or 9999 or 99_999)
            return null;

        FormattableString finding = $"Line {row.Line}: {Printable.Quote(column.Name)} gives the {field.Name} {value}";
        if (column.Unit.Length == 0 && EvidentUnit(field, value) is var (name, unit))
        {
            rules.WarnOnce("unit of " + field.Name, $"{FormattableString.Invariant(finding)}. Such values were taken to be in {name}.");
            return Math.Round(unit.Convert(value), 9);
        }

        rules.WarnOnce("implausible " + field.Name,
            $"{FormattableString.Invariant(finding)}, which cannot be so. Such values are left empty. Check the column's unit.");
        return null;
    }
}
