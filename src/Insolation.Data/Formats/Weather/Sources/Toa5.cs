using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>The four lines above a Campbell logger's table: the station, the columns' names, their units and their processing.</summary>
/// <remarks>The logger's program names the columns, so the table itself is read like any other.</remarks>
internal sealed record Toa5(CsvRow Station, CsvRow Names, CsvRow Units, CsvRow Processing, char Delimiter)
{
    /// <summary>The table below the four lines, with each unit beside its name.</summary>
    internal TableStart Start =>
        new(0, [.. Names.Cells.Select(WithUnit)], new[] { Names, Units, Processing }.Max(row => row.Line) + 1) { HeaderLine = Names.Line };

    /// <summary>The header of a file that has one, or null.</summary>
    internal static Toa5? Read(FileHead head)
    {
        int station = head.IndexOf(row => row[0] == "TOA5");
        if (station < 0)
            return null;

        // A line of units or of processing that is all empty is not among the rows.
        CsvRow[] lines = [.. head.Rows.Skip(station + 1).Take(3).TakeWhile(row => !char.IsDigit(row[0].FirstOrDefault()))];
        return lines.Length > 0 && Array.TrueForAll(lines, line => line.Cells.Length > 0)
            ? new(head[station], Line(0), Line(1), Line(2), head.Delimiter)
            : throw FileHead.CutShort("TOA5", "whole header");

        CsvRow Line(int index) => index < lines.Length ? lines[index] : head[-1];
    }

    /// <summary>Adds the names that Campbell's Short Cut gives a pyranometer, a thermometer and a barometer.</summary>
    internal ColumnChoices WithUsualColumns(ColumnChoices choices)
    {
        (Field Field, string[] Starts)[] usual =
            [(Fields.GHI, ["SlrW", "SlrkW", "SlrFD"]), (Fields.Temperature, ["AirT"]), (Fields.Pressure, ["BP_"])];
        foreach ((Field field, string[] starts) in usual)
        {
            int[] found = [.. Enumerable.Range(0, Names.Cells.Length)
                .Where(column => Processing[column] is "Avg" or "Smp" or "" && starts.Any(start => CellText.Starts(Names[column], start)))];
            if (found.Length > 0)
                choices = choices.WithDefault(field, WithUnit(Names[found[0]], found[0]));
        }

        return choices;
    }

    /// <summary>A mean or a total is of the step that ends at its stamp. A sample is an instant.</summary>
    /// <param name="light">The column of the light, which decides, or −1.</param>
    /// <param name="rows">The first rows. A step must show twice, since the header does not give it and one gap may be an outage.</param>
    /// <param name="labelOf">Reads a row's time.</param>
    internal Interval? IntervalOf(int light, CsvRow[] rows, Func<CsvRow, long> labelOf)
    {
        string[] processing = light >= 0 ? [Processing[light]] : Processing.Cells;
        bool isOverSpan = Array.Exists(processing, kind => kind is "Avg" or "Tot");
        return isOverSpan && rows.Length > 2 && CellText.StepOf(rows, labelOf) is { } step ? new(Stamp.End, step) : null;
    }

    private string WithUnit(string name, int column) => Units[column] is "" or "TS" or "RN" ? name : $"{name} ({Units[column]})";
}
