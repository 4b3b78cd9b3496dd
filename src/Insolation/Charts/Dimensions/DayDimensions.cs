using Insolation.Charts.Input;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Dimensions;

/// <summary>The ways of saying which day, month or year a row is for.</summary>
internal static class DayDimensions
{
    private static readonly string[] Angles = ["SolarLongitude", "TrueAnomaly", "Declination"];

    /// <summary>In the order in which they are preferred.</summary>
    private static readonly string[] Columns = ["Date", "DayOfYear", .. Angles, "Day", "Month", "Year"];

    /// <summary>Whether a property may be what places a row in time, and so is seldom what is to be drawn.</summary>
    internal static bool SaysWhen(string property) => property == "SolarTime" || Angles.Contains(property);

    internal static bool IsMultiple(double value, double step) => Math.Abs(Math.IEEERemainder(value, step)) < 1e-9;

    internal static Dimension Dates(ChartTable table, Func<int, double> dateOf)
    {
        string format = table.IsTypicalYear ? "MMMM" : "MMMM yyyy";
        return new(table, "date", dateOf, date => $"{ChartTime.DayOfMonth(date)} {ChartText.Time(date, format)}", CalendarScales.Dates);
    }

    /// <summary>The values of a column, whatever they count.</summary>
    internal static Dimension Numbers(ChartTable table, string column)
    {
        string name = ChartText.Clean(column);
        bool areWhole = !table.Any(column, value => Math.Abs(value % 1) > 0);
        return new(
            table,
            ChartText.InSentence(name),
            table[column].At,
            value => name == "Year" ? ChartText.Number(value) : $"{name} {ChartText.Number(value)}",
            (low, high) => areWhole ? CalendarScales.WholeNumbers(name, low, high) : Scales.Plain(name, low, high));
    }

    /// <summary>The days of rows that have no instant.</summary>
    internal static Dimension WithoutClock(ChartTable table) => ChooseColumn(table) switch
    {
        "Date" => Dates(table, table["Date"].At),
        "DayOfYear" => DaysOfYear(table),
        "Month" => Months(table),
        "Day" => Numbers(table, "Day"),
        "Year" => Numbers(table, "Year"),
        var angle => AnglesOf(table, Measures.Of(angle)),
    };

    /// <summary>The first column that every row with a day has. Of the angles, the one that was asked for has round values.</summary>
    private static string ChooseColumn(ChartTable table)
    {
        ChartColumn[] columns = Array.ConvertAll(Columns, name => table[name]);
        int[] dated = [.. table.Rows.Where(row => Array.Exists(columns, column => !double.IsNaN(column[row])))];
        string[] complete = Array.FindAll(Columns, name => AllDated(name, value => !double.IsNaN(value)));
        return complete.FirstOrDefault(name => !Angles.Contains(name) || AllDated(name, angle => IsMultiple(angle, 0.005)))
            ?? complete.FirstOrDefault()
            ?? Columns.First(name => !double.IsNaN(table[name][dated[0]]));

        bool AllDated(string name, Func<double, bool> test) => dated.Select(table[name].At).All(test);
    }

    private static Dimension DaysOfYear(ChartTable table) => table.IsEarthLike
        ? new(table, "day of year", table["DayOfYear"].At, ChartText.EarthDayOfYear, CalendarScales.DayOfYear)
        : new(table, "day of year", table["DayOfYear"].At, ChartText.DayOfYear, (low, high) => Scales.Plain("Day of year", low, high));

    /// <summary>The months of several years follow each other.</summary>
    private static Dimension Months(ChartTable table)
    {
        ChartColumn months = table["Month"], years = table["Year"];
        if (Numbers(table, "Year").Count < 2)
            return new(table, "month", months.At, m => ChartText.Month(m, "MMMM"), CalendarScales.MonthsOfYear) { IsMonthOfYear = true };
        return new(
            table, "month", row => 12 * years[row] + months[row], m => ChartText.MonthAndYear(m, "MMMM"), CalendarScales.MonthsOfYears);
    }

    private static Dimension AnglesOf(ChartTable table, Measure angle)
    {
        ChartColumn column = table[angle.Property];
        bool hasSeasons = angle.Property == "SolarLongitude" && table.IsEarthLike;
        return new(
            table,
            ChartText.InSentence(angle.Name),
            row => Math.Round(column[row], 7),
            value => (hasSeasons ? ChartText.EarthSeason(value) : null) ?? $"{angle.Name} {ChartText.Number(value, "0.##")}°",
            (low, high) => Scales.Degrees(angle.AxisTitle, low, high))
        {
            IsCircular = angle.Period > 0,
        };
    }
}
