using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>Reads the measured light of each row of a table, in W/m².</summary>
internal sealed class LogLight
{
    internal static readonly Field[] Parts = [Fields.GHI, Fields.DNI, Fields.DHI];

    private readonly FieldColumn? global, direct, diffuse;
    private readonly TextRules rules;
    private readonly object?[] cells;

    internal LogLight(LogTable log)
    {
        ColumnMap map = log.Map;
        map.Check(Parts);
        (global, direct, diffuse) = (map[Fields.GHI], map[Fields.DNI], map[Fields.DHI]);
        (rules, cells) = (log.Rules, new object?[map.Headers.Length]);
        if (!IsIn(map))
        {
            throw new InsolationException(ErrorIds.MissingValue,
                "-Measured needs a column of GHI, or of both DNI and DHI. Name it, as in -Column @{ GHI = 'pyranometer' }.");
        }
    }

    /// <summary>Whether a table has enough measured to give the light on a surface.</summary>
    internal static bool IsIn(ColumnMap map) => map[Fields.GHI] is not null || (map[Fields.DNI] is not null && map[Fields.DHI] is not null);

    /// <summary>Sets the light of a row whose span is known.</summary>
    internal void Read(RowScanner row, ref RowInput input)
    {
        double hours = (double)input.Span.Length / TimeSpan.TicksPerHour;
        (input.Ghi, input.Dni, input.Dhi) = (Flux(global, row, hours), Flux(direct, row, hours), Flux(diffuse, row, hours));
    }

    private double Flux(FieldColumn? column, RowScanner row, double hours)
    {
        if (column is null || Number(column, row) is not { } number)
            return double.NaN;
        return !column.Unit.IsEnergy ? number : hours > 0 ? number / hours : throw new InsolationException(ErrorIds.MissingValue,
            $"The column {Printable.Quote(column.Header.Text)} holds energy, which needs a span of time. Give -Interval and -Stamp.");
    }

    /// <summary>While the decimal mark is in doubt, 1,234 is too, and only whole numbers take the quick way.</summary>
    private double? Number(FieldColumn column, RowScanner row)
    {
        int index = column.Index;
        if (QuickNumber.TryRead(row.Bytes, row.StartOf(index), row.EndOf(index), rules.DecimalMark?[0] ?? '\n', out double written))
            return column.Convert(written, rules);
        cells[index] = row.TextOf(index);
        return column.Number(cells, rules);
    }
}
