using Insolation.Binding;

namespace Insolation.Commands;

/// <summary>A cmdlet that answers for sites at some instants or dates, which are typed or come from piped records.</summary>
public abstract partial class SiteCmdlet : InsolationCmdlet, ISiteParameters, IRecordParameters, IOrbitParameter
{
    private protected SiteCmdlet()
    {
    }

    [Parameter]
    [Alias("n")]
    public object? Name { get; set; }

    [Parameter]
    public object? Time { get; set; }

    [Parameter]
    [Alias("d", "da", "dat")]
    public object? Date { get; set; }

    [Parameter]
    public object? End { get; set; }

    [Parameter]
    [Alias("s")]
    public object? Step { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CalendarCompleter))]
    public object? Calendar { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override Need Coordinates => Need.Required;

    protected sealed override void ProcessRecord() => ProcessSites(InputObject);

    private protected override void Begin() => TimeInput.CheckTyped(Typed);
}
