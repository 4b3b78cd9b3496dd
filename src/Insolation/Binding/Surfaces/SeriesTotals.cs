using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Binding;

/// <summary>Which site and surface a row is for.</summary>
/// <param name="Site">The place and the orbit.</param>
/// <param name="Tilt">Null but for a fixed plane.</param>
/// <param name="SurfaceAzimuth">Likewise.</param>
/// <param name="Tracker">Null but for a tracker.</param>
internal sealed record SeriesLabel(SiteLabel Site, double? Tilt, double? SurfaceAzimuth, Mount? Tracker);

/// <summary>The totals of each site and surface in a pipeline, however their rows are mixed.</summary>
/// <param name="kind">The periods.</param>
/// <param name="write">Takes each row of totals.</param>
internal sealed class SeriesTotals(PeriodKind kind, Action<object> write)
{
    private readonly Dictionary<SeriesLabel, Series> byLabel = [];
    private readonly List<Series> inOrder = [];
    private Series? latest;
    private long rowsOfLatest;

    /// <summary>The series of a label, or null if none of its rows has come yet.</summary>
    internal Series? Find(SeriesLabel label) =>
        label == latest?.Label ? latest : byLabel.TryGetValue(label, out Series? known) ? known : null;

    /// <summary>Starts a series with the fluxes and the zone of its first row.</summary>
    internal Series Start(SeriesLabel label, string[] fluxes, RowTime first)
    {
        var rows = new TotalRows(label, kind, fluxes, first);
        Series series = new(label, fluxes, first.Zone, new PeriodTotals(kind, first.Calendar, total => write(rows.Of(total))));
        inOrder.Add(byLabel[label] = series);
        return series;
    }

    /// <summary>Adds a row's fluxes in W/m², with NaN for those that are missing.</summary>
    internal void Add(Series series, RowTime time, double[] fluxes)
    {
        if (series != latest)
        {
            // After a run of rows, one site is likely done. Its last period then comes before the first of the next.
            if (rowsOfLatest >= Timeline<double[]>.FirstRows)
                latest!.Totals.Pause();
            (latest, rowsOfLatest) = (series, 0);
        }

        rowsOfLatest++;
        series.Totals.Add(time.With(fluxes));
    }

    /// <summary>Writes the periods that are left.</summary>
    internal SeriesFaults Finish()
    {
        inOrder.ForEach(series => series.Totals.Finish());
        return inOrder.Aggregate(SeriesFaults.None, (faults, series) => faults | series.Totals.Faults);
    }

    internal sealed class Series(SeriesLabel label, string[] fluxes, Zone zone, PeriodTotals totals)
    {
        internal SeriesLabel Label => label;

        /// <summary>The names of the properties that are summed.</summary>
        internal string[] Fluxes => fluxes;

        /// <summary>That of its first row.</summary>
        internal Zone Zone => zone;

        internal PeriodTotals Totals => totals;
    }
}
