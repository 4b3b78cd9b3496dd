using System.Globalization;

namespace Insolation.Charts.Input;

/// <summary>Adds what a live row holds beyond its properties: the sky and the surface that it was computed for, and its shade.</summary>
/// <param name="row">The row that is being read.</param>
/// <param name="wanted">A property that is to be drawn is left to the row itself.</param>
internal sealed class RowSky(PendingRow row, WantedColumns wanted)
{
    private SkySetting? latest;
    private (string Name, double Value)[] cells = [];

    internal static (string Name, double Value)[] CellsOf(SkySetting setting, ChartTable table) =>
    [
        ("Model", table.CodeOf(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(setting.Model.ToLowerInvariant()))),
        ("Pressure", setting.Pressure),
        ("Tilt", setting.Tilt ?? double.NaN),
        ("SurfaceAzimuth", setting.SurfaceAzimuth ?? double.NaN),
    ];

    internal void Add(object source)
    {
        if (source is SolarPosition { Surroundings: { } surroundings } position)
            row.Table.Shade.AddOfRow(surroundings, position.Viewpoint);
        else if (source is ISurfaceRow { Surface: { Surroundings: not null } surface } lit)
            row.Table.Shade.AddOfRow(surface.Surroundings, surface.ViewpointAt(lit.Latitude, lit.Longitude ?? 0));
        if (((source as ClearSkyInsolation)?.Setting ?? (source as ClearSkyDay)?.Setting) is not { } setting)
            return;

        if (!ReferenceEquals(latest, setting))
        {
            latest = setting;
            cells = Array.FindAll(CellsOf(setting, row.Table), cell => !wanted.IsAsked(cell.Name));
        }

        foreach ((string name, double value) in cells)
            row.Add(row.Table[name], value);
    }
}
