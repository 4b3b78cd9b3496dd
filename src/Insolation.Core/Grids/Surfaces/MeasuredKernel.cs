using Insolation.Geometry;
using Insolation.Radiation;

namespace Insolation.Grids;

/// <summary>What was measured at one time: irradiance in W/m² with NaN for what is missing, the air, and the ground's albedo.</summary>
internal readonly record struct Measurement(double Ghi, double Dni, double Dhi, Air Air, double Albedo)
{
    /// <summary>Whether the parts that are missing follow from the others.</summary>
    internal bool IsEnough => !double.IsNaN(Ghi) || !double.IsNaN(Dni + Dhi);
}

/// <summary>What one measurement gives a surface, in each cell.</summary>
/// <remarks>A measurement over a span is a mean already, so an <see cref="IntervalKernel"/> gets no flux to average.</remarks>
/// <param name="measurement">The light.</param>
/// <param name="surface">Receives it.</param>
/// <param name="sunlitParts">Where the cells are the sunlit middles of spans, what found them. It is null for instants.</param>
internal sealed class MeasuredKernel(Measurement measurement, Surface surface, SunlitParts? sunlitParts) : Kernel(All)
{
    private static readonly Quantity[] All = Array.ConvertAll(ClearSkyKernel.All, quantity => new Quantity(quantity.Name, ""));

    [ThreadStatic]
    private static MeasuredBatch? threadBatch;

    internal override void Compute(in CellBatch batch, double[]?[] outputs)
    {
        MeasuredBatch measured = threadBatch ??= new(CellBatch.Longest);
        for (int cell = 0; cell < batch.Length; cell++)
        {
            measured.Set(cell, measurement);
            measured.SunlitShare[cell] = sunlitParts?.Shares[cell] ?? 1;
        }

        measured.Compute(batch, surface, outputs);
        if (outputs[ClearSkyKernel.SolarTime] is { } hours)
            ClearSkyKernel.WriteSolarTime(batch, hours);
    }
}
