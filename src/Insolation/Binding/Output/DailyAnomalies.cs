using Insolation.Grids;

namespace Insolation.Binding;

/// <summary>Writes daily insolation beside its difference from that of the same request on another orbit.</summary>
internal static class DailyAnomalies
{
    /// <summary>The anomaly's index, which follows those of the kernel's quantities.</summary>
    private static readonly int Anomaly = DailyKernel.All.Length;

    internal static void Write(Output output, Request request, Request reference)
    {
        DailyKernel kernel = new(request.Model.Orbit), referenceKernel = new(reference.Model.Orbit);
        if (output.GridQuantities is not { } chosen)
        {
            var baseline = new Baseline(reference.Sweep(referenceKernel), DailyKernel.Insolation);
            RowMaker makeRow = (in cell) => new DailyInsolation(cell, cell[Anomaly]) { ReferenceOrbit = reference.Orbit };
            output.WriteRows(request, [kernel], [makeRow], baseline);
            return;
        }

        GridFiller.CheckSize(request.CellCount, chosen.Length);
        int[] own = [.. chosen.Where(quantity => quantity != Anomaly).Union([DailyKernel.Insolation])];
        SolarGrid grid = output.ComputeGrid(request, kernel, own);
        double[] insolation = grid.Values[Array.IndexOf(own, DailyKernel.Insolation)];
        double[] anomaly = output.ComputeGrid(reference, referenceKernel, [DailyKernel.Insolation]).Values[0];
        for (int cell = 0; cell < anomaly.Length; cell++)
            anomaly[cell] = insolation[cell] - anomaly[cell];

        Quantity[] quantities = Array.ConvertAll(chosen, index => index == Anomaly ? ReferenceOrbit.Anomaly : DailyKernel.All[index]);
        double[][] values = Array.ConvertAll(chosen, index => index == Anomaly ? anomaly : grid.Values[Array.IndexOf(own, index)]);
        output.Write(new SolarGrid(grid.Label with { ReferenceOrbit = reference.Orbit.ToString() }, grid.Dimensions, quantities, values));
    }
}
