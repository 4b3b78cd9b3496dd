using System.Globalization;
using Insolation.Events;

namespace Insolation.Binding;

/// <summary>The progress bar of a wait for an event.</summary>
internal sealed class Countdown(PSCmdlet cmdlet)
{
    private const int ActivityId = 1360;

    private long began, shownSecond;

    /// <summary>The event that was shown last, in words.</summary>
    internal string? Awaited { get; private set; }

    private string Activity => cmdlet.MyInvocation.MyCommand.Name;

    internal void StopIfAsked()
    {
        if (cmdlet.Stopping)
            throw new PipelineStoppedException();
    }

    /// <summary>Shows the time that is left, once a second.</summary>
    internal void Show(Site site, Occurrence next, long now)
    {
        StopIfAsked();
        if (now / TimeSpan.TicksPerSecond == shownSecond)
            return;

        shownSecond = now / TimeSpan.TicksPerSecond;
        began = began == 0 ? now : Math.Min(began, now);
        string time = site.Zone.At(next.Ticks).ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture);
        Awaited = $"{next.Kind.Name} at {time}{(site.Name is null ? "" : " in " + Printable.Of(Printable.Quote(site.Name)))}";
        cmdlet.WriteProgress(new(ActivityId, Activity, Awaited)
        {
            PercentComplete = (int)(100.0 * (now - began) / (next.Ticks - began)),
            SecondsRemaining = (int)Math.Min((next.Ticks - now) / TimeSpan.TicksPerSecond, int.MaxValue),
        });
    }

    internal void End()
    {
        if (Awaited is not null)
            cmdlet.WriteProgress(new(ActivityId, Activity, Awaited) { RecordType = ProgressRecordType.Completed });
    }
}
