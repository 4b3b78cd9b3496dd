using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>What all cmdlets share: their input, their progress bar, and one way to report errors.</summary>
/// <remarks>Bad typed input stops the command. A bad piped record gives one error, and the others go on.</remarks>
public abstract class InsolationCmdlet : PSCmdlet
{
    private protected InsolationCmdlet() => (Input, Progress) = (new(new(WriteWarning, WriteVerbose)), new(this));

    private protected Inputs Input { get; }

    private protected ProgressBar Progress { get; }

    /// <summary>The piped object that is being processed, as the target of its error.</summary>
    private protected virtual object? Target => null;

    /// <inheritdoc cref="ProgressBar.RecordCount"/>
    private protected long RecordCount { get => Progress.RecordCount; set => Progress.RecordCount = value; }

    protected sealed override void BeginProcessing() => Guard(() =>
    {
        ReadTyped();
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
        EndInput();
        Guard(Finish);
        Progress.End();
    }

    /// <inheritdoc cref="Inputs.ReadTyped"/>
    private protected virtual void ReadTyped() => Input.ReadTyped();

    /// <summary>Checks the typed parameters against each other.</summary>
    private protected virtual void Begin()
    {
    }

    private protected abstract void Process();

    /// <summary>Reports what was held back until the last record.</summary>
    private protected virtual void EndInput()
    {
    }

    private protected virtual void Finish()
    {
    }

    private protected void Report(InsolationException error, object? target, bool terminating)
    {
        ErrorCategory category = terminating ? ErrorCategory.InvalidArgument : ErrorCategory.InvalidData;
        var record = new ErrorRecord(error, error.ErrorId, category, target);
        if (terminating)
        {
            Progress.End();
            ThrowTerminatingError(record);
        }

        WriteError(record);
    }

    /// <inheritdoc cref="ProgressBar.Report"/>
    private protected void ReportProgress(double fractionDone) => Progress.Report(fractionDone);

    /// <summary>Takes a step whose fault ends the command.</summary>
    private protected void Guard(Action step)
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
