using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that reads piped records, and declares for itself which sites and times it takes.</summary>
public abstract partial class RecordCmdlet : InsolationCmdlet, IRecordParameters, IOrbitParameter
{
    private protected RecordCmdlet()
    {
    }

    private protected override Need Coordinates => Need.Required;

    protected sealed override void ProcessRecord() => ProcessSites(InputObject);
}
