using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;

namespace Insolation.Data.Formats;

/// <summary>Reads a table of places, or of places and times, into rows that every cmdlet takes.</summary>
internal sealed class SiteFile
{
    internal const string Delimiters = "\t;,|", TypeName = "Insolation.SolarSite";
    internal const string Lack = "No header has a Latitude column. Name the columns Latitude and Longitude (or Lat and Lon), and give -Delimiter if it is not a comma, a semicolon or a tab.";

    private static readonly string[] Leading = ["Name", "Latitude", "Longitude", "Altitude", "TimeZone", "Time"];

    private readonly CsvTable table;
    private readonly TimeColumns times;
    private readonly OtherColumns others;
    private readonly CoordinateColumn latitude, longitude;
    private readonly int name, altitude, zone;
    private readonly int[] undatedWhens;
    private readonly string[] names;
    private readonly HeaderWords.Unit altitudeUnit;

    /// <summary>Whether the rows are this module's own, in which empty text stands for null.</summary>
    private readonly bool isOwn;

    /// <summary>Whether the table starts with the columns that this class gives.</summary>
    private readonly bool isCopy;

    /// <summary>Finds the columns, and goes through the rows once to learn how they are written.</summary>
    internal SiteFile(CsvTable table)
    {
        this.table = table;
        ColumnHeader[] headings = table.Headers;
        bool hasSunAngles = Array.Exists(headings, heading => heading.Field is null && (heading.Stem.Contains("azimuth") || heading.Stem.Contains("zenith")));
        name = table.ColumnOf(Fields.Name, _ => true);
        latitude = new(table, Fields.Latitude, CoordinateText.Latitude);
        longitude = new(table, Fields.Longitude, CoordinateText.Longitude);
        altitude = table.ColumnOf(Fields.Altitude, column => !hasSunAngles && HeaderWords.UnitOf(headings[column]) is not null);
        zone = table.ColumnOf(Fields.TimeZone, column => table.Rows().Take(20).Any(row => IsZone(row[column])));
        times = new(table);
        isOwn = IsOwn(headings);
        isCopy = headings.Take(Leading.Length).Select(heading => heading.Text).SequenceEqual(Leading);
        undatedWhens = [.. Fields.Whens.Skip(2).Select(field => Array.FindIndex(headings, heading => heading.Field == field))];
        altitudeUnit = altitude < 0 ? default : table.UnitOf(altitude);

        var conventions = new ColumnConventions();
        others = new(table, times, isOwn);
        foreach (ColumnHeader heading in headings.Where((_, column) => column == times.Time || column == times.Date))
            conventions.SeeHeader(heading.Text);
        foreach (CsvRow row in table.Rows().Where(table.Fits))
        {
            conventions.SeeNumber(row[latitude.Index], mayBeGrouped: false);
            conventions.SeeNumber(row[longitude.Index], mayBeGrouped: false);
            conventions.SeeNumber(row[altitude], mayBeGrouped: true);
            times.See(row, conventions);
            others.See(row, conventions);
        }

        conventions.Settle(table.Rules);
        others.Settle([name >= 0 && headings[name].IsGuess ? -1 : name, .. latitude.Columns, .. longitude.Columns, altitude, zone, times.Time, times.DateIsTime ? times.Date : -1], Leading);
        names = [.. Leading, .. others.Names];
    }

    /// <summary>The header is the last row to name a latitude before a row that holds one, since a title may have the word too.</summary>
    internal static TableStart? Find(List<CsvRow> rows)
    {
        TableStart? found = null;
        for (int i = 0, column = -1; i < rows.Count && !(found is not null && IsLatitude(rows[i][column])); i++)
        {
            if (!Array.Exists(rows[i].Cells, cell => cell.IndexOf("lat", StringComparison.OrdinalIgnoreCase) >= 0 || cell == "Kyear"))
                continue;
            ColumnHeader[] headings = Array.ConvertAll(rows[i].Cells, cell => new ColumnHeader(cell));
            int named = Array.FindIndex(headings, heading => heading.Field == Fields.Latitude), score = headings.Count(heading => heading.Field is not null);
            if ((named < 0 && !IsOwn(headings)) || score < found?.Score)
                continue;

            string[] header = rows[i].Cells;
            if (i + 1 < rows.Count && WithUnits(headings, rows[i + 1], named) is { } withUnits)
                (header, i) = (withUnits, i + 1);
            (found, column) = (new(score, header, rows[i].Line + rows[i].Text.Count(c => c == '\n') + 1), named);
        }

        return found;

        static bool IsLatitude(string cell) => cell.Length > 0 && (char.IsDigit(cell[0]) || NumberText.TryPlain(InputValue.Tidy(cell), out _));
    }

