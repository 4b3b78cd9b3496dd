namespace Insolation.Commands;

/// <summary>A sweep that can give one grid for each record in place of rows.</summary>
public abstract class GridCmdlet : SiteSweepCmdlet
{
    private protected GridCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter AsGrid { get; set; }
}
