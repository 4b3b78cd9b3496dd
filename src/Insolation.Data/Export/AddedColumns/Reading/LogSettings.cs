using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>Reads the setting and the coordinates of each row of a table: from its columns, or else from the lines above them.</summary>
internal sealed class LogSettings
{
    private const int MostRemembered = 16_384;

    private readonly LogTable log;
    private readonly SettingReader settings;
    private readonly CoordinateColumn? latitude, longitude;

    /// <summary>For each open field, its column and the value that stands above the table. Either may be null.</summary>
    private readonly (FieldColumn? Column, object? Stated)[] origins;

    private readonly CellMemory memory;
    private readonly Dictionary<string, RowSetting> known = [];
    private readonly object?[] cells;
    private readonly char mark;
    private RowSetting? current;

    internal LogSettings(LogTable log, SettingReader settings)
    {
        (this.log, this.settings, cells) = (log, settings, new object?[log.Map.Headers.Length]);
        mark = log.DecimalMark;
        latitude = settings.IsOpen(Fields.Latitude) ? log.Map.Latitude : null;
        longitude = settings.IsOpen(Fields.Longitude) ? log.Map.Longitude : null;
        log.Map.Check(settings.OpenFields);
        origins = Array.ConvertAll(settings.OpenFields, field => (ColumnOf(field), log.Map[field] is null ? Stated(field) : null));
        memory = new([.. origins.Where(origin => origin.Column is not null).Select(origin => origin.Column!.Index)]);

        var unused = new UnusedColumns(log.Map);
        for (int i = 0; i < origins.Length; i++)
        {
            if (origins[i].Stated is null)
                unused.Warn(settings.OpenFields[i], log.Rules);
        }

        CheckWithoutRows();
    }

    /// <summary>Sets a row's setting, latitude and longitude.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Read(RowScanner row, ref RowInput input)
    {
        if (memory.Changes(row) || current is null)
        {
            current = null;
            current = Recall(row);
        }

        input.Setting = current;
        input.Latitude = current.Latitude ?? Coordinate(latitude, row, 90);
        input.Longitude = current.Longitude ?? Coordinate(longitude, row, 180);
    }

    private FieldColumn? ColumnOf(Field field) =>
        field == Fields.Latitude || field == Fields.Longitude || (field == Fields.Place && !NeedsPlace) ? null : log.Map[field];

    private bool NeedsPlace => settings.IsOpen(Fields.Latitude) && latitude is null;

    private object? Stated(Field field)
    {
        if (log.Table.Start.HeaderLine == 1)
            return null;
        Preamble above = log.Table.Preamble;
        return field == Fields.Latitude ? above.Latitude(log.Rules)
            : field == Fields.Longitude ? above.Longitude(log.Rules)
            : field == Fields.Altitude ? above.Altitude(log.Rules)
            : field == Fields.TimeZone ? above.Zone?.Id
            : null;
    }

    /// <summary>A fault that no row has a part in is the command's, and stops it before any is read.</summary>
    private void CheckWithoutRows()
    {
        if (FaultOf([]) is { } fault && log.Table.FirstRows.All(row => FaultOf(row.Cells)?.Message == fault.Message))
            throw fault;

        InsolationException? FaultOf(object?[] row)
        {
            try
            {
                Make(row);
                return null;
            }
            catch (InsolationException error)
            {
                return error;
            }
        }
    }

    private RowSetting Recall(RowScanner row)
    {
        string key = memory.Key;
        if (known.TryGetValue(key, out RowSetting? setting))
            return setting;

        foreach ((FieldColumn? column, _) in origins)
        {
            if (column is not null)
                cells[column.Index] = row.TextOf(column.Index);
        }

        if (known.Count == MostRemembered)
            known.Clear();
        return known[key] = Make(cells);
    }

    private RowSetting Make(object?[] row)
    {
        object?[] values = new object?[origins.Length];
        for (int i = 0; i < values.Length; i++)
        {
            (FieldColumn? column, object? stated) = origins[i];
            object? value = column is null ? stated
                : column.Field == Fields.TimeZone ? log.Map.ZoneCell(row)
                : column.Value(row, log.Rules);
            values[i] = value is "" ? null : value;
        }

        RowSetting setting = settings.Read(values);
        if (setting.Latitude is null && latitude is null)
            throw SettingReader.Lacks(Fields.Latitude);
        return setting.Longitude is null && longitude is null ? throw SettingReader.Lacks(Fields.Longitude) : setting;
    }

    [MethodImpl(Jit.Inline)]
    private double Coordinate(CoordinateColumn? column, RowScanner row, double limit)
    {
        int index = column!.Column.Index;
        bool isPlain = column.IsPlain & QuickNumber.TryRead(row.Bytes, row.StartOf(index), row.EndOf(index), mark, out double degrees);
        return isPlain && Math.Abs(degrees) <= limit ? degrees : ParseCoordinate(column, row);
    }

    private double ParseCoordinate(CoordinateColumn column, RowScanner row)
    {
        foreach (int index in column.Columns)
            cells[index] = row.TextOf(index);
        return column.Read(cells, log.Rules);
    }
}
