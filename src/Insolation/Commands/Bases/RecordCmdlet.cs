using Insolation.Binding;
using Insolation.Data.Tables;

namespace Insolation.Commands;

/// <summary>A cmdlet that works on an orbit, once for each site of each piped record, or of its typed parameters alone.</summary>
/// <remarks>Parameters are of type object so that the binding layer reads them; PowerShell's own conversion turns 4,5 into 45.</remarks>
public abstract class RecordCmdlet : InsolationCmdlet
{
    private readonly Action process;
    private SiteReader? sites;

    /// <summary>The errors since the last good record. Only an unbroken run of them is cut short.</summary>
    private ErrorFlood? flood;

    private protected RecordCmdlet() => (Output, process) = (new(this, Progress), Process);

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? Orbit { get => Input[Fields.Orbit]; set => Input[Fields.Orbit] = value; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    [Parameter]
    public object? Column { get => Input[Fields.Column]; set => Input[Fields.Column] = value; }

    private protected Output Output { get; }

    /// <summary>What was piped, or the item of a piped list, that is being processed.</summary>
    private protected PSObject? CurrentRecord { get; private set; }

    /// <summary>Whether the cmdlet needs a site, can take one, or has no such parameters.</summary>
    private protected virtual Need Coordinates => Need.Required;

    protected sealed override void ProcessRecord()
    {
        if (InputObject is not null && PSValue.IsList(InputObject))
            PSValue.Items(InputObject).ForEach(item => ProcessPiped(PSObject.AsPSObject(item)));
        else if (InputObject is not null || MyInvocation.ExpectingInput)
            ProcessPiped(InputObject);
        else
            Guard(() => sites!.ForEachSite(null, process));
    }

    private protected sealed override void EndInput() => EndFlood();

    private protected override void ReadTyped() => (sites = new(Input, Output, Coordinates)).ReadTyped();

    /// <summary>Takes one of the module's own rows without reading it as a record, or returns false.</summary>
    private protected virtual bool TakeRow(PSObject row) => false;

    private void ProcessPiped(PSObject? record)
    {
        RecordCount++;
        CurrentRecord = record;
        try
        {
            var piped = PipedObject.Of(record);
            Output.StartRecord(piped);
            if (record is null || !TakeRow(record))
            {
                Input.Load(piped);
                sites!.ForEachSite(record, process);
            }

            EndFlood();
        }
        catch (InsolationException error)
        {
            if ((flood ??= new()).Admits(error))
                Report(error, record, terminating: false);
        }

        Output.EndRecord();
    }

    private void EndFlood()
    {
        if (flood is null)
            return;
        foreach (InsolationException summary in flood.Summaries())
            Report(summary, null, terminating: false);
        flood = null;
    }
}
