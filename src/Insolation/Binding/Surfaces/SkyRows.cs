using Insolation.Grids;
using Insolation.Radiation;

namespace Insolation.Binding;

/// <summary>Sums the rows of a surface or a clear sky from their own numbers, which is far faster than reading them by name.</summary>
internal static class SkyRows
{
    /// <summary>Adds a row of a surface or a clear sky.</summary>
    /// <returns>False for any other row, and for the first of a series, which settles its fluxes.</returns>
    internal static bool TryAdd(object row, SeriesTotals totals) => row switch
    {
        SurfaceInsolation surface => TryAdd(surface.Cell, surface.Mount, totals),
        ClearSkyInsolation clear => TryAdd(clear.Cell, clear.Setting.Mount, totals),
        _ => false,
    };

    /// <summary>Where a flux stands among the results of a clear or a measured sky, or −1.</summary>
    private static int IndexOf(string flux) => flux switch
    {
        nameof(SurfaceOutputs.Tilted) => SurfaceOutputs.Tilted,
        nameof(ClearSkyKernel.Global) or nameof(Fields.GHI) => ClearSkyKernel.Global,
        nameof(ClearSkyKernel.DirectNormal) or nameof(Fields.DNI) => ClearSkyKernel.DirectNormal,
        nameof(ClearSkyKernel.Diffuse) or nameof(Fields.DHI) => ClearSkyKernel.Diffuse,
        nameof(SurfaceOutputs.TiltedDirect) => SurfaceOutputs.TiltedDirect,
        nameof(SurfaceOutputs.TiltedDiffuse) => SurfaceOutputs.TiltedDiffuse,
        nameof(SurfaceOutputs.TiltedReflected) => SurfaceOutputs.TiltedReflected,
        _ => -1,
    };

    private static bool TryAdd(in Cell cell, Mount? mount, SeriesTotals totals)
    {
        SiteLabel site = new(cell.Name, cell.Latitude, cell.Longitude, cell.Altitude, cell.Orbit);
        SeriesLabel label = mount is FixedMount plane
            ? new(site, plane.Tilt, plane.AzimuthAt(cell.Latitude), null)
            : new(site, null, null, mount);
        if (cell.Time is not { } time || cell.Calendar is not null)
            return false;
        if (totals.Find(label) is not { } series || cell.TimeZone != series.Zone.Id)
            return false;

        double[] fluxes = new double[series.Fluxes.Length];
        for (int i = 0; i < fluxes.Length; i++)
        {
            int quantity = IndexOf(series.Fluxes[i]);
            if (quantity < 0 || (mount is null && quantity >= SurfaceOutputs.Tilted))
                return false;
            fluxes[i] = cell[quantity];
        }

        long start = (cell.IntervalStart ?? time).UtcTicks, end = (cell.IntervalEnd ?? time).UtcTicks;
        totals.Add(series, new(start, end - start, series.Zone), fluxes);
        return true;
    }
}
