using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>SolarAnywhere, in its own layout or that of TMY3. The first line has the site, the step and which end is stamped.</summary>
internal static class SolarAnywhere
{
    private const string Method = "Averaging Method:", Resolution = "Time Resolution:";

    internal static WeatherTable? Read(FileHead head)
    {
        CsvRow? own = head.Rows.Find(row => CellText.Starts(row[0], "ObservationTime(LST)"));
        Tmy3? tmy3 = own is null ? Tmy3.LayoutIn(head) : null;
        CsvRow header = own ?? tmy3?.Header ?? head[-1], site = head[head.Rows.IndexOf(header) - 1];
        if (!Tmy3.IsSite(site) || (own is null && !CellText.Has(site.Text, Method)))
            return null;

        TableRows rows = head.RowsBelow(header);
        Func<RowScanner, long> labelOf = tmy3 is not null ? tmy3.LabelOf : row => CellText.Slashed(row[0]);
        long step = Setting(site, Resolution) is { } stated
            ? Duration.ReadPositive(stated, "The header's time resolution").Ticks
            : CellText.StepOf(rows, labelOf) ?? TicksPerHour;
        Interval interval = new(StampOf(Setting(site, Method) ?? "End"), step);
        return new(Tmy3.SiteOf(site), tmy3?.Columns ?? ColumnsOf(header), rows, row => new(labelOf(row), interval));
    }

    /// <summary>A value from "Type: Timeseries / Time Resolution: 5 minutes / ...", or null.</summary>
    private static string? Setting(CsvRow site, string label) =>
        site.Cells.SelectMany(cell => cell.Split('/')).Select(part => part.Trim()).FirstOrDefault(part => CellText.Starts(part, label))
            ?.Substring(label.Length).Trim();

    private static Stamp StampOf(string method) => method.Split(' ')[0].ToUpperInvariant() switch
    {
        "END" => Stamp.End,
        "START" or "BEGINNING" => Stamp.Start,
        "MIDDLE" or "CENTER" => Stamp.Middle,
        _ => throw new InsolationException(DataErrorIds.InvalidHeader,
            $"The averaging method {Printable.Quote(method)} is not known. Write Start, Middle or End of Period in the first line."),
    };

    /// <summary>Here the unit of a flux follows the brackets, as in "Direct Normal Irradiance (DNI) W/m2".</summary>
    private static WeatherColumn[] ColumnsOf(CsvRow header) =>
    [
        .. WeatherColumn.Of(header, WeatherColumn.UsualField, 0, CellText.IndexOf(header, "ObservationTime(GMT)")).Select(column =>
            column.Unit.Contains(")") ? column with { Unit = column.Unit.Substring(column.Unit.IndexOf(')') + 1) } : column),
    ];
}
