using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>The columns of a file's series, after its site and time: the six that every one has, and then the file's others.</summary>
internal sealed class WeatherProperties
{
    private readonly TableRows body;

    /// <summary>Each column's name, with its place among the measures or else among those that ride along. Both are −1 for a gap.</summary>
    private readonly (string Name, int Measure, int Rider)[] layout;

    private readonly WeatherColumn[] riders;

    internal WeatherProperties(WeatherTable table, WeatherRequest request, TextRules rules)
    {
        (body, IsShadedByTerrain) = (table.Body, request.IsShadedByTerrain ?? table.IsShadedByTerrain);
        Dictionary<Field, WeatherColumn> sources = Assign(table.Columns, table.Map is null ? request.Columns : ColumnChoices.None);
        request.Columns.CheckUnits(field => sources.ContainsKey(field) || table.Map?[field] is not null);

        // A log without light need not be Earth's, so its air is judged by whatever uses it, as that of a piped record is.
        bool isWeather = !request.IsAsRecords || table.Map?.HasLight != false;
        Measures = [.. sources.Where(source => request.Wants(source.Key)).Select(source =>
            new MeasureReader(source.Value, source.Key, request.Columns.UnitOf(source.Key), isWeather, rules))];
        riders = request.IsAsRecords ? [] : [.. table.Columns.Where(column => column.Index >= 0 && !sources.ContainsValue(column))];

        (string Name, int Measure, int Rider)[] all =
        [
            .. Plausibility.Standard.Select(field => (field.Name, IndexOf(field), -1)),
            .. table.Columns.SelectMany(Other),
        ];
        string[] names = CsvTable.Distinct(all.Select(each => each.Name), SeriesRows.SiteAndTime);
        layout = [.. all.Select((each, i) => each with { Name = names[i] })];

        IEnumerable<(string, int, int)> Other(WeatherColumn column)
        {
            int measure = Array.FindIndex(Measures, each => ReferenceEquals(each.Column, column));
            if (measure >= 0)
                return Plausibility.Standard.Contains(Measures[measure].Field) ? [] : [(Measures[measure].Field.Name, measure, -1)];
            int rider = Array.FindIndex(riders, each => ReferenceEquals(each, column));
            return rider < 0 ? [] : [(ColumnHeader.Unmistakable(column.Name), -1, rider)];
        }
    }

    /// <summary>The columns that give a field. They are read with each row, so that a bad cell is that row's error.</summary>
    internal MeasureReader[] Measures { get; }

    /// <inheritdoc cref="WeatherTable.IsShadedByTerrain"/>
    internal bool? IsShadedByTerrain { get; }

    /// <summary>A field's place among the <see cref="Measures"/>, or −1.</summary>
    internal int IndexOf(Field field) => Array.FindIndex(Measures, measure => measure.Field == field);

    /// <summary>The columns of a block. Those that only ride along are read when the first of them is asked for.</summary>
    /// <param name="measured">The values of each of the <see cref="Measures"/>.</param>
    /// <param name="lines">The block's part of the file.</param>
    /// <param name="count">How many of those lines are rows.</param>
    internal SeriesColumn[] ColumnsOf(double[][] measured, TableLines lines, int count)
    {
        Lazy<Array[]> others = new(() => ReadRiders(lines, count));
        SeriesColumn[] columns = Array.ConvertAll(layout, each =>
            each.Measure >= 0 ? new(each.Name, UnitOf(each.Name), measured[each.Measure])
            : each.Rider >= 0 ? new(each.Name, "", () => others.Value[each.Rider])
            : SeriesColumn.Constant(each.Name, UnitOf(each.Name), null, count));
        return IsShadedByTerrain is { } flag ? [.. columns, SeriesColumn.Constant(SeriesSource.TerrainColumn, "", flag, count)] : columns;
    }

    private static string UnitOf(string field) => field switch
    {
        "GHI" or "DNI" or "DHI" => "W/m²",
        "Temperature" => "°C",
        "Pressure" => "hPa",
        "PrecipitableWater" or "Ozone" => "cm",
        _ => "",
    };

    /// <summary>The column of each field: the one that -Column names, or else the format's first.</summary>
    private static Dictionary<Field, WeatherColumn> Assign(IReadOnlyList<WeatherColumn> columns, ColumnChoices choices)
    {
        if (Fields.InRecords.Concat(TimeParts.All).Except(Plausibility.Measures).FirstOrDefault(choices.Covers) is { } settled)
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

    private Array[] ReadRiders(TableLines lines, int count)
    {
        object?[][] cells = Array.ConvertAll(riders, _ => new object?[count]);
        int index = 0;
        foreach (RowScanner row in lines.Rows(body.Dialect))
        {
            for (int column = 0; column < riders.Length; column++)
                cells[column][index] = riders[column].AsWritten(row);
            index++;
        }

        return Array.ConvertAll(cells, values => Array.TrueForAll(values, value => value is null or double)
            ? Array.ConvertAll(values, value => (double?)value ?? double.NaN)
            : (Array)values);
    }
}
