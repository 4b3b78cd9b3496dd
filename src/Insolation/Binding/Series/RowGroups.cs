namespace Insolation.Binding;

/// <summary>Sorts the rows of a pipeline into groups of one site and one setting, however they are mixed.</summary>
/// <typeparam name="TSetting">What tells rows of one site apart.</typeparam>
/// <typeparam name="TGroup">Takes the rows.</typeparam>
internal sealed class RowGroups<TSetting, TGroup>
    where TGroup : class
{
    private readonly Dictionary<(SiteLabel, TSetting), TGroup> byLabel = [];
    private (SiteLabel? Site, TSetting Setting, TGroup? Group, long Time) latest;

    /// <summary>The latest row's own site, which may only be near that of its group. A row may be asked about twice.</summary>
    private SiteLabel? asked;

    /// <summary>In the order in which their first rows came.</summary>
    internal List<TGroup> All { get; } = [];

    /// <summary>The group of a row, or null if it is the first. A log whose GPS jitters is one site, as long as its time runs on.</summary>
    internal TGroup? Find(SiteLabel site, TSetting setting, long time)
    {
        bool isAlike = latest.Site is not null && EqualityComparer<TSetting>.Default.Equals(setting, latest.Setting);
        if (!isAlike || !(site.Equals(latest.Site) || site.Equals(asked)))
        {
            if (byLabel.TryGetValue((site, setting), out TGroup? known))
                latest = (site, setting, known, time);
            else if (!isAlike || time <= latest.Time || !latest.Site!.IsNear(site))
                return null;
        }

        (latest.Time, asked) = (time, site);
        return latest.Group;
    }

    internal TGroup Add(SiteLabel site, TSetting setting, long time, TGroup group)
    {
        All.Add(byLabel[(site, setting)] = group);
        (latest, asked) = ((site, setting, group, time), site);
        return group;
    }
}
