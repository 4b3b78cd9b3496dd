namespace Insolation.Binding;

/// <summary>The totals of each site and surface in a pipeline, from rows and series alike, however they are mixed.</summary>
/// <param name="kind">The periods.</param>
/// <param name="write">Takes each row of totals.</param>
internal sealed class PipedTotals(PeriodKind kind, Action<object> write)
{
    /// <summary>After so many rows of one series, a row of another shows that they come one after the other.</summary>
    private const int RunOfRows = 8;

    /// <summary>So many are summed sooner than another thread wakes.</summary>
    private const int FewSurfaces = 4;

    private readonly RowGroups<SurfaceLabel, Group> groups = new();
    private Group? latest;
    private long rowsOfLatest;

    /// <summary>Whether periods wait for the end, since those of an earlier site do, and the sites are to keep their order.</summary>
    private bool isWaiting;

    /// <summary>The sum of a new group's series on a spare processor. No group is used again until it has ended.</summary>
    private Task? aside;

    /// <summary>The group of a row, or null if it is the first.</summary>
    internal Group? Find(SiteLabel site, SurfaceLabel surface, long time)
    {
        Group? group = groups.Find(site, surface, time);
        if (group is not null || aside?.IsCompleted == true)
            AwaitAside();
        return group;
    }

    internal Group Start(TotalsLabel label, SeriesOrigin origin, long time) =>
        groups.Add(label.Site, label.Surface, time, new(new(new(label, kind), origin), new(label)));

    /// <summary>Adds a row, with a value or NaN for each of its group's columns.</summary>
    internal void Add(Group group, in TimeOfRow time, double[] values)
    {
        if (group != latest)
        {
            if (rowsOfLatest >= RunOfRows)
            {
                latest!.Rows.Pause();
                WritePast(latest);
                isWaiting |= latest.Rows.IsPending;
            }

            (latest, rowsOfLatest) = (group, 0);
        }

        rowsOfLatest++;
        if (group.Rows.Add(time, values))
            WritePast(group);
    }

    /// <summary>Adds a series that has rows. Its periods wait for the end, since another may go on where it stops.</summary>
    /// <remarks>Summing a surface is what computes its light, so many surfaces share that work with a spare processor.</remarks>
    internal void Add(SolarSeries series, string[]? fluxes)
    {
        long start = series.Times.Starts[0];
        Group? known = Find(series.Site, SurfaceLabel.Of(series), start);
        PeriodTotals totals = (known ?? Start(TotalsLabel.Of(series, fluxes), series.Origin, start)).Rows.Totals;
        if (known is null && aside is null && series.Surface is not null && groups.All.Count > FewSurfaces)
            aside = Task.Run(() => totals.Add(series));
        else
            totals.Add(series);
    }

    /// <summary>Writes the periods that are left, and gives the warnings.</summary>
    internal IEnumerable<string> Finish()
    {
        AwaitAside();
        SeriesFaults faults = default;
        foreach (Group group in groups.All)
        {
            group.Rows.Flush(null);
            Write(group, group.Rows.Totals.Finish());
            faults |= group.Rows.Totals.Faults;
        }

        return faults.Messages().Concat(groups.All.SelectMany(group => group.Maker.EmptyFluxes).Distinct().Select(flux =>
            $"{Printable.Quote(flux)} has no value in any row, so its energy is empty and Coverage is 0. Leave it out of -Property."));
    }

    private void AwaitAside()
    {
        (Task? running, aside) = (aside, null);
        running?.GetAwaiter().GetResult();
    }

    private void WritePast(Group group) => Write(group, group.Rows.Totals.TakePast(!isWaiting && group.Rows.IsInOrder));

    private void Write(Group group, List<PeriodTotal> totals)
    {
        foreach (PeriodTotal total in totals)
            write(group.Maker.Of(total));
    }

    internal sealed class Group(RowTotals rows, TotalRows maker)
    {
        internal RowTotals Rows => rows;

        internal TotalRows Maker => maker;

        internal TotalsLabel Label => rows.Totals.Label;
    }
}