    internal TableRecord Read(CsvRow row)
    {
        double? north = latitude.Index < 0 || (isOwn && !others.HasContent(latitude.Index)) ? null : latitude.Read(row);
        double? east = IsAbsent(longitude.Index) || (isOwn && row[longitude.Index].Length == 0) ? null : longitude.Read(row);
        double? height = OtherColumns.IsMissing(row[altitude]) ? null : ReadAltitude(row[altitude]);
        Zone? rowZone = row[zone].Length == 0 ? null : ReadZone(row[zone]);

        // An empty zone stays empty text, which the cmdlets refuse to take for the machine's zone.
        object?[] values = [row[name].Length > 0 ? row[name] : null, north, east, height, rowZone?.Id ?? (IsAbsent(zone) || isOwn ? null : ""), ReadTime(row, rowZone)];
        bool mayLackDate = values[5] is not null || HasUndatedWhen(row);
        return new(names, [.. values, .. others.Read(row, mayLackDate)]);
    }

    private static bool IsOwn(ColumnHeader[] headings) => Array.Exists(headings, heading => heading.Field == Fields.Orbit) && Array.Exists(headings, heading => heading.Field == Fields.Kyear);

    /// <summary>The header with the units that loggers put in a row of their own, or null if the row below is not that.</summary>
    private static string[]? WithUnits(ColumnHeader[] header, CsvRow below, int latitude)
    {
        ColumnHeader[] joined = [.. header.Select((heading, column) => heading.Field is not null && heading.Field != Fields.Name && heading.Field != Fields.TimeZone && !OtherColumns.IsMissing(below[column])
            ? new ColumnHeader($"{heading.Text} ({below[column].Trim('(', ')', '[', ']')})")
            : heading)];
        int[] changed = [.. Enumerable.Range(0, header.Length).Where(column => joined[column] != header[column])];
        return !below[latitude].Any(char.IsDigit) && changed.All(column => below[column].Any(c => char.IsLetter(c) || c is '°' or '%') && !char.IsDigit(below[column][0]))
            && (changed.Any(column => joined[column].Field is not null && HeaderWords.UnitOf(joined[column]) is not null) || (below[latitude] == "-" && below.Cells.All(OtherColumns.IsMissing)))
            ? Array.ConvertAll(joined, heading => heading.Text)
            : null;
    }

    private static bool IsZone(string cell)
    {
        try
        {
            return ZoneText.Read(cell) is not null;
        }
        catch (InsolationException)
        {
            return false;
        }
    }

    /// <summary>Whether a column is not there, or is all that a saved copy of these rows has left of one that was not.</summary>
    private bool IsAbsent(int column) => column < 0 || (isCopy && !others.HasContent(column));

    private double ReadAltitude(string cell)
    {
        (string unit, string symbol) = altitudeUnit.Scale switch { 1 => ("metres", "m"), 1000 => ("kilometres", "km"), _ => ("feet", "ft") };
        return Bounds.Altitude.Check(altitudeUnit.Convert(NumberText.ReadLarge(cell, "Altitude", unit, symbol, table.Rules)));
    }

    /// <summary>Under a heading that says it is an offset, a bare number is hours.</summary>
    private Zone ReadZone(string cell) => ZoneText.Read(
        table.Headers[zone].Stem.Contains("offset") && NumberText.TryPlain(InputValue.Tidy(cell), out double hours) && Math.Abs(hours) <= 14 ? TimeSpan.FromHours(hours) : cell);

    /// <summary>An instant where the file fixes one, and otherwise a wall clock, for the zone that a later cmdlet is given.</summary>
    private object? ReadTime(CsvRow row, Zone? rowZone)
    {
        bool otherWhen = HasUndatedWhen(row) || (row[times.Date].Length > 0 && !times.IsSplit);
        if (!times.HasClock || (times.Time >= 0 && IsAbsent(times.Time)) || (otherWhen && row[times.Time >= 0 ? times.Time : times.Date].Length == 0 && !times.HasMonths))
            return null;

        WrittenTime time = times.Read(row);
        Zone? clocks = time.Offset is { } offset ? new(new TimeSpan(offset)) : times.Zone ?? rowZone;
        long ticks = time.CheckedInstantIn(clocks ?? Zone.Utc, "Time", table.Rules);
        return clocks is null ? new DateTime(ticks) : (object)(rowZone ?? clocks).At(ticks);
    }

    private bool HasUndatedWhen(CsvRow row) => Array.Exists(undatedWhens, column => !OtherColumns.IsMissing(row[column]));
}
