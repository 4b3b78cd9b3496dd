using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that reads piped records, and declares for itself which sites and times it takes.</summary>
public abstract partial class RecordCmdlet : InsolationCmdlet, IColumnParameters
{
    private protected RecordCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override Need Coordinates => Need.Required;

    protected override void ProcessRecord() => ProcessSites(InputObject);
}
