using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

/// <summary>A sweep that can give one grid for each record in place of rows.</summary>
public abstract class GridCmdlet : SiteSweepCmdlet
{
    private protected GridCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    private protected void Choose(Quantity[] offered, string[]? properties, string[] defaults) =>
        Output.Choose(new(typeof(SolarRow), []) { Quantities = offered, GridDefaults = defaults }, properties, PassThru, AsGrid);

    private protected void Write(Request request, Kernel kernel, RowMaker make) => Output.Write(request, kernel, make);
}
