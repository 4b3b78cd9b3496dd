using Insolation.Charts.Input;
using Insolation.Figures;

namespace Insolation.Charts.Dimensions;

/// <summary>A way in which the rows of a table may differ, such as their latitude or their date.</summary>
/// <param name="table">The rows.</param>
/// <param name="name">As a message or a title names it.</param>
/// <param name="value">For a row, or NaN.</param>
/// <param name="describe">Puts a value into words.</param>
/// <param name="axis">Makes the axis from one value to another, for a dimension that can be one.</param>
internal sealed class Dimension(
    ChartTable table, string name, Func<int, double> value, Func<double, string> describe, Func<double, double, Scale>? axis = null)
{
    internal string Name { get; } = name;

    internal Func<int, double> At { get; } = value;

    /// <summary>Its values, rising and each once.</summary>
    internal double[] Levels => field ??= SortedLevels();

    internal int Count => Levels.Length;

    /// <summary>Whether rows differ in it, if only in that some lack it.</summary>
    internal bool Varies => Values.Count > 1;

    /// <summary>The words for the value that all rows share, or none.</summary>
    internal string SharedText => Count == 1 && !Varies ? describe(Levels[0]) : "";

    /// <summary>Whether it is an angle that rows give from 0 up to 360, so that a full turn comes back as 0.</summary>
    internal bool IsCircular { get; init; }

    /// <summary>Whether its values are the months 1 to 12, so that December is followed by January.</summary>
    internal bool IsMonthOfYear { get; init; }

    /// <summary>The median distance between neighbouring levels, or 1 where there is only one.</summary>
    internal double UsualStep => Count < 2 ? 1 : Steps.OrderBy(step => step).ElementAt((Count - 2) / 2);

    internal IEnumerable<double> Steps => Levels.Zip(Levels.Skip(1), (lower, higher) => higher - lower);

    private HashSet<double> Values => field ??= table.Rows.DistinctKeys(At);

    /// <summary>The axis that spans some rising values.</summary>
    internal Scale ScaleOver(params double[] values) => axis!(values[0], values[values.Length - 1]);

    internal string Describe(double level) => double.IsNaN(level) ? "" : describe(level);

    internal string DescribeRow(int row) => Describe(At(row));

    private double[] SortedLevels()
    {
        double[] levels = [.. Values.Where(level => !double.IsNaN(level))];
        Array.Sort(levels);
        return levels;
    }
}
