using Insolation.Data.Formats.Horizons;
using Insolation.Data.Tables;
using Insolation.Geometry;
using Insolation.Shade;

namespace Insolation.Binding;

/// <summary>Reads -Horizon and -ObserverHeight as one skyline. A cmdlet keeps one of these, so that a file is read only once.</summary>
/// <param name="cmdlet">Resolves paths, and takes warnings.</param>
internal sealed class SkylineInput(PSCmdlet cmdlet)
{
    private const int MostRemembered = 1024;

    /// <summary>By the text or the object that was given, the observer's height and the site's hemisphere.</summary>
    private readonly Dictionary<(object? Horizon, double Height, bool IsSouthern), Skyline?> known = [];

    /// <summary>The files that were taken to count from south, although they may count from the equator.</summary>
    private readonly Dictionary<Skyline, string> guessed = [];

    private readonly TerrainInput rasters = new(cmdlet);
    private readonly ObstacleInput obstacles = new(cmdlet);
    private bool hasRead;

    /// <summary>Stands for a raster's skyline before there is a site. Only the first <see cref="Read"/> can give it.</summary>
    internal static Skyline AwaitingSite { get; } = Skyline.Level(0);

    internal static Field<object> Horizon => SkylineFields.Horizon;

    internal static Field<double> ObserverHeight => SkylineFields.ObserverHeight;

    /// <summary>The skyline with any obstacles, or null on open ground. The same input gives equal surroundings.</summary>
    /// <remarks>Call it once before the first record too, so that a bad typed value stops the command.</remarks>
    internal Surroundings? ReadAll(Inputs input)
    {
        (bool isFirst, Skyline? skyline) = (!hasRead, Read(input));
        if (obstacles.Read(input) is not { } near)
            return skyline;
        if (!isFirst)
            obstacles.CheckSite(near, input);
        return skyline is null ? near : new CombinedSurroundings(near.Parts with { Skyline = skyline });
    }

    /// <summary>The same for an observer who has no surface, with that observer's height in metres.</summary>
    internal (Surroundings? Surroundings, double Height) ReadForPoint(Inputs input)
    {
        Surroundings? surroundings = ReadAll(input);
        if (surroundings?.Parts.Obstacles?.Attached.FirstOrDefault() is { } plate)
            input.Rules.WarnOnce("plate", $"{Obstacle.Describe(plate.Kind, plate.Name)} has no effect without the Tilt of its surface.");
        return (surroundings, surroundings is null ? 0 : input.Optional(ObserverHeight) ?? 0);
    }

    /// <summary>The typed skyline or the record's, or null for the level horizon. The same input gives the same object.</summary>
    /// <remarks>Call it once before the first record too, so that a bad typed value stops the command.</remarks>
    internal Skyline? Read(Inputs input)
    {
        (object? horizon, double height) = (input.Optional(Horizon), input.Optional(ObserverHeight) ?? 0);
        (bool isFirst, hasRead) = (!hasRead, true);
        if (horizon is not null && rasters.Behind(horizon, input) is { } terrain)
        {
            bool hasSite = input.Optional(Fields.Latitude)?.Length == 1 && input.Optional(Fields.Longitude)?.Length == 1;
            return isFirst && !hasSite ? AwaitingSite : rasters.Trace(terrain, input).Skyline;
        }

        return horizon is null && height == 0 ? null : Recall(horizon, height, IsSouthern(input, Recall(horizon, 0, false)));
    }

    /// <summary>Whether the skyline has to be mirrored for the site.</summary>
    private bool IsSouthern(Inputs input, Skyline? given)
    {
        string? file = null;
        if (given is null || !(given.FacesEquator || guessed.TryGetValue(given, out file)))
            return false;

        double[] latitudes = input.Optional(Fields.Latitude) ?? [0];
        if (file is not null && latitudes[0] < 0)
        {
            input.Rules.WarnOnce("southern horizon", $"The azimuths in {Printable.Quote(file)} were read from south. PVsyst's count " +
                "from north here. Say which with Import-SolarHorizon -AzimuthFrom Equator or South, and give its result to -Horizon.");
        }

        if (given.FacesEquator && latitudes.Min() < 0 && latitudes.Max() >= 0)
            input.Rules.WarnOnce("both hemispheres", "The Horizon counts from the equator, and is turned to suit the first latitude only.");
        return given.FacesEquator && latitudes[0] < 0;
    }

    private Skyline? Recall(object? horizon, double height, bool isSouthern)
    {
        if (known.TryGetValue((horizon, height, isSouthern), out Skyline? skyline))
            return skyline;

        skyline = height > 0 ? Skyline.FromHeight(height, Recall(horizon, 0, isSouthern))
            : isSouthern ? Recall(horizon, 0, false)!.InHemisphere(isSouthern)
            : horizon is null ? null
            : Parse(horizon);
        if (known.Count >= MostRemembered)
        {
            known.Clear();
            guessed.Clear();
        }

        return known[(horizon, height, isSouthern)] = skyline;
    }

    private Skyline Parse(object value) => value switch
    {
        List<object> { Count: 1 } list => Parse(list[0]),
        List<object> list when list.Exists(item => item is SolarHorizon or FileInfo || IsFileName(item)) =>
            throw SkylineText.Several(list.Count),
        SolarHorizon imported => imported.Skyline,
        Skyline skyline => skyline,
        FileSystemInfo file => Import(file.FullName),
        PathInfo path => Import(path.Path),
        _ => SkylineText.Read(value) ?? Import(InputValue.Text(value)),
    };

    private static bool IsFileName(object item) => item is string text && text.Any(char.IsLetter) && text.IndexOfAny(['.', '/', '\\']) >= 0
        && SkylineText.Read(text) is null;

    private Skyline Import(string path)
    {
        string file = InputPath.LiteralOrNull(cmdlet.SessionState, path) ?? throw new InsolationException(DataErrorIds.FileNotFound,
            $"Horizon {Printable.Quote(path)} is neither a file nor elevations in degrees. Check the path, or write -Horizon 10.");
        string name = Path.GetFileName(file);
        HorizonFile? read = null;
        Reading($"Horizon {name}", () =>
            read = HorizonFile.Read(InputFile.Open(file, _ => { }), text => cmdlet.WriteWarning(Printable.Of($"{name}: {text}"))));
        if (read!.IsSouthGuessed)
            guessed[read.Skyline] = name;
        return read.Skyline;
    }
}
