using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats.Weather;

/// <summary>The CAMS radiation service and McClear. Each row names its period, and holds the Wh/m² that arrived in it.</summary>
internal static class Cams
{
    private const string Period = "Observation period";

    internal static WeatherTable? Read(FileHead head)
    {
        if (head.Rows.Find(row => CellText.Starts(head.TextOf(row), Period) && row.Cells.Length > 1) is not { } header)
            return null;

        string latitude = head.ValueOf("Latitude") ?? "", longitude = head.ValueOf("Longitude") ?? "";
        if (latitude.Length == 0)
            return null;

        WeatherSite site = WeatherSite.Read("", latitude, longitude, head.ValueOf("Altitude") ?? "", Zone.Utc);
        Almanac? sundial = CellText.Has(head.ValueOf("Time reference") ?? "", "solar") ? new() : null;
        WeatherColumn[] columns = [.. WeatherColumn.Of(header, WeatherColumn.UsualField, 0).Select(WithUnit), .. Aerosols(header)];
        return new(site, columns, head.RowsBelow(header), TimeOf);

        RowTime TimeOf(RowScanner row)
        {
            long[] ends = Array.ConvertAll(row[0].Split('/'), InstantOf);
            return ends.Length == 2 && ends[1] > ends[0]
                ? new(ends[0], new(Stamp.Start, ends[1] - ends[0]))
                : throw new InsolationException(DataErrorIds.InvalidTime, $"Period {Printable.Quote(row[0])} is not a start/end.");
        }

        long InstantOf(string text) => sundial?.UtcOf(CellText.YearFirst(text), site.Longitude!.Value) ?? CellText.YearFirst(text);
    }

    /// <summary>The depth at 550 nm is the sum of those of each kind of aerosol.</summary>
    private static IEnumerable<WeatherColumn> Aerosols(CsvRow header)
    {
        int[] parts = [.. Enumerable.Range(0, header.Cells.Length).Where(column => CellText.Starts(header[column], "AOD "))];
        int exponent = CellText.IndexOf(header, "alpha");
        return parts.Length == 0 ? [] : WeatherColumn.Aerosols(
            row => parts.Sum(column => CellText.Measurement(row[column], header[column])),
            row => CellText.Measurement(row[exponent], "alpha"));
    }

    private static WeatherColumn WithUnit(WeatherColumn column) => column.Name.ToLowerInvariant() switch
    {
        "tcwv" => column with { Field = Fields.PrecipitableWater, Unit = "kg/m2" },
        "tco3" => column with { Field = Fields.Ozone, Unit = "DU" },
        _ when column.Unit.Length > 0 || Plausibility.Conditions.Contains(column.Field) => column,
        _ => column with { Unit = "Wh/m2" },
    };
}
