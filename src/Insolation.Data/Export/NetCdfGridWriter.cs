using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>Appends grids of one site along their When, or stacks the grids of a series of orbits along Kyear.</summary>
/// <param name="progress">Hears the fraction done of each grid. It throws to stop the work.</param>
/// <param name="warn">Hears of an axis that CF does not allow.</param>
internal sealed class NetCdfGridWriter(Action<double> progress, Action<string> warn) : GridWriter
{
    private const string UseCsv = "Write a .csv file, which has these on every line, or separate files";

    private readonly NetCdfFile file = new();
    private GridLabel? label;
    private GridAxis[] fixedAxes = [];
    private bool stacks;

    /// <summary>The first grid of a past or future orbit, which waits until the second shows what differs between them.</summary>
    private SolarGrid? waiting;

    /// <summary>The latest value along the records, and which way they run: 1, −1, 0 while unknown, or null for neither.</summary>
    private (double Value, int? Direction) order = (double.NaN, 0);

    internal override void Finish(Stream stream)
    {
        Release(stream);
        file.Finish(stream);
    }

    protected override void Write(SolarGrid grid, Stream stream)
    {
        if (Count == 1 && grid.Kyear is not null)
        {
            waiting = grid;
            return;
        }

        stacks |= waiting is not null && grid.Kyear is not null && grid.Kyear != waiting.Kyear;
        Release(stream);
        Add(grid, stream);
    }

    /// <summary>Which way some values go on from an earlier one, or null if they repeat or turn.</summary>
    private static int? Direction(double[] values, int count, double previous, int? direction)
    {
        for (int i = 0; i < count && direction is not null; previous = values[i++])
        {
            if (!double.IsNaN(previous))
                direction = Math.Sign(values[i] - previous) is var step && step != 0 && step != -direction ? step : null;
        }

        return direction;
    }

    private static string Show(object? value) => value switch
    {
        null => "none",
        string text => Printable.Quote(text),
        DateTimeOffset time => FormattableString.Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz}"),
        DateTime date => FormattableString.Invariant($"{date:yyyy-MM-dd}"),
        _ => FormattableString.Invariant($"{value}"),
    };

    private void Release(Stream stream)
    {
        if (waiting is not null)
            Add(waiting, stream);
        waiting = null;
    }

    private void Add(SolarGrid grid, Stream stream)
    {
        progress(0);
        if (label is null)
            Begin(grid, stream);
        else
            CheckFit(grid, label);

        GridAxis along = stacks ? new(nameof(grid.Kyear), (double[])[grid.Kyear!.Value]) : grid.Dimensions[0];
        double[] coordinate = CfNames.Values(along);
        CheckOrder(along, coordinate);
        if (coordinate.Length > int.MaxValue - file.RecordCount)
            throw Mismatch($"takes the file past the {int.MaxValue:N0} steps that NetCDF can count. Write several files");
        file.Append(stream, coordinate, ValuesOf(grid), progress);
    }

    private void Begin(SolarGrid grid, Stream stream)
    {
        label = stacks ? grid.Label with { Kyear = null } : grid.Label;
        fixedAxes = [.. grid.Dimensions.Skip(stacks ? 0 : 1)];
        foreach (GridAxis axis in fixedAxes)
        {
            if (Direction(CfNames.Values(axis), axis.Length, double.NaN, 0) is null)
                WarnOfDisorder(axis);
        }

        file.Begin(
            stream,
            CfNames.Global(label),
            stacks ? CfNames.Kyear : CfNames.Coordinate(grid.Axes[0]),
            Array.ConvertAll(fixedAxes, axis => (CfNames.Coordinate(axis.Name), CfNames.Values(axis))),
            label.Altitude is { } altitude ? [(CfNames.Altitude, altitude)] : [],
            Array.ConvertAll(Quantities, quantity => CfNames.Variable(quantity, label.Altitude is null ? null : CfNames.Altitude.Name)));
    }

    private void CheckFit(SolarGrid grid, GridLabel first)
    {
        Same(nameof(grid.Name), grid.Name, first.Name);
        foreach (GridAxis axis in fixedAxes)
        {
            Array values = grid.GetAxis(axis.Name);
            Same($"a count of {axis.Name} values of", values.Length, axis.Length);
            for (int i = 0; i < values.Length; i++)
                Same(axis.Name, values.GetValue(i), axis.Values.GetValue(i));
        }

        Same(nameof(grid.Altitude), grid.Altitude, first.Altitude);
        Same(nameof(grid.TimeZone), grid.TimeZone, first.TimeZone);
        Same(nameof(grid.Orbit), grid.Orbit, first.Orbit);
        if (!stacks)
            Same(nameof(grid.Kyear), grid.Kyear, first.Kyear);
        else if (grid.Kyear is null)
            throw Mismatch($"has no Kyear, and those before it are a series of orbits. {UseCsv}");
    }

    private void Same(string what, object? value, object? expected)
    {
        if (!Equals(value, expected))
            throw Mismatch($"has {what} {Show(value)} where the first has {Show(expected)}, and grids in one NetCDF file must agree in that. {UseCsv}");
    }

    /// <summary>A list that was typed out of order is written as it is. Slices that overlap or come out of order are a mistake.</summary>
    private void CheckOrder(GridAxis axis, double[] values)
    {
        if (order.Direction is null)
            return;
        if (Direction(values, 1, order.Value, order.Direction) is null
            || (Direction(values, values.Length, double.NaN, 0) is not null && Direction(values, values.Length, order.Value, order.Direction) is null))
        {
            throw Mismatch(
                $"starts at {axis.Name} {Show(axis.Values.GetValue(0))}, which does not follow on from the grid before it. Pipe the slices in order and without overlap: -End is inclusive. A .csv file takes any order");
        }

        order = (values[values.Length - 1], Direction(values, values.Length, order.Value, order.Direction));
        if (order.Direction is null)
            WarnOfDisorder(axis);
    }

    private void WarnOfDisorder(GridAxis axis) =>
        warn($"The {axis.Name} values repeat or are out of order. They are written as they are, but tools that follow CF expect them sorted.");
}
