using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Tables;
using static System.FormattableString;

namespace Insolation.Data.Downloads;

/// <summary>PVGIS 5.3, of the European Commission's Joint Research Centre, after its page "API non-interactive service".</summary>
/// <remarks>Its series come in whole years. Which years it has depends on the site and the version, so they are learnt from it.</remarks>
internal sealed class PvgisService() : WeatherService(
    WeatherSource.PVGIS, "PVGIS", "PVGIS © European Union, from the European Commission's Joint Research Centre", Limit)
{
    /// <summary>It states no limit. Five years are about 5 MB of JSON.</summary>
    private const int YearsInRequest = 5;

    /// <summary>It allows 30 calls a second. The margin is for the jitter of the network.</summary>
    private static readonly RateLimit Limit = new((20, TimeSpan.FromSeconds(1)));

    internal static PvgisService Instance { get; } = new();

    internal static Uri Home { get; } = new("https://re.jrc.ec.europa.eu/api/v5_3/");

    internal static Uri HorizonAddress(Uri home, WeatherQuery site) =>
        Addresses.Within(home, "printhorizon", $"lat={Degrees(site.Latitude)}&lon={Degrees(site.Longitude)}&outputformat=json");

    internal override Uri HomeOf(WeatherQuery query) => Home;

    /// <summary>A series has light on a plane. On a level one, its parts add up to the GHI, and the diffuse part is the DHI.</summary>
    internal override Uri AddressOf(Uri home, WeatherQuery query, Days? days)
    {
        string common = $"lat={Degrees(query.Latitude)}&lon={Degrees(query.Longitude)}&usehorizon={(query.ShadesByTerrain ? "1" : "0")}"
            + $"&outputformat={(query.Format ?? AnswerFormat.Json).ToString().ToLowerInvariant()}";
        return days is var (first, last)
            ? Addresses.Within(home, "seriescalc", Invariant($"{common}&startyear={first.Year}&endyear={last.Year}&angle=0&components=1"))
            : Addresses.Within(home, "tmy", common);
    }

    internal override IEnumerable<Days> PartsOf(WeatherQuery query, DateTime today)
    {
        Days days = UtcDaysOf(query);
        int last = Math.Min(days.Last.Year, today.Year);
        for (int year = days.First.Year; year <= last; year += YearsInRequest)
            yield return Days.OfYears(year, Math.Min(year + YearsInRequest - 1, last));
    }

    internal override string MessageIn(JsonValue refusal) => refusal["message"].Text;

    /// <summary>As in "startyear: Incorrect value. Please, enter an integer between 2005 and 2023."</summary>
    internal override Days? RangeIn(string message) =>
        Regex.Match(message, "year.* between ([12][0-9]{3}) and ([12][0-9]{3})") is { Success: true, Groups: var years }
            ? Days.OfYears(int.Parse(years[1].Value, CultureInfo.InvariantCulture), int.Parse(years[2].Value, CultureInfo.InvariantCulture))
            : null;
}
