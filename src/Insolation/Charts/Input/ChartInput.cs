using Insolation.Binding;
using Insolation.Charts.Labels;
using Insolation.Geometry;
using Insolation.Orbits;

namespace Insolation.Charts.Input;

/// <summary>Gathers what is piped to a chart cmdlet.</summary>
internal sealed class ChartInput
{
    private readonly ChartTable table;
    private readonly RowReader rows;
    private readonly Inputs typed;
    private readonly SkylineInput skylines;
    private readonly Skyline? typedSkyline;

    /// <param name="cmdlet">Resolves the path of a -Horizon.</param>
    /// <param name="typed">Its parameters.</param>
    /// <param name="properties">-Property, or null.</param>
    /// <param name="kind">-Kind, or null.</param>
    internal ChartInput(PSCmdlet cmdlet, Inputs typed, string[]? properties, string? kind)
    {
        table = new() { Warn = cmdlet.WriteWarning };
        (Properties, Kind) = (properties, Enum.TryParse(kind, ignoreCase: true, out ChartKind named) ? named : null);
        rows = new(table, new(table, properties, Kind), typed.Optional(Fields.Column), typed.Rules);
        (this.typed, skylines) = (typed, new(cmdlet));
        Surroundings? given = skylines.ReadAll(typed);
        table.Shade.GivenSkyline = typedSkyline = typed.IsTyped(SkylineInput.Horizon) ? given?.Parts.Skyline : null;
        table.Shade.GivenObstacles.AddRange(given?.Obstacles ?? []);
    }

    internal string[]? Properties { get; }

    internal ChartKind? Kind { get; }

    /// <summary>The parts of a map, which take the place of the table.</summary>
    internal List<Terrain.InsolationMap> MapParts { get; } = [];

    private double Latitude => table["Latitude"][0];

    private double Longitude => table["Longitude"][0];

    /// <summary>Whether an error ends the command. After any other, the rest of the input is still drawn.</summary>
    internal static bool IsFatal(InsolationException error) => error.ErrorId is CmdletErrorIds.ChartTooLarge or DataErrorIds.InvalidColumn;

    /// <summary>Takes a row, a series, an orbit, a grid, a horizon, an obstacle or a list of them.</summary>
    /// <param name="input">Null adds nothing.</param>
    /// <param name="report">Takes the error of a bad item, and the item.</param>
    internal void AddAll(PSObject? input, Action<InsolationException, object> report)
    {
        if (input is null)
            return;
        foreach (object item in PSValue.Items(input))
        {
            try
            {
                Add(item);
            }
            catch (InsolationException error)
            {
                report(error, item);
            }
        }
    }

    /// <summary>The table, once all the input is in.</summary>
    internal ChartTable Complete()
    {
        YearFolding.FoldIfTypical(table);
        if (table.Shade.GivenSkyline is { } given)
            table.Shade.GivenSkyline = typedSkyline is null ? given.InHemisphere(Latitude < 0) : skylines.Read(AtFirstSite());
        if (table.Shade.GivenObstacles.Count > 0)
            table.Shade.Viewpoint = ViewpointOfRows();
        return table;
    }

    /// <summary>That of an imported horizon or of a copy of one, or null.</summary>
    private static Skyline? SkylineOf(object item)
    {
        if (PSValue.Unwrap(item) is SolarHorizon horizon)
            return horizon.Skyline;
        return PSValue.Property(item, nameof(SolarHorizon.PointCount)) is null ? null : SkylineText.Read(PSValue.ToPlain(item));
    }

    /// <summary>An obstacle or a copy of one, whose Distance must not be taken for the Sun's; or null.</summary>
    private static Obstacle? ObstacleOf(object item) => PSValue.Unwrap(item) as Obstacle
        ?? (PSObject.AsPSObject(item).Properties[nameof(Obstacle.CrownBase)] is null ? null : ObstacleInput.FromKeys(item));

    /// <summary>The parameters with the site of the rows, at which a raster has its skyline.</summary>
    private Inputs AtFirstSite()
    {
        if (typedSkyline == SkylineInput.AwaitingSite)
            RequireOneSite("A raster has another skyline at each site", "Pipe in one site's positions, or its Get-SolarHorizon.");
        Inputs located = double.IsNaN(Latitude) ? typed : typed.With(Fields.Latitude, new[] { Latitude });
        return double.IsNaN(Longitude) ? located : located.With(Fields.Longitude, new[] { Longitude });
    }

    private Viewpoint ViewpointOfRows()
    {
        List<Obstacle> obstacles = table.Shade.GivenObstacles;
        if (obstacles.Exists(obstacle => obstacle.Kind == ObstacleKind.Footprint))
            RequireOneSite("Footprints look different from each site", "Pipe in the positions of one site, from Get-SolarPosition.");
        if (obstacles.Find(obstacle => obstacle.IsAttached) is { } plate)
        {
            table.Warn($"{Obstacle.Describe(plate.Kind, plate.Name)} is not drawn, since it needs its surface. " +
                "Give it to Get-ClearSkyInsolation with -Tilt and -Size, and draw those rows with -Kind SunPath.");
        }

        Viewpoint ground = double.IsNaN(Latitude + Longitude) ? new() : new(Latitude, Longitude);
        return ground with { Height = typed.Optional(SkylineInput.ObserverHeight) ?? 0 };
    }

    private void RequireOneSite(string reason, string fix)
    {
        bool isElsewhere = table.Any("Latitude", other => other != Latitude) || table.Any("Longitude", other => other != Longitude);
        if (isElsewhere || double.IsNaN(Latitude + Longitude))
            throw ChartError.DoesNotFit($"{reason}, and the rows are not of one site.", fix);
    }

    private void Add(object item)
    {
        if (PSValue.Unwrap(item) is SolarRow)
            rows.Add(PSObject.AsPSObject(item));
        else if (Deserialized.MapOf(item) is { } map)
            MapParts.Add(map);
        else if (Deserialized.GridOf(item) is { } grid)
            new GridReader(table, grid).Read();
        else if (Deserialized.SeriesOf(item) is { } series)
            rows.Add(series);
        else if (PSValue.Unwrap(item) is IrradianceSeries irradiance)
            AddSeries(irradiance);
        else if (ObstacleOf(item) is { } obstacle)
            table.Shade.GivenObstacles.Add(obstacle);
        else if (SkylineOf(item) is { } skyline)
            AddSkyline(skyline);
        else
            rows.Add(PSObject.AsPSObject(item));
    }

    private void AddSeries(IrradianceSeries series)
    {
        for (int i = 0; i < series.Values.Count; i++)
            rows.Add(new PSObject(new Dictionary<string, object> { ["Time"] = series.Times[i], ["SolarConstant"] = series.Values[i] }));
    }

    private void AddSkyline(Skyline skyline)
    {
        if (typedSkyline is null && table.Shade.GivenSkyline is not null)
            throw new InsolationException(ErrorIds.InvalidHorizon, "A chart has one skyline, and this is a second. Draw a chart for each.");
        table.Shade.GivenSkyline ??= skyline;
    }
}
