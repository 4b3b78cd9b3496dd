using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Horizons;

/// <summary>The form that PVGIS 5 takes: elevations alone, at equal steps clockwise from north, down a column or along one line.</summary>
internal static class PvgisUpload
{
    internal static HorizonPoints? FromTable(HorizonTable table, Action<string> warn)
    {
        List<CsvRow> rows = table.Rows;
        if (table.Header is { } header && HorizonColumns.Find(header.Cells) is not null)
            return null;
        if (rows.Count == 1)
            return rows[0].Cells.Length == 2 ? null : Spread([.. rows[0].Cells.Select(cell => (cell, rows[0].Line))]);

        bool isOneColumn = rows.TrueForAll(row => row.Cells.Length <= 1);
        if (!isOneColumn && !HasDecimalCommas(table))
            return null;
        if (360 % rows.Count != 0 && rows[rows.Count - 1].Line - rows[0].Line >= rows.Count)
            warn($"Empty lines were skipped, and the {rows.Count} elevations were spread round the sky. A missing one turns the others.");
        return Spread(rows.ConvertAll(row => (row.Cells.Length == 1 ? row[0] : row.Text, row.Line)));
    }

    /// <summary>Whether lines such as 12,5 are elevations. As pairs, their azimuths would pass 90 or at least run one way.</summary>
    private static bool HasDecimalCommas(HorizonTable table)
    {
        if (table.Delimiter != ',')
            return false;
        List<double> values = [];
        foreach (CsvRow row in table.Rows)
        {
            if (!NumberText.TryPlain(row.Text.Trim(), out double value) || Math.Abs(value) > 90)
                return false;
            values.Add(Math.Truncate(value));
        }

        int[] steps = [.. values.Zip(values.Skip(1), (before, after) => Math.Sign(after - before))];
        return !Array.TrueForAll(steps, step => step > 0) && !Array.TrueForAll(steps, step => step < 0);
    }

    private static HorizonPoints Spread(List<(string Cell, int Line)> cells) =>
        new HorizonPoints("PVGIS upload") { Implied = AzimuthOrigin.North }.Spread(cells);
}
