using Insolation.Events;

namespace Insolation.Binding;

/// <summary>A finder of crossings that can be stopped, and that shows how far its cmdlet has come.</summary>
internal sealed class SearchProgress
{
    private double fractionDone;

    internal SearchProgress(ProgressBar progress) => Finder = new(() => progress.Report(fractionDone));

    internal CrossingFinder Finder { get; }

    /// <summary>Notes that the search is at one of a record's sites, in one of its steps.</summary>
    internal void Reach(long step, long steps, long site, long sites) => fractionDone = (step + (double)site / sites) / steps;
}
