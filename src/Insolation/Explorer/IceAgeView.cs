using Insolation.Charts.Labels;
using Insolation.Figures;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Explorer;

/// <summary>The sunlight of a time in the last million years less today's, by latitude and season.</summary>
/// <remarks>The season is the solar longitude. A day of the year would fall in another season under each orbit.</remarks>
internal static class IceAgeView
{
    private const int Earliest = -1000;

    /// <summary>No anomaly of the million years is greater, in W/m², so the colours mean the same wherever the slider is.</summary>
    private const double ScaleLimit = 100;

    private static readonly Orbit Today = Berger1978.At(0);
    private static readonly CommandParameters Map = new((Fields.Latitude, "-90..90 by 2"), (Fields.SolarLongitude, "0..360 by 3"));
    private static readonly CommandParameters Solstice = new((Fields.Latitude, 65), (Fields.SolarLongitude, 90));
    private static readonly Lazy<Curve> Summers = new(ComputeSummers);

    internal static (string, object)[] Answer(string text)
    {
        var query = new QueryString(text, "kyear", ExplorerChart.WidthName);
        double kyear = query.Number(new("Kyear", Earliest, 0, "thousands of years"));
        Orbit orbit = Berger1978.At(kyear);
        double summer = Anomaly(Solstice, orbit).Values[0][0];
        Figure map = ExplorerChart.Plan(Anomaly(Map, orbit), ChartKind.Contour, [-ScaleLimit, ScaleLimit]);

        string command = $"""
            $orbit = Get-Orbit -Kyear {InputValue.Text(kyear)}
            $today = Get-Orbit -Kyear 0

            # 65 N at the June solstice
            Get-DailyInsolation {Solstice} -Orbit $orbit -RelativeTo $today

            # The map
            Get-DailyInsolation {Map} -Orbit $orbit -RelativeTo $today -AsGrid |
                Export-InsolationChart anomaly.svg

            # The curve of 65 N through time
            Get-Orbit -Kyear '{InputValue.Text(Earliest)}..0' | Get-DailyInsolation {Solstice} -RelativeTo $today |
                Export-InsolationChart summers.svg
            """;
        return
        [
            ("svg", ExplorerChart.Draw(query, map with { Title = "Daily mean insolation, less today's" })),
            ("timeline", ExplorerChart.DrawStrip(query, Timeline(kyear, summer))),
            ("summer", summer),
            ("eccentricity", orbit.Eccentricity),
            ("obliquity", orbit.Obliquity),
            ("perihelion", orbit.PerihelionLongitude),
            ("command", command),
        ];
    }

    private static SolarGrid Anomaly(CommandParameters where, Orbit orbit)
    {
        SolarGrid then = where.With(Fields.Orbit, orbit).DailyInsolation();
        SolarGrid now = where.With(Fields.Orbit, Today).DailyInsolation();
        double[] differences = [.. then.Values[0].Zip(now.Values[0], (past, present) => past - present)];
        return new(then.Label, then.Dimensions, [new("Anomaly", Quantity.Flux)], [differences]);
    }

    private static Curve ComputeSummers()
    {
        double[] kyears = [.. Enumerable.Range(Earliest, 1 - Earliest).Select(kyear => (double)kyear)];
        return new("", kyears, Array.ConvertAll(kyears, kyear => Anomaly(Solstice, Berger1978.At(kyear)).Values[0][0]), 1);
    }

    private static LineFigure Timeline(double kyear, double summer)
    {
        Mark chosen = new(kyear, summer, $"{ChartText.Number(kyear)} kyr", 0);
        Panel panel = new(Scales.Plain("Anomaly (W/m²)", -60, 115), [Summers.Value], chosen, HasZeroLine: true);
        return new(Scales.Kyears(Earliest, 0), [panel]) { Title = "65°N at the June solstice, less today's" };
    }
}
