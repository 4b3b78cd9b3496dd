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

    private readonly (WeatherColumn? Column, Field? Field, WeatherUnit Unit)[] properties;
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
        foreach (KeyValuePair<Field, WeatherColumn> source in sources.Where(source => source.Value.Index >= 0))
            rules.Note($"{source.Key.Name} is read from the column {Printable.Quote(source.Value.Name)}.");
    }

    /// <summary>All the names of a row, those of its site and time first.</summary>
    internal string[] Names { get; }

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
            (WeatherColumn? column, Field? field, WeatherUnit unit) = properties[i];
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
        Dictionary<Field, WeatherColumn> sources = [];
        foreach ((Field field, int index) in choices.In([.. columns.Select(column => column.Name)]))
        {
            sources[field] = Standard.Contains(field) || OfTheAir.Contains(field) ? columns[index] : throw new InsolationException(
                DataErrorIds.InvalidColumn, $"The file's format settles its {field.Name}. Leave that out of -Column, or add -Format Table.");
        }

        foreach (WeatherColumn column in columns)
        {
            if (column.Field is { } field && !choices.Covers(field) && !sources.ContainsKey(field) && !sources.ContainsValue(column))
                sources[field] = column;
        }

        return sources;
    }

    private static WeatherUnit UnitOf(WeatherColumn? column, Field? field) =>
        column is null || field is null ? new(1) : WeatherUnit.Of(column, field);

    /// <summary>A name that a cmdlet would read as a field gets a prefix, since its column is not that field or not in its unit.</summary>
    private static string Harmless(string name) => new ColumnHeader(name).Field is null ? name : "File " + name;

    private static double? NumberOf(WeatherColumn column, CsvRow row)
    {
        double? number = column.Compute is { } compute ? compute(row) : Cells.Measurement(row[column.Index], column.Name);
        return number >= column.MissingFrom ? null : number;
    }

    private static object? AsWritten(WeatherColumn column, CsvRow row)
    {
        string cell = row[column.Index];
        if (column.Compute is { } compute)
            return compute(row);
        if (!column.IsText && Cells.TryNumber(cell, out double number))
            return number >= column.MissingFrom || Cells.IsSentinel(number) ? null : number;
        return cell.Length == 0 || (!column.IsText && Cells.IsGap(cell)) ? null : cell;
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

    private double? Plausible(Field field, double value, WeatherColumn column, CsvRow row)
    {
        (double least, double most) = RangeOf(field);
        if (value >= least && value <= most)
            return value;

        bool isFiller = value is 0 or 999 or 9999 or 99_999;
        if (!isFiller)
        {
            rules.WarnOnce("implausible " + field.Name, FormattableString.Invariant(
                $"Line {row.Line}: {Printable.Quote(column.Name)} gives the {field.Name} {value}, which cannot be so. ")
                + "Such values are left empty. Check the column's unit.");
        }

        return null;
    }
}
