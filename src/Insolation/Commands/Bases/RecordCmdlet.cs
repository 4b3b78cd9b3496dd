using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that works on an orbit, once for each piped record or once for its typed parameters alone.</summary>
/// <remarks>Parameters are of type object so that the binding layer reads them; PowerShell's own conversion turns 4,5 into 45.</remarks>
public abstract class RecordCmdlet : InsolationCmdlet
{
    private protected RecordCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(OrbitCompleter))]
    public object? Orbit { get => Input[Fields.Orbit]; set => Input[Fields.Orbit] = value; }

    [Parameter]
    public object? Culture { get => Input[Fields.Culture]; set => Input[Fields.Culture] = value; }

    protected sealed override void ProcessRecord()
    {
        if (InputObject is not null && PSValue.IsList(InputObject))
        {
            foreach (object item in PSValue.Items(InputObject))
                Take(PSObject.AsPSObject(item));
        }
        else if (InputObject is not null || MyInvocation.ExpectingInput)
        {
            Take(InputObject);
        }
        else
        {
            base.ProcessRecord();
        }
    }

    private void Take(PSObject? record)
    {
        RecordCount++;
        try
        {
            Input.Load(record);
            Process();
        }
        catch (InsolationException error)
        {
            Report(error, record, terminating: false);
        }
    }
}
