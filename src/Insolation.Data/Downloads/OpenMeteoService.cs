using System.Globalization;
using System.Text.RegularExpressions;
using Insolation.Data.Tables;
using static System.FormattableString;

namespace Insolation.Data.Downloads;

/// <summary>Open-Meteo's historical and forecast APIs. Its light is the mean of the hour that ends at the stamp.</summary>
internal sealed class OpenMeteoService() : WeatherService(
    WeatherSource.OpenMeteo, "Open-Meteo", "Weather data by Open-Meteo.com, under CC BY 4.0", Limit)
{
    private const string Variables =
        "shortwave_radiation,direct_normal_irradiance,diffuse_radiation,temperature_2m,surface_pressure,wind_speed_10m";

    private const int UsualForecastDays = 7;

    private static readonly DateTime FirstDay = new(1940, 1, 1);

    /// <summary>It also allows only 10,000 calls a day. Nobody would wait that out, so its own refusal says so.</summary>
    private static readonly RateLimit Limit = new((590, TimeSpan.FromMinutes(1)), (4900, TimeSpan.FromHours(1)));

    internal static OpenMeteoService Instance { get; } = new();

    internal override Uri HomeOf(WeatherQuery query) =>
        new(query.IsForecast ? "https://api.open-meteo.com/" : "https://archive-api.open-meteo.com/");

    internal override Uri AddressOf(Uri home, WeatherQuery query, Days? days)
    {
        FormattableString span = $"forecast_days={UsualForecastDays}";
        if (days is var (first, last))
            span = $"start_date={first:yyyy-MM-dd}&end_date={last:yyyy-MM-dd}";
        return Addresses.Within(home, query.IsForecast ? "v1/forecast" : "v1/archive",
            $"latitude={Degrees(query.Latitude)}&longitude={Degrees(query.Longitude)}&{Invariant(span)}&hourly={Variables}"
            + "&wind_speed_unit=ms&timezone=GMT" + (query.Format == AnswerFormat.Csv ? "&format=csv" : ""));
    }

    internal override IEnumerable<Days> PartsOf(WeatherQuery query, DateTime today)
    {
        Days offered = query.IsForecast ? new(today.AddDays(-92), today.AddDays(15)) : new(FirstDay, today);
        return InYears(UtcDaysOf(query, lag: TimeSpan.TicksPerHour).Within(offered));
    }

    internal override string MessageIn(JsonValue refusal) => refusal["reason"].Text;

    /// <summary>As in "Parameter 'end_date' is out of allowed range from 1940-01-01 to 2026-09-20".</summary>
    internal override Days? RangeIn(string message)
    {
        GroupCollection ends = Regex.Match(message, "range from ([0-9-]{10}) to ([0-9-]{10})").Groups;
        return DateOf(ends[1].Value) is { } first && DateOf(ends[2].Value) is { } last ? new(first, last) : null;

        static DateTime? DateOf(string text) =>
            DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date) ? date : null;
    }

    /// <summary>Each two weeks count as a call.</summary>
    internal override double WeightOf(Days? days) => Math.Max(1, (days?.Count ?? UsualForecastDays) / 14.0);
}
