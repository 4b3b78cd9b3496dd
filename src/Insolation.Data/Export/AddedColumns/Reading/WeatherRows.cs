using Insolation.Data.Columns;
using Insolation.Data.Formats.Weather;
using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>The rows of a named weather format. Its own reader gives their times, intervals and units, as for an import.</summary>
internal sealed class WeatherRows : RowSource
{
    /// <summary>By line. A row that is bad, or that the reader leaves out, has null.</summary>
    private readonly Dictionary<int, RowInput?> rows = [];
    private readonly SettingReader settings;
    private readonly RowFaults faults;
    private readonly int firstLine;
    private (object?[] Values, RowSetting? Setting) latest = ([], null);

    /// <param name="table">Of the whole file.</param>
    /// <param name="reader">Reads that table.</param>
    /// <param name="settings">Makes the kernels.</param>
    /// <param name="faults">Takes the errors of bad rows.</param>
    internal WeatherRows(WeatherTable table, WeatherReader reader, SettingReader settings, RowFaults faults)
    {
        (this.settings, this.faults) = (settings, faults);
        CsvRow header = table.Header ?? throw HasNoHeader(table.Format);
        var marks = new DecimalMarks(table.Delimiter ?? ',');
        foreach (CsvRow row in table.Rows)
        {
            rows[row.Line] = null;
            firstLine = firstLine == 0 ? row.Line : firstLine;
            Array.ForEach(row.Cells, marks.See);
        }

        Shape = new(table.Delimiter ?? ',', header, header.Cells.Length, marks.Mark ?? '.');
        reader.Read(Take, faults.Report);
    }

    internal override TableShape Shape { get; }

    /// <summary>The error for a format whose cells are known by their places alone.</summary>
    internal static InsolationException HasNoHeader(WeatherFormat format) => new(DataErrorIds.WrongFormat,
        $"The {format} file has no row of names, and its readers would not take more columns. " +
        "Make a table of it: Import-SolarWeather file | Get-SolarPosition -PassThru | Export-Csv out.csv.");

    internal override Addition? Read(RowScanner row, ref RowInput input)
    {
        if (!rows.TryGetValue(row.Line, out RowInput? known))
            return row.CellCount == Shape.Width && (row.Line < firstLine || row.CellCount > 2) ? Addition.EmptyCells : null;
        input = known.GetValueOrDefault();
        return known is null ? Addition.EmptyCells : Addition.Results;
    }

    private static object? ValueOf(TableRecord record, Field field) =>
        Array.IndexOf(record.Names, field.Name) is >= 0 and int index ? record.Values[index] : null;

    private static long? InstantOf(TableRecord record, Field field) => (ValueOf(record, field) as DateTimeOffset?)?.UtcTicks;

    private static double LightOf(TableRecord record, Field field) => ValueOf(record, field) as double? ?? double.NaN;

    private void Take(CsvRow row, TableRecord record)
    {
        try
        {
            long instant = InstantOf(record, Fields.Time)!.Value;
            long start = InstantOf(record, Fields.IntervalStart) ?? instant, end = InstantOf(record, Fields.IntervalEnd) ?? instant;
            RowSetting setting = SettingOf(record);
            setting.Model.CheckSpan(start, end);
            rows[row.Line] = new RowInput
            {
                Setting = setting,
                Instant = instant,
                Span = new(instant - start, end - start),
                Ghi = LightOf(record, Fields.GHI),
                Dni = LightOf(record, Fields.DNI),
                Dhi = LightOf(record, Fields.DHI),
            };
        }
        catch (InsolationException error) when (error.ErrorId != ErrorIds.MissingValue)
        {
            faults.Add(error, row.Line, row.Text);
        }
    }

    private RowSetting SettingOf(TableRecord record)
    {
        object?[] values = Array.ConvertAll(settings.OpenFields, field => ValueOf(record, field));
        if (latest.Setting is null || !values.SequenceEqual(latest.Values))
            latest = (values, settings.Read(values));
        return latest.Setting.Site is null ? throw SettingReader.Lacks(Fields.Latitude) : latest.Setting;
    }
}
