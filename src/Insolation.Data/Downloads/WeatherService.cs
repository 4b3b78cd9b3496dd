using System.Globalization;
using Insolation.Data.Tables;

namespace Insolation.Data.Downloads;

/// <summary>How to ask one public service for weather, and how to read its refusals. Its answers go to the readers of files.</summary>
internal abstract class WeatherService(WeatherSource source, string name, string credit, RateLimit rate)
{
    internal WeatherSource Source => source;

    /// <summary>For messages, and for the source of a series.</summary>
    internal string Name => name;

    /// <summary>The words with which its terms ask to be credited.</summary>
    internal string Credit => credit;

    internal RateLimit Rate => rate;

    /// <summary>The service that a series came from, directly or in a file; or null.</summary>
    internal static WeatherService? Named(SeriesSource source) => Array.Find<WeatherService>(
        [PvgisService.Instance, NasaPowerService.Instance, OpenMeteoService.Instance], each => each.Source.ToString() == source.Format);

    /// <summary>The base address, which -Uri replaces.</summary>
    internal abstract Uri HomeOf(WeatherQuery query);

    /// <summary>The address of one request.</summary>
    /// <param name="home">The base address.</param>
    /// <param name="query">Gives the site.</param>
    /// <param name="days">In UTC; null for a typical year, or for a forecast without dates.</param>
    internal abstract Uri AddressOf(Uri home, WeatherQuery query, Days? days);

    /// <summary>The UTC days whose rows cover a query's dates, in parts that each fit one request.</summary>
    internal abstract IEnumerable<Days> PartsOf(WeatherQuery query, DateTime today);

    /// <summary>The service's own words in the JSON of a refusal, or empty.</summary>
    internal abstract string MessageIn(JsonValue refusal);

    /// <summary>The days that the service has, where a refusal names them.</summary>
    internal virtual Days? RangeIn(string message) => null;

    /// <summary>The number of calls that the service counts a request as.</summary>
    internal virtual double WeightOf(Days? days) => 1;

    /// <summary>To about 10 m, which is finer than any of the services.</summary>
    protected static string Degrees(double angle) =>
        (Math.Round(Math.IEEERemainder(angle, 360), 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>The UTC days on which a query's hours are stamped.</summary>
    /// <param name="query">Has dates.</param>
    /// <param name="lag">Ticks from the start of an hour to its stamp.</param>
    protected static Days UtcDaysOf(WeatherQuery query, long lag = 0) =>
        new(new DateTime(query.Start).Date, new DateTime(query.End - 1 + lag).Date);

    /// <summary>As few parts of about the same length as hold a year each. A local leap year touches 367 days of UTC.</summary>
    protected static IEnumerable<Days> InYears(Days? days)
    {
        if (days is not { } all)
            return [];
        int parts = (all.Count + 366) / 367;
        return Enumerable.Range(0, parts).Select(part => new Days(StartOf(part), StartOf(part + 1).AddDays(-1)));

        DateTime StartOf(int part) => all.First.AddDays(all.Count * part / parts);
    }
}
