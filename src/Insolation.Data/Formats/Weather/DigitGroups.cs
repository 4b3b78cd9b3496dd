using System.Text.RegularExpressions;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>Takes out the marks with which a spreadsheet groups thousands, so that 1,000 never passes for 1.</summary>
/// <param name="firstRows">They show the decimal mark. It is a point, as published, unless most have a comma.</param>
internal sealed class DigitGroups(List<CsvRow> firstRows)
{
    private readonly char groupMark = CountDecimals(firstRows, ',') > CountDecimals(firstRows, '.') ? '.' : ',';

    private Regex Grouped => field ??= new($"^[-−]?[1-9][0-9]{{0,2}}(?:[{groupMark}][0-9]{{3}})+(?:[^0-9{groupMark}][0-9]+)?$");

    internal CsvRow Remove(CsvRow row)
    {
        for (int i = 0; i < row.Cells.Length; i++)
        {
            string cell = row.Cells[i];
            if (cell.IndexOf(groupMark) > 0 && char.IsDigit(cell[cell.Length - 1]) && Grouped.IsMatch(cell))
                row.Cells[i] = cell.Replace(groupMark.ToString(), "");
        }

        return row;
    }

    /// <summary>How many numbers have the mark where it cannot be grouping thousands.</summary>
    private static int CountDecimals(List<CsvRow> rows, char mark) => rows.Sum(row => row.Cells.Count(cell =>
        cell.IndexOf(mark) is > 0 and int at && (cell.Length - at != 4 || cell[0] == '0') && CellText.TryNumber(cell, out _)));
}
