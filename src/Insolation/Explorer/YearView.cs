using Insolation.Charts.Labels;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Explorer;

/// <summary>The map of latitude against day, for three orbital elements or for a time in Berger's solution.</summary>
internal static class YearView
{
    private static readonly string[] Elements = ["eccentricity", "obliquity", "perihelion"];

    internal static (string, object)[] Answer(string text)
    {
        var query = new QueryString(text, [.. Elements, "kyear", ExplorerChart.WidthName]);
        (Orbit orbit, string orbitCommand) = query.Has("kyear") ? ReadKyear(query) : ReadElements(query);
        var year = new CommandParameters((Fields.Latitude, "-90..90"), (Fields.DayOfYear, "1..365 by 2"), (Fields.Orbit, orbit));
        var solstice = new CommandParameters((Fields.Latitude, 65), (Fields.SolarLongitude, 90), (Fields.Orbit, orbit));
        SolarGrid map = year.DailyInsolation();

        string command = $"""
            $orbit = {orbitCommand}

            # 65 N at the June solstice
            Get-DailyInsolation {solstice}

            # The map, and its greatest value
            $grid = Get-DailyInsolation {year} -AsGrid
            $grid | Export-InsolationChart year.svg
            ($grid['Insolation'] | Measure-Object -Maximum).Maximum
            """;
        return
        [
            ("svg", ExplorerChart.Draw(query, ExplorerChart.Plan(map, ChartKind.Contour, [0, 650]))),
            ("eccentricity", orbit.Eccentricity),
            ("obliquity", orbit.Obliquity),
            ("perihelion", orbit.PerihelionLongitude),
            ("peak", map.Values[0].Max()),
            ("summer", solstice.DailyInsolation().Values[0][0]),
            ("command", command),
        ];
    }

    private static (Orbit Orbit, string Command) ReadKyear(QueryString query)
    {
        if (Array.Exists(Elements, query.Has))
        {
            throw new InsolationException(ErrorIds.ConflictingParameters,
                "Kyear sets all three elements. Give it alone, or eccentricity, obliquity and perihelion.");
        }

        double kyear = query.Number(new("Kyear", -1000, 1000, "thousands of years"));
        return (Berger1978.At(kyear), $"Get-Orbit -Kyear {InputValue.Text(kyear)}");
    }

    private static (Orbit Orbit, string Command) ReadElements(QueryString query)
    {
        double eccentricity = query.Number(new("Eccentricity", 0, 0.5, ""));
        double obliquity = query.Number(new("Obliquity", 0, 90, "degrees"));
        double perihelion = query.Number(new("Perihelion", 0, 360, "degrees"));
        string command = $"New-Orbit -Eccentricity {InputValue.Text(eccentricity)} -Obliquity {InputValue.Text(obliquity)} " +
            $"-PerihelionLongitude {InputValue.Text(perihelion)}";
        return (Orbit.Earth.With("Custom", eccentricity, obliquity, perihelion), command);
    }
}
