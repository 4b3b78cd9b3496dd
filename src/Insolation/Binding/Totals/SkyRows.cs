using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Sums the rows of a surface or a clear sky from their own numbers, which is far faster than reading them by name.</summary>
internal sealed class SkyRows(PipedTotals totals)
{
    /// <summary>For each group, where its columns stand among the results of a clear or a measured sky; or null if one does not.</summary>
    private readonly Dictionary<PipedTotals.Group, int[]?> indexes = [];

    /// <summary>Adds a row of a surface or a clear sky.</summary>
    /// <returns>False for any other row, for one that a script has changed, and for the first, which settles the fluxes.</returns>
    internal bool TryAdd(PSObject row) => row.BaseObject switch
    {
        SurfaceInsolation surface => TryAdd(row, surface.Cell, surface.Surface),
        ClearSkyInsolation clear => TryAdd(row, clear.Cell, clear.Surface),
        _ => false,
    };

    /// <summary>Whether it is from Add-Member, which is how a script changes a row. Listing every row's would take too long.</summary>
    private static bool IsAdded(PSPropertyInfo? property) => property is { IsInstance: true } and not PSProperty;

    private static int[]? IndexesOf(PipedTotals.Group group, bool hasSurface)
    {
        int[] found = Array.ConvertAll(group.Rows.Columns, IndexOf);
        return found.Take(group.Label.Fluxes.Length).All(index => index >= 0) ? found : null;

        int IndexOf(string name) => name switch
        {
            nameof(Fields.GHI) or nameof(LightQuantities.Global) => LightQuantities.Global,
            nameof(Fields.DNI) or nameof(LightQuantities.DirectNormal) => LightQuantities.DirectNormal,
            nameof(Fields.DHI) or nameof(LightQuantities.Diffuse) => LightQuantities.Diffuse,
            _ => Array.FindIndex(LightQuantities.All, quantity => quantity.Name == name) is var index
                && hasSurface && LightQuantities.OfSurface.Contains(index) ? index : -1,
        };
    }

    private bool TryAdd(PSObject row, in Cell cell, Surface? surface)
    {
        if (cell.Time is not { } time || cell.Calendar is not null)
            return false;

        SiteLabel site = new(cell.Name, cell.Latitude, cell.Longitude, cell.Altitude, cell.Orbit);
        long start = (cell.IntervalStart ?? time).UtcTicks, end = (cell.IntervalEnd ?? time).UtcTicks;
        if (totals.Find(site, SurfaceLabel.Of(surface, cell.Latitude), start) is not { } group || cell.TimeZone != group.Label.Zone.Id)
            return false;
        if (!indexes.TryGetValue(group, out int[]? columns))
            indexes[group] = columns = row.Properties.Any(IsAdded) ? null : IndexesOf(group, surface is not null);
        if (columns is null || Array.Exists(group.Label.Fluxes, flux => IsAdded(row.Properties[flux])))
            return false;

        double[] values = new double[columns.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = columns[i] < 0 ? double.NaN : cell[columns[i]];
        totals.Add(group, new(time.UtcTicks, start, end, group.Label.Zone), values);
        return true;
    }
}
