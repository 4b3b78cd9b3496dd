using Insolation.Binding;
using Insolation.Charts;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Explorer;

/// <summary>The map of latitude against day, for three orbital elements or for a time in Berger's solution.</summary>
internal static class YearView
{
    internal static (string, object)[] Answer(string text)
    {
        (Orbit orbit, string source) = ReadOrbit(new(text, "eccentricity", "obliquity", "perihelion", "kyear"));
        var year = new Typed((Fields.Latitude, "-90..90"), (Fields.DayOfYear, "1..365 by 2"), (Fields.Orbit, orbit));
        var solstice = new Typed((Fields.Latitude, 65), (Fields.SolarLongitude, 90), (Fields.Orbit, orbit));

        SolarGrid map = year.Compute(_ => new DailyKernel(orbit), DailyKernel.Insolation);
        var table = new Table { Span = [0, 650] };
        GridReader.Add(table, map);
        return
        [
            ("svg", Svg.Draw(ChartPlan.Make(table, null, ChartKind.Contour, null, allowsSky: false), 860, 470)),
            ("eccentricity", orbit.Eccentricity),
            ("obliquity", orbit.Obliquity),
            ("perihelion", orbit.PerihelionLongitude),
            ("peak", map.Values[0].Max()),
            ("summer", solstice.Compute(_ => new DailyKernel(orbit), DailyKernel.Insolation).Values[0][0]),
            ("command", $"$orbit = {source}\n\n# 65 N at the June solstice\nGet-DailyInsolation {solstice}\n\n" +
                $"# The map, and its greatest value\n$grid = Get-DailyInsolation {year} -AsGrid\n$grid | Export-InsolationChart year.svg\n($grid['Insolation'] | Measure-Object -Maximum).Maximum"),
        ];
    }

    /// <summary>The orbit, and the command that makes it.</summary>
    private static (Orbit, string) ReadOrbit(Query query)
    {
        if (query.Has("kyear"))
        {
            double kyear = query.Count == 1 ? query.Number(new("Kyear", -1000, 1000, "thousands of years"))
                : throw new InsolationException(ErrorIds.ConflictingParameters, "Kyear sets all three elements. Give it alone, or eccentricity, obliquity and perihelion.");
            return (Berger1978.At(kyear), $"Get-Orbit -Kyear {PSValue.Text(kyear)}");
        }

        double eccentricity = query.Number(new("Eccentricity", 0, 0.5, "")), obliquity = query.Number(new("Obliquity", 0, 90, "degrees"));
        double perihelion = query.Number(new("Perihelion", 0, 360, "degrees"));
        return (Orbit.Earth.With("Custom", eccentricity, obliquity, perihelion),
            $"New-Orbit -Eccentricity {PSValue.Text(eccentricity)} -Obliquity {PSValue.Text(obliquity)} -PerihelionLongitude {PSValue.Text(perihelion)}");
    }
}
