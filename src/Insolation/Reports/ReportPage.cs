using Insolation.Binding;
using Insolation.Charts.Files;
using Insolation.Data.Places;
using Insolation.Time;
using static Insolation.Reports.Words;

namespace Insolation.Reports;

/// <summary>A report as one page, which runs no script and loads nothing.</summary>
public static class ReportPage
{
    /// <summary>Writes the page in UTF-8, and leaves the stream open.</summary>
    /// <param name="stream">Takes the page.</param>
    /// <param name="report">Has the figures.</param>
    /// <param name="title">Unless given, it names the site.</param>
    public static void Write(Stream stream, SolarReport report, string? title = null) =>
        Write(stream, report, title, new ReportCommands(report).Write());

    internal static void Write(Stream stream, SolarReport report, string? title, string commands) =>
        Compose(report, title, commands).WriteTo(stream);

    /// <summary>Makes a tiny report on a spare processor while the weather is read, since compiling is most of the work.</summary>
    internal static void WarmUp() => AheadOfTime.Start(() =>
    {
        DateTimeOffset dawn = new(2026, 6, 21, 6, 0, 0, TimeSpan.FromHours(1));
        Dictionary<string, double[]> light = new() { ["GHI"] = [100, 200, 300], ["DHI"] = [90, 90, 90] };
        SolarSeries weather = WeatherSeries.Of(45, 15, [dawn, dawn.AddHours(1), dawn.AddHours(2)], light);
        Surface roof = new(30) { Size = new(1, 1), Surroundings = Obstacle.Tree(90, 10, 5, 10) + Obstacle.Building(100, 20, 9, 9) };
        Write(Stream.Null, new(weather, ("", roof)));
    });

    private static Html Compose(SolarReport report, string? title, string commands)
    {
        SolarSeries weather = report.Weather;
        string coordinates = Coordinates(weather.Latitude!.Value, weather.Longitude!.Value);
        title ??= $"Sunlight at {weather.Name ?? coordinates}";
        string?[] subtitle = [weather.Name, coordinates, BasisSection.SourceOf(weather)];
        CheckResult[] failed = weather.Source.Kind == SourceKind.ClearSky ? [] : [.. LightChecks.Of(weather).Where(check => !check.Passed)];

        // A reader's day is on the site's clocks, also where the weather came in UTC.
        Zone clocks = weather.Times.Zone is { } own && own != Zone.Utc ? own : ZoneMap.At(weather.Latitude.Value, weather.Longitude.Value);
        return Html.Page(title, ReadStyle(), hasPictures: false, $"""
            <header>
            <h1 dir="auto">{title}</h1>
            <p>{string.Join(" · ", subtitle.Where(part => part is not null && !title.Contains(part)))}</p>
            </header>
            <main>
            {Html.Each(Notices(report, failed), notice => $"""<p class="notice"><b>{notice.Point}</b> {notice.Reason}</p>""")}
            {new AnswerSection(report).Write()}
            {new MonthsSection(report).Write()}
            {new ShadeSection(report, clocks).Write()}
            {new SunlitSection(report, clocks).Write()}
            {new BasisSection(report, failed, commands).Write()}
            </main>
            """);
    }

    /// <summary>What a reader must know before trusting the first figure.</summary>
    private static IEnumerable<(string Point, string Reason)> Notices(SolarReport report, CheckResult[] failed)
    {
        if (report.Weather.Source.Kind == SourceKind.ClearSky)
            yield return ("Clouds are left out.", "The sky is taken to be always clear. Real figures are lower, often by a quarter.");
        if (!report.IsWholeYear)
            yield return ("This is not a whole year.", $"The weather covers {Percent(report.Coverage)} of one. The rest is left out.");
        if (Array.Exists(failed, check => check.IsWarning))
            yield return ("The weather failed a check.", "The figures may be wrong. The end of this page says why.");
        if (TerrainShade.IsIn(report.Weather) && report.HasSkyline)
            yield return ("Hills may be counted twice.", "The weather has their shade already, and a skyline was added to it.");
    }

    private static string ReadStyle()
    {
        using StreamReader style = new(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return style.ReadToEnd();
    }
}
