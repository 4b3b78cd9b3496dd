using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Geometry;
using Insolation.Orbits;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>The four lines above a Campbell logger's table: the station, the columns' names, their units and their processing.</summary>
/// <remarks>The logger's program names the columns, so the table itself is read like any other.</remarks>
internal sealed record Toa5(CsvRow Station, CsvRow Names, CsvRow Units, CsvRow Processing)
{
    /// <summary>In hPa. The pressure at sea level is seldom further below its mean.</summary>
    private const double WidestWeather = 30;

    internal static WeatherTable? Read(FileHead head)
    {
        int station = head.IndexOf(row => row[0] == "TOA5");
        if (station < 0)
            return null;

        // A line of units or of processing that is all empty is not among the rows.
        CsvRow[] lines = [.. head.Rows.Skip(station + 1).Take(3).TakeWhile(row => !char.IsDigit(row[0].FirstOrDefault()))];
        return lines.Length > 0 && Array.TrueForAll(lines, line => line.Cells.Length > 0)
            ? new Toa5(head[station], Line(0), Line(1), Line(2)).TableIn(head, lines[lines.Length - 1].Line + 1)
            : throw FileHead.CutShort("TOA5", "whole header");

        CsvRow Line(int index) => index < lines.Length ? lines[index] : head[-1];
    }

    private WeatherTable TableIn(FileHead head, int firstLine)
    {
        TableStart start = new(0, [.. Names.Cells.Select(WithUnit)], firstLine) { HeaderLine = Names.Line };
        CsvTable table = new(head.File, head.Dialect.Delimiter.ToString(), _ => start, "", head.Rules);
        WeatherTable plain = PlainTable.Read(table, head.Request with { Columns = WithUsualColumns(head.Request.Columns) }, Names.Cells);
        (Interval? interval, string? station) = (IntervalOf(plain), Station[1].Length > 0 ? Station[1] : null);
        return plain with
        {
            Columns = [.. plain.Columns.Select(column => AtStation(column, plain.Body, head))],
            Site = plain.Site with { Name = station },
            SiteOf = plain.SiteOf is null ? null : row => plain.SiteOf(row) with { Name = station },
            TimeOf = row => plain.TimeOf(row) with { Interval = interval, HasWrittenEnds = false },
        };
    }

    /// <summary>Adds the names that Campbell's Short Cut gives a pyranometer, a thermometer and a barometer.</summary>
    private ColumnChoices WithUsualColumns(ColumnChoices choices)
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

        // A table of long steps often has the light only as its total.
        int total =
            Array.FindIndex(Names.Cells, name => name is "SlrMJ_Tot" or "SlrkJ_Tot" or "SlrTF_Tot" or "SlrTF_MJ_Tot" or "SlrTF_kJ_Tot");
        return total < 0 ? choices : choices.WithDefault(Fields.GHI, WithUnit(Names[total], total));
    }

    /// <summary>
    /// Takes back the reduction to sea level that Short Cut adds to a barometer's reading: that of the standard atmosphere.
    /// </summary>
    /// <remarks>A program may leave it out, which shows where the first readings are nearer to what the altitude has.</remarks>
    private static WeatherColumn AtStation(WeatherColumn column, TableRows rows, FileHead head)
    {
        if (column.Field != Fields.Pressure || !CellText.Starts(column.Name, "BP"))
            return column;

        Unit unit = head.Request.Columns.UnitOf(Fields.Pressure) ?? column.UnitAs(Fields.Pressure);
        double reduction = Air.SeaLevelPressure - Air.At(Orbit.Earth, head.Request.Altitude ?? 0, null, null).Pressure;
        double first = rows.Sample(50, row => unit.Convert(Cells.Number(row[column.Index]) ?? 0)).Find(pressure => pressure > 0);
        if (first < Air.SeaLevelPressure - Math.Max(reduction / 2, WidestWeather))
            return column;

        head.Rules.Note($"{Printable.Quote(column.Name)} is taken to be reduced to sea level. -Altitude brings it back to the station.");
        return column with { Compute = row => column.NumberIn(row) - reduction / unit.Scale };
    }

    /// <summary>A mean or a total is of the step that ends at its stamp. A sample is an instant.</summary>
    /// <remarks>The light's column decides. A step must show twice, since the header lacks it and one gap may be an outage.</remarks>
    private Interval? IntervalOf(WeatherTable table)
    {
        string[] processing = table.Map!.IndexOf(Fields.GHI) is >= 0 and int light ? [Processing[light]] : Processing.Cells;
        bool isOverSpan = Array.Exists(processing, kind => kind is "Avg" or "Tot") && table.Body.Each().Skip(2).Any();
        return isOverSpan && CellText.StepOf(table.Body, row => table.TimeOf(row).Label) is { } step ? new(Stamp.End, step) : null;
    }

    private string WithUnit(string name, int column) => Units[column] is "" or "TS" or "RN" ? name : $"{name} ({Units[column]})";
}
