using Insolation.Binding;
using Insolation.Figures;
using Insolation.Grids;
using Insolation.Orbits;

namespace Insolation.Charts;

/// <summary>Gathers what is piped to a chart cmdlet.</summary>
internal sealed class ChartInput
{
    private readonly Table table = new();
    private readonly string[]? properties;
    private readonly RowReader rows;

    internal ChartInput(string[]? properties, TextRules rules) => (this.properties, rows) = (properties, new(table, properties, rules));

    /// <summary>Takes a row, an orbit, a grid, a series of irradiance or a list of them. A bad one is reported, and the others go on.</summary>
    /// <param name="input">Null adds nothing.</param>
    /// <param name="report">Takes an error, its target, and whether it ends the command.</param>
    internal void Take(PSObject? input, Action<InsolationException, object?, bool> report)
    {
        foreach (object item in input is null ? [] : PSValue.IsList(input) ? PSValue.Items(input) : [input])
        {
            try
            {
                if (Deserialized.GridOf(item) is { } grid)
                    GridReader.Add(table, grid);
                else if (PSValue.Unwrap(item) is IrradianceSeries series)
                    Add(series);
                else
                    rows.Add(PSObject.AsPSObject(item));
            }
            catch (InsolationException error)
            {
                report(error, item, error.ErrorId == CmdletErrorIds.ChartTooLarge);
            }
        }
    }

    /// <inheritdoc cref="ChartPlan.Make"/>
    internal Figure Plan(ChartKind? kind, string? title, bool allowsSky = true) => ChartPlan.Make(table, properties, kind, title, allowsSky);

    private void Add(IrradianceSeries series)
    {
        for (int i = 0; i < series.Values.Count; i++)
            rows.Add(new(new Dictionary<string, object> { ["Time"] = series.Times[i], ["SolarConstant"] = series.Values[i] }));
    }
}
