using Insolation.Binding;
using Insolation.Grids;

namespace Insolation.Commands;

/// <summary>A sweep that can give one grid for each record in place of rows.</summary>
public abstract class GridCmdlet : SiteSweepCmdlet
{
    private int[] chosen = [];

    private protected GridCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter AsGrid { get; set; }

    /// <summary>Checks -Property against the kernel's quantities.</summary>
    private protected void Choose(Quantity[] offered, string[]? properties, string[] defaults)
    {
        if (properties is not null && !AsGrid)
            throw new InsolationException(ErrorIds.ConflictingParameters, "-Property picks what a grid holds. Add -AsGrid, or pipe the rows to Select-Object.");
        chosen = SolarGrid.Choose(offered, properties ?? defaults);
    }

    private protected void Write(Request request, Kernel kernel, RowMaker make)
    {
        if (!AsGrid)
        {
            WriteRows(request, kernel, make);
            return;
        }

        GridFiller.CheckSize(request.CellCount, chosen.Length);
        WriteObject(SolarGrid.Compute(request.Sweep(kernel), chosen, ReportProgress, request.Label, request.HasLongitude));
    }
}
