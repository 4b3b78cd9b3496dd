using Insolation.Binding;
using Insolation.Charts.Files;
using Insolation.Data.Downloads;
using static System.FormattableString;
using static Insolation.Charts.Labels.ChartText;
using static Insolation.Reports.Parts;
using static Insolation.Reports.Words;

namespace Insolation.Reports;

/// <summary>What the figures rest on: the weather and its checks, the models, what they leave out, and the commands.</summary>
/// <param name="report">Has the figures.</param>
/// <param name="failedChecks">Those that the weather did not pass.</param>
/// <param name="commands">A script that gives the same figures.</param>
internal sealed class BasisSection(SolarReport report, CheckResult[] failedChecks, string commands)
{
    private readonly SolarSeries weather = report.Weather;

    /// <summary>As in "A typical year of weather from PVGIS".</summary>
    internal static string SourceOf(SolarSeries weather) => weather.Source switch
    {
        { Kind: SourceKind.ClearSky } => "A sky without clouds",
        { Kind: var kind, Name: var name } => (weather.IsTypicalYear ? "A typical year of weather" : $"The weather of {DatesOf(weather)}")
            + (kind == SourceKind.Service ? $", from {name}" : kind == SourceKind.File ? $", from the file {name}" : ""),
    };

    internal Html Write() => Section("basis", "What this rests on", $"""
        <dl class="basis">
        <dt>The weather</dt><dd>{string.Join(" ", Weather())}</dd>
        {Html.If(weather.Source.Kind != SourceKind.ClearSky, $"<dt>Its checks</dt><dd>{Checks()}</dd>")}
        <dt>The models</dt><dd>{Models()}</dd>
        <dt>Not modelled</dt><dd>What a panel or a window makes of the light: reflection, dirt, snow, heat and electrical losses, which
        can make partial shade cost more than its share. Light that buildings reflect. Anything that casts shade but was not given.</dd>
        <dt>The commands</dt><dd>In PowerShell, with version {typeof(BasisSection).Assembly.GetName().Version!.ToString(3)} of the
        Insolation module, these give the same figures.<pre>{commands.Split('\n').Select(Unbroken)}</pre></dd>
        </dl>
        """);

    /// <summary>A line of a script that wraps only at its spaces, and never after the hyphen of a parameter.</summary>
    private static Html Unbroken(string line) =>
        Html.Each(line.Split(' ').Select((word, i) => (Gap: i == 0 ? "" : " ", Word: word)), each => $"{each.Gap}<span>{each.Word}</span>");

    private static string DatesOf(SolarSeries series)
    {
        (long start, long end) = (series.Times.Earliest, series.Times.Latest);
        long inward = Math.Min(TimeSpan.TicksPerHour * 12, (end - start) / 2);
        (DateTime first, DateTime last) = (series.Times.ZoneOf(0).At(start + inward).Date, series.Times.ZoneOf(0).At(end - inward).Date);
        return first.DayOfYear == 1 && last is { Month: 12, Day: 31 } ? Years(first.Year, last.Year)
            : first == last ? Invariant($"{first:d MMMM yyyy}")
            : Invariant($"{first:d MMMM yyyy} to {last:d MMMM yyyy}");
    }

    private static string Years(int first, int last) => first == last ? Invariant($"{first}") : Invariant($"{first} to {last}");

    private IEnumerable<string> Weather()
    {
        if (weather.Source.Kind == SourceKind.ClearSky)
        {
            string which = weather.Source.Name is "" ? "a" : $"the {weather.Source.Name}";
            yield return $"None: the light is that of {which} model of the clear sky.";
            yield break;
        }

        yield return SourceOf(weather) + Invariant($", in {weather.Count:N0} rows.");
        (int first, int last) = (new DateTime(weather.Times.Earliest).AddDays(1).Year, new DateTime(weather.Times.Latest).AddDays(-1).Year);
        if (weather.IsTypicalYear && first < last)
            yield return $"Each month is a real one, chosen for being typical, from the years {Years(first, last)}.";
        else if (report.SpansYears)
            yield return "Each month's figure is its mean over those years.";
        yield return "The sunlight of one year commonly differs from the next by about 5%, and that of a month by much more.";
        if (TerrainShade.IsIn(weather))
            yield return "The shade of hills is already taken from this weather, so it does not appear among the losses.";
        if (WeatherService.Named(weather.Source) is { } service)
            yield return service.Credit + ".";
    }

    private Html Checks()
    {
        const string Held = "The weather was held against the Sun, for its times, gaps, units and limits.";
        return failedChecks.Length == 0
            ? Html.Of($"{Held} It failed no check.")
            : Html.Of($"{Held} It failed these checks.<ul>{Html.Each(failedChecks, check => $"<li>{check}</li>")}</ul>");
    }

    private string Models()
    {
        string skies = List([.. report.Surfaces.Select(each => each.Surface.SkyModel.Name).Distinct()]);
        string albedos = List([.. report.Surfaces.Select(each => Percent(each.Surface.Albedo)).Distinct()]);
        bool hasOwnAlbedo = weather.Numbers("Albedo")?.Any(albedo => albedo >= 0 && albedo != report.Level.Surface.Albedo) == true;
        return "The Sun's position is computed for each row of weather. A surface gets the Sun's beam, the light of the sky "
            + $"(by the {skies} model), and light from the ground, which reflects {(hasOwnAlbedo ? "what the weather says" : albedos)}."
            + (report.HasShade ? " Shade takes the beam and the part of the sky that it hides. Obstacles stand on level ground." : "");
    }
}
