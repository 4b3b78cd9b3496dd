using System.Diagnostics;
using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>What all cmdlets share: the binding layer, one way to report errors, and progress.</summary>
/// <remarks>Bad typed input stops the command. A bad piped record gives one error, and the others go on.</remarks>
public abstract class InsolationCmdlet : PSCmdlet
{
    private const double QuietSeconds = 1, SecondsBetweenReports = 0.2;

    private long nextReport, pulsedRecord, recordStart;
    private bool showsProgress;

    private protected InsolationCmdlet() => Input = new(new(WriteWarning));

    private protected Inputs Input { get; }

    /// <summary>The piped object that is being processed, as the target of its error.</summary>
    private protected virtual object? Target => null;

    /// <summary>How many records have been taken, for the progress bar.</summary>
    private protected long RecordCount { get; set; }

    protected sealed override void BeginProcessing() => Guard(() =>
    {
        Input.ReadTyped();
        Begin();
    });

    protected override void ProcessRecord()
    {
        try
        {
            Process();
        }
        catch (InsolationException error)
        {
            Report(error, Target, terminating: !MyInvocation.ExpectingInput);
        }
    }

    protected sealed override void EndProcessing()
    {
        Guard(Finish);
        EndProgress();
    }

    /// <summary>Checks the typed parameters against each other.</summary>
    private protected virtual void Begin()
    {
    }

    private protected abstract void Process();

    private protected virtual void Finish()
    {
    }

    private protected void Report(InsolationException error, object? target, bool terminating)
    {
        var record = new ErrorRecord(error, error.ErrorId, terminating ? ErrorCategory.InvalidArgument : ErrorCategory.InvalidData, target);
        if (terminating)
        {
            EndProgress();
            ThrowTerminatingError(record);
        }

        WriteError(record);
    }

    /// <summary>Call this often in long work. It stops at Ctrl+C, and shows progress once the work has taken a second.</summary>
    /// <param name="fractionDone">Of the current record. A pipeline's length is unknown, so quick records are only counted.</param>
    private protected void ReportProgress(double fractionDone)
    {
        if (Stopping)
            throw new PipelineStoppedException();

        long now = Stopwatch.GetTimestamp();
        if (nextReport == 0)
            nextReport = now + (long)(QuietSeconds * Stopwatch.Frequency);
        if (pulsedRecord != RecordCount)
            (pulsedRecord, recordStart) = (RecordCount, now);
        if (now < nextReport)
            return;

        (nextReport, showsProgress) = (now + (long)(SecondsBetweenReports * Stopwatch.Frequency), true);
        int percent = (int)Math.Min(Math.Max(fractionDone * 100, 0), 100);
        bool isQuick = RecordCount > 1 && now - recordStart < SecondsBetweenReports * Stopwatch.Frequency;
        string status = isQuick ? $"Record {RecordCount:N0}" : RecordCount > 1 ? $"Record {RecordCount:N0}: {percent}%" : $"{percent}%";
        WriteProgress(new(ActivityId, MyInvocation.MyCommand.Name, status) { PercentComplete = isQuick ? -1 : percent });
    }

    /// <summary>Keeps the bars of two cmdlets in one pipeline apart.</summary>
    private int ActivityId => MyInvocation.PipelinePosition + 1361;

    private void EndProgress()
    {
        if (showsProgress)
            WriteProgress(new(ActivityId, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (InsolationException error)
        {
            Report(error, null, terminating: true);
        }
    }
}
