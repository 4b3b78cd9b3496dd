using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Binding;

/// <summary>The orbit of -RelativeTo, whose insolation is taken off to give an anomaly.</summary>
internal static class ReferenceOrbit
{
    internal static readonly Quantity Anomaly = new(nameof(Anomaly), Quantity.Flux);

    /// <param name="relativeTo">The parameter's value, in any form that -Orbit takes.</param>
    /// <param name="cmdlet">Knows whether it was given, even as $null.</param>
    /// <param name="input">Takes the warnings.</param>
    internal static Orbit? Read(object? relativeTo, PSCmdlet cmdlet, Inputs input) =>
        cmdlet.MyInvocation.BoundParameters.ContainsKey("RelativeTo") ? OrbitInput.Read(relativeTo ?? "", input.Rules) : null;

    /// <summary>A solar constant that is given holds for both orbits. Otherwise each has its own.</summary>
    internal static SunModel ModelOf(Orbit reference, Inputs input)
    {
        object? strength = input.Optional(Fields.SolarConstant);
        return new(reference) { SolarConstant = strength as double? ?? reference.SolarConstant, Irradiance = strength as IrradianceSeries };
    }

    /// <summary>A cmdlet's results with the anomaly among them, and in its table and its grids.</summary>
    internal static Results WithAnomaly(Results results) => results with
    {
        TableColumns = [.. results.TableColumns, Anomaly.Name],
        Quantities = [.. results.Quantities, Anomaly],
        GridDefaults = [.. results.GridDefaults, Anomaly.Name],
        View = nameof(Anomaly),
    };
}
