using Insolation.Binding;
using Insolation.Orbits;

namespace Insolation.Charts.Input;

/// <summary>Gathers what is piped to a chart cmdlet.</summary>
internal sealed class ChartInput
{
    private readonly RowReader rows;

    /// <param name="properties">What to draw, or null for the input's main quantity.</param>
    /// <param name="rules">Reads dates and times from text.</param>
    internal ChartInput(string[]? properties, TextRules rules) => rows = new(Table, properties, rules);

    internal ChartTable Table { get; } = new();

    /// <summary>Whether an error ends the command. After any other, the rest of the input is still drawn.</summary>
    internal static bool IsFatal(InsolationException error) => error.ErrorId == CmdletErrorIds.ChartTooLarge;

    /// <summary>Takes a row, an orbit, a grid, a series of irradiance or a list of them.</summary>
    /// <param name="input">Null adds nothing.</param>
    /// <param name="report">Takes the error of a bad item, and the item.</param>
    internal void AddAll(PSObject? input, Action<InsolationException, object> report)
    {
        if (input is null)
            return;
        foreach (object item in PSValue.Items(input))
        {
            try
            {
                Add(item);
            }
            catch (InsolationException error)
            {
                report(error, item);
            }
        }
    }

    private void Add(object item)
    {
        if (Deserialized.GridOf(item) is { } grid)
            GridReader.Add(Table, grid);
        else if (PSValue.Unwrap(item) is IrradianceSeries series)
            AddSeries(series);
        else
            rows.Add(PSObject.AsPSObject(item));
    }

    private void AddSeries(IrradianceSeries series)
    {
        for (int i = 0; i < series.Values.Count; i++)
            rows.Add(new(new Dictionary<string, object> { ["Time"] = series.Times[i], ["SolarConstant"] = series.Values[i] }));
    }
}
