using Insolation.Grids;

namespace Insolation.Charts;

/// <summary>Adds a grid's cells to a table, as if they were rows.</summary>
internal static class GridReader
{
    /// <summary>Along each of two long axes, which is more than a picture can show.</summary>
    private const int MostSteps = 800;

    internal static void Add(Table table, SolarGrid grid)
    {
        // A series keeps every point, and so its peaks. Only a plane is sampled.
        bool isPlane = grid.Shape.Count(length => length > LineChart.MostLines) > 1;
        int[][] steps = [.. grid.Shape.Select(length => Sampling.Spread(length, isPlane ? MostSteps : length))];
        int first = table.Grow(steps.Aggregate(1.0, (cells, axis) => cells * axis.Length)), count = table.Count - first;
        int[] cellOf = new int[count];
        for (int axis = 0, repeat = count; axis < steps.Length; axis++)
        {
            (int[] along, int length) = (steps[axis], grid.Dimensions[axis].Length);
            int each = repeat /= along.Length;
            for (int row = 0; row < count; row++)
                cellOf[row] = cellOf[row] * length + along[row / each % along.Length];
            foreach ((string name, Func<int, double> value) in ColumnsOf(grid.Dimensions[axis]))
                Fill(name, row => value(along[row / each % along.Length]));
        }

        table.Offered.UnionWith(grid.Properties);
        table.IsDaily |= Array.Exists(DailyKernel.All, daily => ReferenceEquals(daily, grid.Quantities[0]));
        foreach ((string name, double[] values) in grid.Properties.Zip(grid.Values, (name, values) => (name, values)))
            Fill(name, row => values[cellOf[row]]);
        foreach ((string name, double? value) in Constants(table, grid))
            Fill(name, _ => value ?? double.NaN);

        void Fill(string name, Func<int, double> value)
        {
            Column column = table[name];
            for (int row = 0; row < count; row++)
                column.Put(first + row, value(row));
        }
    }

    private static (string, double?)[] Constants(Table table, SolarGrid grid) =>
    [
        ("Name", table.CodeOf(grid.Name)), ("Orbit", table.CodeOf(grid.Orbit)), ("TimeZone", table.CodeOf(grid.TimeZone)),
        ("Altitude", grid.Altitude), ("Kyear", grid.Kyear), (Table.EarthLike, Table.EarthLikeness(grid.Orbit, grid.Kyear is not null)),
    ];

    private static (string, Func<int, double>)[] ColumnsOf(GridAxis axis) => axis.Values switch
    {
        DateTimeOffset[] times =>
        [
            ("Time", i => Table.Seconds(times[i].Ticks)), (Table.Offset, i => times[i].Offset.TotalSeconds), ("Date", i => Table.Seconds(times[i].Date.Ticks)),
        ],
        DateTime[] dates => [("Date", i => Table.Seconds(dates[i].Ticks))],
        var numbers => [(axis.Name, i => ((double[])numbers)[i])],
    };
}
