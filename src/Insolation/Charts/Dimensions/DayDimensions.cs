using Insolation.Charts.Input;
using Insolation.Charts.Labels;

namespace Insolation.Charts.Dimensions;

/// <summary>The ways of saying which day a row is for.</summary>
internal static class DayDimensions
{
    private static readonly string[] Angles = ["SolarLongitude", "TrueAnomaly", "Declination"];

    /// <summary>In the order in which they are preferred.</summary>
    private static readonly string[] Columns = ["Date", "DayOfYear", .. Angles];

    /// <summary>Whether a property may be what places a row in time, and so is seldom what is to be drawn.</summary>
    internal static bool SaysWhen(string property) => property == "SolarTime" || Angles.Contains(property);

    internal static bool IsMultiple(double value, double step) => Math.Abs(Math.IEEERemainder(value, step)) < 1e-9;

    internal static Dimension Dates(ChartTable table, Func<int, double> dateOf) =>
        new(table, "date", dateOf, date => ChartText.Time(date, "d MMMM yyyy"), CalendarScales.Dates);

    /// <summary>The days of rows that have no instant.</summary>
    internal static Dimension WithoutClock(ChartTable table) => ChooseColumn(table) switch
    {
        "Date" => Dates(table, table["Date"].At),
        "DayOfYear" => DaysOfYear(table),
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
