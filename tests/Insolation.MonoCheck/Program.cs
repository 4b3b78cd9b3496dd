// Reads one fixture, and prints the core's answers as CSV under the same column names. Mono.Tests.ps1 compares them.
using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Insolation;
using Insolation.Events;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Time;
using Row = System.Collections.Generic.Dictionary<string, string>;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args.Length == 0)
{
    Console.WriteLine(RuntimeInformation.FrameworkDescription);
    Console.WriteLine(typeof(Sun).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);
    return;
}

string[][] lines = [.. File.ReadLines(args[0]).Select(line => line.Split(','))];
Row[] rows = [.. lines.Skip(1).Select(cells => Enumerable.Range(0, cells.Length).ToDictionary(i => lines[0][i], i => cells[i]))];
Row[] answers = Path.GetFileName(args[0]) switch
{
    "earth-position.csv" => Array.ConvertAll(rows, Position),
    "climlab-daily.csv" => Array.ConvertAll(rows, DailyMean),
    "berger1978.csv" => Array.ConvertAll(rows, PastOrbit),
    "seasons.csv" => Array.ConvertAll(rows, Season),
    string name => throw new ArgumentException($"There is no check for {name}."),
};
Console.WriteLine(string.Join(",", answers[0].Keys));
foreach (Row answer in answers)
    Console.WriteLine(string.Join(",", answer.Values));

static Row Position(Row row)
{
    Orbit earth = Orbit.Earth;
    double altitude = Number(row["Altitude"]);
    var sweep = new Sweep(
        new(earth) { DeltaT = Number(row["DeltaT"]) },
        new InstantMoments(new Instants([Instant(row["Time"])]), Zone.Utc),
        new Locations([Number(row["Latitude"])], [Number(row["Longitude"])], altitude),
        new PositionKernel(earth, Air.At(earth, altitude, null, null)));
    int[] chosen = SolarGrid.Choose(
        PositionKernel.All, ["Zenith", "Declination", "RightAscension", "HourAngle", "EquationOfTime", "SolarLongitude", "Distance"]);
    return Cells(SolarGrid.Compute(sweep, chosen, null, new(null, altitude, null, earth.Name, null), hasLongitude: true));
}

static Row DailyMean(Row row) => Cells(Sun.DailyMeans(
    [Number(row["DayOfYear"])],
    [Number(row["Latitude"])],
    Orbit.Climlab.With(
        eccentricity: Number(row["Eccentricity"]),
        obliquity: Number(row["Obliquity"]),
        perihelionLongitude: Number(row["PerihelionLongitude"])),
    ["SolarLongitude", "Insolation", "SunriseHourAngle", "CosZenith", "CosZenithSunlit", "CosZenithWeighted"]));

static Row PastOrbit(Row row)
{
    Orbit orbit = Berger1978.At(Number(row["Kyear"]));
    return new()
    {
        ["Eccentricity"] = $"{orbit.Eccentricity:G17}",
        ["Obliquity"] = $"{orbit.Obliquity:G17}",
        ["PerihelionLongitude"] = $"{orbit.PerihelionLongitude:G17}",
    };
}

static Row Season(Row row)
{
    long near = Instant(row["Time"]), reach = 30 * TimeSpan.TicksPerDay;
    SeasonMark found = new Seasons(new(Orbit.Earth)).Between(near - reach, near + reach).Single(mark => mark.Event == row["Event"]);
    return new() { ["Time"] = $"{new DateTime(found.UtcTicks!.Value, DateTimeKind.Utc):o}" };
}

static Row Cells(SolarGrid grid) => grid.Properties.ToDictionary(name => name, name => $"{grid[name].GetValue(0):G17}");

static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

static long Instant(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture).UtcTicks;
