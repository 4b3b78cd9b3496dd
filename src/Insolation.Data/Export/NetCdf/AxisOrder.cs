namespace Insolation.Data.Export;

/// <summary>Follows the values of a coordinate from slice to slice. CF wants them to rise or to fall throughout.</summary>
internal sealed class AxisOrder
{
    private double latest = double.NaN;

    /// <summary>1, −1, 0 while unknown, or null for neither.</summary>
    private int? direction = 0;

    internal bool IsMonotonic => direction is not null;

    internal static bool IsSorted(double[] values) => Direction(values, values.Length, double.NaN, 0) is not null;

    /// <summary>Whether a slice goes on from those before it. A list that was typed out of order need only start rightly.</summary>
    internal bool Continues(double[] values) =>
        direction is null || Direction(values, IsSorted(values) ? values.Length : 1, latest, direction) is not null;

    internal void Add(double[] values) =>
        (direction, latest) = (Direction(values, values.Length, latest, direction), values[values.Length - 1]);

    /// <summary>Which way some values go on from an earlier one, or null if they repeat or turn.</summary>
    private static int? Direction(double[] values, int count, double previous, int? direction)
    {
        for (int i = 0; i < count && direction is not null; previous = values[i++])
        {
            if (double.IsNaN(previous))
                continue;
            int step = Math.Sign(values[i] - previous);
            direction = step != 0 && step != -direction ? step : null;
        }

        return direction;
    }
}
