using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>NOAA's SURFRAD daily files. Each mean ends at its stamp, in UTC, and is followed by a flag that is 1 if it is bad.</summary>
internal static class Surfrad
{
    private const int FirstMeasurement = 8, BadFlag = 1;

    private static readonly string[] Measurements =
    [
        "dw_solar", "uw_solar", "direct_n", "diffuse", "dw_ir", "dw_casetemp", "dw_dometemp", "uw_ir", "uw_casetemp", "uw_dometemp",
        "uvb", "par", "netsolar", "netir", "totalnet", "temp", "rh", "windspd", "winddir", "pressure",
    ];

    internal static WeatherTable? Read(FileHead anyHead)
    {
        int index = anyHead.IndexOf(row => row.Text.Contains(" m ") && row.Text.Contains(" version "));
        if (index < 1)
            return null;

        FileHead head = anyHead.PartedBy(' ');
        CsvRow place = head[index];
        int width = FirstMeasurement + 2 * Measurements.Length;

        // SOLRAD's files have a zone in this line, and other columns.
        if (place[3] != "m" || place[4] != "version")
            return null;

        // All the stations are west of Greenwich, which some files mark with a minus and some do not.
        WeatherSite site = WeatherSite.Read(head[index - 1].Text.Trim(), place[0], "-" + place[1].TrimStart('-'), place[2], Zone.Utc);
        TableRows rows = head.RowsBelow(place);

        // The means were of three minutes until 2009.
        Interval interval = new(Stamp.End, CellText.StepOf(rows, LabelOf) == 3 * TicksPerMinute ? 3 * TicksPerMinute : TicksPerMinute);
        WeatherColumn[] columns = [new("zen", FirstMeasurement - 1), .. Measurements.SelectMany(WithFlag)];
        return new(site, columns, rows, row => new(LabelOf(row), interval)) { Width = width, HasNames = false };
    }

    private static long LabelOf(RowScanner row) => CellText.Date(row[0], row[2], row[3]) + CellText.Clock(row[4], row[5]);

    private static WeatherColumn[] WithFlag(string name, int order)
    {
        int index = FirstMeasurement + 2 * order;
        return [new(name, index, WeatherColumn.UsualField(name)) { Compute = Read }, new(name + "_flag", index + 1)];

        double? Read(RowScanner row) =>
            CellText.Number(row[index + 1], "A flag") == BadFlag ? null : CellText.Measurement(row[index], name);
    }
}
