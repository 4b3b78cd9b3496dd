using System.Text.RegularExpressions;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Horizons;

/// <summary>A result of Get-SolarHorizon as Export-Csv saves it: one row, whose Horizon has the elevations at equal steps.</summary>
internal static class SavedHorizon
{
    private const string Column = "Horizon";

    internal static HorizonPoints? FromCsv(TextFile file, List<(int Number, string Text)> lines)
    {
        // Windows PowerShell writes a line with the type's name first.
        Match header = Regex.Match(string.Join("\n", lines.Take(2).Select(line => line.Text)), "\\bPointCount\"?([,;\t|])");
        if (!header.Success)
            return null;

        List<CsvRow> rows = [.. file.Rows(header.Groups[1].Value[0]).SkipWhile(row => !row.Cells.Contains("PointCount"))];
        if (rows.Count < 2 || Array.IndexOf(rows[0].Cells, Column) is not (>= 0 and int column))
            throw HorizonPoints.Invalid($"The file lacks the horizon's points. Save $horizon.GetPoints() with Export-Csv.");
        if (rows.Count > 2)
        {
            throw HorizonPoints.Invalid(
                $"The file has {rows.Count - 1} sites, each with its {Column}. Pipe them from Import-Csv into the cmdlet.");
        }

        string[] cells = rows[1][column].Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (cells.Length != 360)
            throw HorizonPoints.Invalid($"Its {Column} has {cells.Length} elevations in place of 360. Save it again.");

        return new HorizonPoints("Site") { Stated = AzimuthOrigin.North }.Spread([.. cells.Select(cell => (cell, rows[1].Line))]);
    }
}
