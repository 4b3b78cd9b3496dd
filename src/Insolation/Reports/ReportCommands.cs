using System.Globalization;
using System.Management.Automation.Language;
using Insolation.Data.Downloads;
using static System.FormattableString;

namespace Insolation.Reports;

/// <summary>Writes the script that gives a report's figures. It names files without their folders, and no address.</summary>
internal sealed class ReportCommands(SolarReport report)
{
    /// <summary>More would fill the page.</summary>
    private const int MostInlineObstacles = 12;

    private readonly SolarSeries weather = report.Weather;
    private readonly List<string> lines = [];
    private readonly Dictionary<object, string> variables = [];

    /// <summary>For a skyline or a set of obstacles that was given by files' names or numbers, those.</summary>
    internal Dictionary<object, string[]> AsGiven { get; init; } = [];

    /// <summary>The parameters of Get-ClearSkyInsolation that chose the sky, if the report made its own clear year.</summary>
    internal (string Name, object? Value)[]? ClearSky { get; init; }

    internal string Write()
    {
        lines.Add(Weather() is { } fetch ? $"$weather = {fetch}" : "# $weather is the rows that the report was given.");
        Surface level = report.Level.Surface;
        lines.Add("$weather | " + Command("Get-OptimalTilt", [.. Light(level)]));
        foreach (SurfaceYear year in report.Surfaces.Append(report.Level))
        {
            string command = Command("Get-SurfaceInsolation", [.. Mount(year.Surface), .. Shade(year.Surface), .. Light(year.Surface)]);
            lines.Add($"\n# {Printable.Of(year.Name)}\n$weather | {command} | Measure-Insolation -By Month");
        }

        return string.Join("\n", lines);
    }

    private static string Command(string name, (string Name, object? Value)[] parameters) => name + string.Concat(
        parameters.Where(each => each.Value is not (null or false)).Select(each => $" -{each.Name} {Literal(each.Value!)}".TrimEnd()));

    private static string Literal(object value) => value switch
    {
        true => "",
        Variable variable => variable.Name,
        double number => number.ToString("0.#########", CultureInfo.InvariantCulture),
        DateTime date => Invariant($"{date:yyyy-MM-dd}"),
        Array list => string.Join(", ", list.Cast<object>().Select(Literal)),
        _ => $"'{CodeGeneration.EscapeSingleQuotedStringContent(Printable.Of(value.ToString() ?? ""))}'",
    };

    private static object NumberOrText(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : text;

    private static (string, object?)[] Light(Surface surface) =>
    [
        ("Albedo", surface.Albedo == Surface.UsualAlbedo ? null : surface.Albedo),
        ("SkyModel", surface.SkyModel == SkyModel.HayDavies ? null : surface.SkyModel),
    ];

    private static (string, object?)[] Mount(Surface surface) => surface.Mount switch
    {
        SingleAxisTracker axis =>
        [
            ("Tracker", "SingleAxis"), ("AxisTilt", axis.AxisTilt), ("AxisAzimuth", axis.AxisAzimuth), ("MaxAngle", axis.MaxAngle),
            ("NoBacktrack", axis.GroundCoverageRatio == 0 && surface.Parts.RowCoverage > 0),
        ],
        DualAxisTracker both => [("Tracker", "DualAxis"), ("MaxAngle", both.MaxAngle)],
        var mount => [("Tilt", ((FixedMount)mount).Tilt), ("SurfaceAzimuth", ((FixedMount)mount).Azimuth)],
    };

    private static string Creation(Obstacle each) => "    " + Command($"New-SolarObstacle {each.Kind}",
    [
        ("Name", each.Name), ("Bearing", each.Bearing), ("Distance", each.Distance), ("Width", each.Width), ("Height", each.Height),
        ("Depth", each.Depth), ("CrownBase", each.CrownBase), ("Transmittance", each.Transmittance),
        ("BareTransmittance", each.BareTransmittance), ("Gap", each.Gap), ("Extension", each.Extension), ("Side", each.Side),
    ]);

    private static string? InlineScript(IReadOnlyList<Obstacle> obstacles) =>
        obstacles.Count <= MostInlineObstacles && obstacles.All(obstacle => obstacle.Kind != ObstacleKind.Footprint)
            ? $"@(\n{string.Join("\n", obstacles.Select(Creation))}\n)"
            : null;

    private string? Weather()
    {
        SeriesSource source = weather.Source;
        (string, object?)[] site =
        [
            ("Latitude", weather.Latitude), ("Longitude", weather.Longitude),
            ("Altitude", weather.Altitude), ("TimeZone", weather.TimeZone),
        ];
        (string, object?)[] dates = [("Date", DateOf(weather.Times.Earliest)), ("End", DateOf(weather.Times.Latest - 1))];
        if (ClearSky is not null)
            return Command("Get-ClearSkyInsolation", [.. site, .. dates, ("Interval", "1h"), ("Stamp", "Start"), .. ClearSky]);
        if (source.Kind == SourceKind.File)
            return Command($"Import-SolarWeather {Literal(source.Name)}", site);
        if (source.Kind != SourceKind.Service || WeatherService.Named(source) is not { } service)
            return null;

        (string, object?)[] past = [.. dates, ("Source", service.Source), ("Forecast", weather.Times.Latest > DateTime.UtcNow.Ticks)];
        bool isUnshaded = service.Source == WeatherSource.PVGIS && !source.IsShadedByTerrain;
        return Command("Get-SolarWeather", [.. site, .. weather.IsTypicalYear ? [] : past, ("NoHorizon", isUnshaded)]);

        DateTime DateOf(long instant) => weather.Times.ZoneOf(0).At(instant).Date;
    }

    private (string, object?)[] Shade(Surface surface) =>
    [
        ("Size", surface.Size == default || surface.Parts.Obstacles is null ? null : new[] { surface.Size.Width, surface.Size.Length }),
        ("ObserverHeight", surface.Height > 0 ? surface.Height : null),
        ("Horizon", surface.Parts.Skyline is { Highest: > 0 } skyline ? Declare("horizon", skyline, null) : null),
        ("Obstacle", surface.Parts.Obstacles is { } obstacles ? Declare("obstacles", obstacles, InlineScript(obstacles.All)) : null),
        ("GroundCoverageRatio", surface.GroundCoverageRatio is > 0 and var ratio ? ratio : null),
        ("RowShade", surface.Parts.RowCoverage > 0),
    ];

    /// <summary>A variable for a part of the surroundings, which the script sets before its first use.</summary>
    private Variable Declare(string kind, object part, string? inline)
    {
        if (variables.TryGetValue(part, out string? name))
            return new(name);

        int earlier = variables.Keys.Count(other => other.GetType() == part.GetType());
        variables[part] = name = earlier == 0 ? $"${kind}" : Invariant($"${kind}{earlier + 1}");
        string? value = AsGiven.TryGetValue(part, out string[]? given) ? Literal(Array.ConvertAll(given, NumberOrText)) : inline;
        lines.Add(value is null ? $"# {name} is the {kind} that the report was given." : $"{name} = {value}");
        return new(name);
    }

    private sealed record Variable(string Name);
}
