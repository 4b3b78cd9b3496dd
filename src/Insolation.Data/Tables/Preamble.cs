using System.Text.RegularExpressions;
using Insolation.Data.Columns;
using Insolation.Time;

namespace Insolation.Data.Tables;

/// <summary>What the lines above a table say of its site: as "# latitude: 40.53", or as a row of names over one row of values.</summary>
internal sealed class Preamble
{
    private const int MostColumns = 500, LongestLine = 1000;
    private const string NextName = @"\p{L}[\p{L} _]{1,40}(?:[(\[][^)\]]{0,40}[)\]])? ?[:=]";

    private static readonly Field?[] OfSite = [Fields.Name, Fields.Latitude, Fields.Longitude, Fields.Altitude, Fields.TimeZone];

    /// <summary>A name, then a colon or an equals sign, then a value that runs to the next such name or the end.</summary>
    private static readonly Regex Entry = new(
        @"(?<name>\p{L}[\p{L} _/-]{0,40}?(?: ?[(\[][^)\]]{0,40}[)\]])?)\s{0,9}[:=][\s,;|""]{0,40}" +
        $@"(?![\s,;|""]|{NextName})(?<value>.{{1,200}}?)(?=[\s,;|""]{{1,40}}(?:$|{NextName})|$)");

    private readonly List<string> names = [], values = [];
    private readonly HashSet<Field> given = [];
    private readonly ColumnMap map;

    /// <param name="rows">All that stand above the header.</param>
    internal Preamble(IReadOnlyList<CsvRow> rows)
    {
        Rows = rows;
        for (int i = 0; i < rows.Count; i++)
        {
            if (!IsHeader(rows[i]))
                AddEntries(rows[i]);
            else if (i + 1 < rows.Count && IsSiteBelow(rows[i], rows[i + 1]) && !(i + 2 < rows.Count && IsSiteBelow(rows[i], rows[i + 2])))
                AddColumns(rows[i], rows[++i]);
        }

        map = new([.. names], [Row]);
    }

    internal IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>Whether it gives both coordinates.</summary>
    internal bool HasSite => map.Latitude is not null && map.Longitude is not null;

    internal string? Name => Cells.Text(Row, map.IndexOf(Fields.Name)) is var name && !Cells.IsMissing(name) ? name : null;

    /// <summary>The zone, in which a bare number is hours. A name that is not known, such as PST, gives none.</summary>
    private Zone? Zone => ZoneText.Find(Cells.AsOffset(Cells.Text(Row, map.IndexOf(Fields.TimeZone)))!);

    private object?[] Row => [.. values];

    /// <summary>Whether a row gives a value for a name, as in "Latitude: 45" or "Lat (deg N):,39.7", and so is no header.</summary>
    internal static bool IsEntry(CsvRow row)
    {
        string[] cells = Array.FindAll(row.Cells, cell => cell.Length > 0);
        return (cells.Length == 2 && IsCoordinate(cells[1])) || Array.Exists(cells, GivesLatitude);

        static bool GivesLatitude(string cell) =>
            cell.IndexOfAny([':', '=']) >= 0 && Regex.IsMatch(cell, @"(?i)\blat(?:itude)?\b.{0,60}?[:=]\s*[-+−]?[0-9]");
    }

    /// <summary>The zone of a table's times: in an entry, or in prose such as "time in UTC" or "All times are UTC+1".</summary>
    internal Zone? ZoneOf(ColumnMap table)
    {
        if (Rows.Count == 0 || table.Time.ClockColumns.Concat(table.Time.Columns).DefaultIfEmpty(-1).First() is not (>= 0 and int column))
            return Zone;

        ColumnHeader header = table.Headers[column];
        string text = string.Join("\n", Rows.Select(row => row.Text).Where(line => line.Length <= LongestLine));
        return (header.Text.Length > 0 ? Stated(Regex.Escape(header.Text)) : null) ?? Zone
            ?? (header.Has("local") ? null : Stated(@"(?:dates? and )?time ?(?:s|stamps?|standard|reference|base|system)?"));

        Zone? Stated(string name) => ZoneText.Find(Regex.Match(text,
                $@"(?i)(?<![\w-])(?<!(?:local|export|creation|created|start|end|download) ){name}(?: (?:are|is|given|reported|in))*" +
                @"[ :=(,;""]+(?<zone>(?:UTC|GMT)(?: ?[+-] ?[0-9]{1,2}(?::?[0-9]{2})?)?\b|[A-Z][a-z]+/[A-Za-z_/-]+)")
            .Groups["zone"].Value.Replace(" ", ""));
    }

    internal double? Latitude(TextRules rules) => Read(() => map.Latitude?.Read(Row, rules), Fields.Latitude);

    internal double? Longitude(TextRules rules) => Read(() => map.Longitude?.Read(Row, rules), Fields.Longitude);

    internal double? Altitude(TextRules rules) => Read(() => map.Number(Fields.Altitude, Row, rules), Fields.Altitude);

    private static bool IsCoordinate(string cell) => Cells.Number(cell) is >= -360 and <= 360;

    private static int LatitudeIn(CsvRow row) => Array.FindIndex(row.Cells, cell => new ColumnHeader(cell).Field == Fields.Latitude);

    private static bool IsHeader(CsvRow row) =>
        row.Cells.Length is > 1 and < MostColumns && !IsEntry(row) && !row.Cells.Any(IsCoordinate) && LatitudeIn(row) >= 0;

    private static bool IsSiteBelow(CsvRow header, CsvRow row) =>
        row.Cells.Length == header.Cells.Length && IsCoordinate(row[LatitudeIn(header)]);

    private double? Read(Func<double?> read, Field field)
    {
        if (map[field] is { IsUnderstood: false } odd)
        {
            throw new InsolationException(DataErrorIds.InvalidHeader,
                $"Above the table, {Printable.Quote(odd.Header.Text)} has a unit or a note that is not understood. " +
                $"Name it {field.Name} if it can be read as it is.");
        }

        return Try.At("Above the table", read);
    }

    private void AddColumns(CsvRow header, CsvRow below)
    {
        for (int column = 0; column < header.Cells.Length; column++)
            Add(header[column], below[column]);
    }

    private void AddEntries(CsvRow row)
    {
        string[] cells = Array.FindAll(row.Cells, cell => cell.Length > 0);
        if (cells.Length == 2 && cells[0].TrimEnd(':', '=').IndexOfAny([':', '=']) < 0)
        {
            Add(cells[0].TrimEnd(':', '='), cells[1]);
        }
        else if (row.Text.Length <= LongestLine)
        {
            foreach (Match entry in Entry.Matches(row.Text))
                Add(entry.Groups["name"].Value, entry.Groups["value"].Value.Trim(' ', '"'));
        }
    }

    /// <summary>Keeps the first value for each of the site's fields. A pair, as in "Lat, Lon: 39.7, -105.2", is no one field's.</summary>
    private void Add(string name, string value)
    {
        var header = new ColumnHeader(name.TrimStart('#', ';', '%', '/', ' '));
        bool isPair = header.Field != Fields.Name && (value.Contains(", ") || value.Contains(",-"));
        if (OfSite.Contains(header.Field) && !Cells.IsMissing(value) && !isPair && given.Add(header.Field!))
        {
            names.Add(header.Text);
            values.Add(value);
        }
    }
}
