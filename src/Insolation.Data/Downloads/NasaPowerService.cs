using Insolation.Data.Tables;
using static System.FormattableString;

namespace Insolation.Data.Downloads;

/// <summary>NASA POWER's hourly API. It refuses long spans as JSON, and answers hours that it does not have yet with −999.</summary>
internal sealed class NasaPowerService() : WeatherService(
    WeatherSource.NasaPower, "NASA POWER",
    "The POWER Project of NASA's Langley Research Center, funded by NASA's Earth Science Directorate", Limit)
{
    private const string Parameters = "ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DNI,ALLSKY_SFC_SW_DIFF,T2M,PS,WS10M";

    private static readonly DateTime FirstDay = new(2001, 1, 1);

    /// <summary>It throttles busy clients without stating a rate, so this one is cautious.</summary>
    private static readonly RateLimit Limit = new((30, TimeSpan.FromMinutes(1)));

    internal static NasaPowerService Instance { get; } = new();

    internal override Uri HomeOf(WeatherQuery query) => new("https://power.larc.nasa.gov/");

    /// <summary>The community sets the units, and RE has Wh/m². Without a time standard, the hours would be local.</summary>
    internal override Uri AddressOf(Uri home, WeatherQuery query, Days? days) => Addresses.Within(home, "api/temporal/hourly/point",
        $"latitude={Degrees(query.Latitude)}&longitude={Degrees(query.Longitude)}"
        + Invariant($"&start={days?.First:yyyyMMdd}&end={days?.Last:yyyyMMdd}&parameters={Parameters}")
        + $"&community=RE&time-standard=UTC&format={(query.Format ?? AnswerFormat.Json).ToString().ToUpperInvariant()}");

    internal override IEnumerable<Days> PartsOf(WeatherQuery query, DateTime today) =>
        InYears(UtcDaysOf(query).Within(new(FirstDay, today)));

    /// <summary>Its own checks give "messages", and those of its web framework a "detail" with a "msg" for each fault.</summary>
    internal override string MessageIn(JsonValue refusal)
    {
        IEnumerable<JsonValue> faults = refusal["messages"].Items.Concat(refusal["detail"].Items);
        return string.Join(" ", faults.Select(fault => fault.Text + fault["msg"].Text)).Trim();
    }
}
