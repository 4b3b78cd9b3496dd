using Insolation.Charts.Files;
using Insolation.Time;
using static System.FormattableString;
using static Insolation.Reports.Parts;

namespace Insolation.Reports;

/// <summary>When the Sun reaches each surface, by month and hour, and for how long.</summary>
internal sealed class SunlitSection
{
    private const int HoursBetweenLabels = 3;

    /// <summary>The red, green and blue of --light, --shade and --wash in the style sheet.</summary>
    private static readonly int[] Sunlit = [0xF0, 0xA8, 0x18], Shaded = [0x4B, 0x58, 0x70], Dark = [0xEE, 0xF0, 0xF4];

    private readonly SolarReport report;
    private readonly HoursOfMonths table;

    /// <summary>The hours that the charts show. They hold all the year's daylight.</summary>
    private readonly int[] hours;

    /// <param name="report">Has the figures.</param>
    /// <param name="clocks">The zone in which the hours are counted.</param>
    internal SunlitSection(SolarReport report, Zone clocks)
    {
        (this.report, table) = (report, new(report.Weather.Times, clocks));
        double[,] daylight = table.MeansOf(report.Level.SunlitShares);
        int[] lit = [.. Enumerable.Range(0, HoursOfMonths.Hours).Where(IsEverLit).DefaultIfEmpty(12)];
        int first = lit.Min() / HoursBetweenLabels * HoursBetweenLabels, end = (lit.Max() / HoursBetweenLabels + 1) * HoursBetweenLabels;
        hours = [.. Enumerable.Range(first, end - first)];

        bool IsEverLit(int hour) => Enumerable.Range(0, 12).Any(month => daylight[month, hour] > 0);
    }

    internal Html Write() => Section("sunlit", "Hours in the sun", $"""
        <p>These are the times, on the local clock, at which the Sun itself can reach at least half of the surface.
        Clouds are not counted here.</p>
        <p class="legend">{Key("light", "In the sun")}{Html.If(report.HasShade, $"{Key("shade", "In shade")}")}
        {Key("dark", "The Sun is down, or behind the surface")}</p>
        {Panels([.. report.Surfaces.Select(Chart)])}
        {MonthTable(report, "Hours of sun on an average day, and in all", DailyHours, year => year.SunlitHours)}
        """);

    private static double? DailyHours(PeriodLight month) => month.Days > 0 ? month.SunlitHours / month.Days : null;

    /// <summary>The three colours, each by its share of the time.</summary>
    private static string Blend(double sunlit, double unshaded)
    {
        double shaded = Math.Max(0, unshaded - sunlit);
        return Invariant($"#{Channel(0):x2}{Channel(1):x2}{Channel(2):x2}");

        int Channel(int i) => (int)Math.Round(sunlit * Sunlit[i] + shaded * Shaded[i] + (1 - sunlit - shaded) * Dark[i]);
    }

    private Html Chart(SurfaceYear surface)
    {
        (double[,] sunlit, double[,] unshaded) = (table.MeansOf(surface.SunlitShares), table.MeansOf(surface.UnshadedShares));
        IEnumerable<int> labelled = hours.Append(hours.Last() + 1).Where(hour => hour % HoursBetweenLabels == 0);
        return Html.Of($"""
            <figure role="img" aria-label="{surface.Name}, by month and hour. The table below has the hours of each month.">
            <h3>{Name(surface.Name)}</h3>
            <div class="days"><div class="clock">{Html.Each(labelled, hour => $"<span>{hour}:00</span>")}</div>
            <div class="strips">{Enumerable.Range(0, 12).Select(Strip)}</div>{MonthLabels(report.Surfaces.Count)}</div>
            </figure>
            """);

        Html Strip(int month) => surface.Months[month].SunlitHours is null ? Html.Of($"<i></i>")
            : Html.Of($"""<i style="background: linear-gradient({string.Join(", ", Stops(month))})"></i>""");

        IEnumerable<string> Stops(int month) => hours.Select((hour, index) =>
            Invariant($"{Blend(sunlit[month, hour], unshaded[month, hour])} {PercentOf(index + 0.5, hours.Length)}%"));
    }
}
