using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Time;
using static System.TimeSpan;

namespace Insolation.Data.Formats.Weather;

/// <summary>NREL's third typical year (Wilcox and Marion 2008). Each hour ends at its stamp, in the header's standard time.</summary>
/// <param name="Header">The row of names, in any order and spelling.</param>
/// <param name="Date">The column of the date.</param>
/// <param name="Time">That of the time of day.</param>
internal sealed record Tmy3(CsvRow Header, int Date, int Time)
{
    /// <summary>The letters with which the names of those two start. A bare Date or Time will do too.</summary>
    private const string MonthFirst = "datemmddyyyy", DayFirst = "dateddmmyyyy", YearFirst = "dateyyyymmdd", Clock = "timehhmm";

    private readonly bool isDayFirst = IsNamed(Header[Date], DayFirst);

    internal WeatherColumn[] Columns => [.. WeatherColumn.Of(Header, WeatherColumn.UsualField, Date, Time).Select(column =>
        column with { IsText = CellText.Has(column.Name, "source") || CellText.Has(column.Name, "METAR") })];

    internal static WeatherTable? Read(FileHead head)
    {
        if (LayoutIn(head) is not { } layout)
            return null;

        // People delete the line of the site, or shorten the names, but the hours still end at their stamps.
        CsvRow? site = head.Rows.TakeWhile(row => row.Line < layout.Header.Line).LastOrDefault(IsSite);
        bool hasOwnForms = IsNamed(layout.Header[layout.Date], MonthFirst) && IsNamed(layout.Header[layout.Time], Clock);
        bool hasEtr = Array.Exists(layout.Header.Cells, name => CellText.Starts(name, "ETR"));
        bool hasOwnSite = site is { Width: 7 } && site[2].Length == 2 && site[2].All(char.IsLetter);
        if (site is null ? !(hasOwnForms && hasEtr) : !(hasOwnForms || hasEtr || hasOwnSite))
            return null;

        // Others write this layout with steps of some minutes.
        TableRows rows = head.RowsBelow(layout.Header);
        Interval step = new(Stamp.End, Math.Min(CellText.StepOf(rows, layout.LabelOf) ?? TicksPerHour, TicksPerHour));
        return new(site is null ? WeatherSite.Unknown : SiteOf(site), layout.Columns, rows, row => new(layout.LabelOf(row), step))
        {
            LastDay = (12, 31),
            IsTypicalYear = true,
        };
    }

    /// <summary>The first row that names a date and a time of day, or null.</summary>
    internal static Tmy3? LayoutIn(FileHead head) => head.Rows
        .Where(row => Array.Exists(row.Cells, name => CellText.Starts(name, "date")))
        .Select(row => new Tmy3(row, IndexOf(row, "Date", MonthFirst, DayFirst, YearFirst), IndexOf(row, "Time", Clock)))
        .FirstOrDefault(layout => layout.Date >= 0 && layout.Time >= 0);

    /// <summary>Whether a row is: station, name, state, zone, latitude, longitude, altitude.</summary>
    internal static bool IsSite(CsvRow row) => row.Cells.Length >= 7 && Cells.Number(row[3]) is not null;

    internal static WeatherSite SiteOf(CsvRow row) => WeatherSite.Read(row[1], row[4], row[5], row[6], CellText.ZoneOf(row[3]));

    internal long LabelOf(RowScanner row) => CellText.Slashed(row[Date], isDayFirst) + CellText.Clock(row[Time]);

    private static int IndexOf(CsvRow row, string bare, params string[] starts) => Array.FindIndex(row.Cells, name =>
        name.Equals(bare, StringComparison.OrdinalIgnoreCase) || Array.Exists(starts, start => IsNamed(name, start)));

    private static bool IsNamed(string name, string letters) => CellText.Starts(string.Concat(name.Where(char.IsLetter)), letters);
}
