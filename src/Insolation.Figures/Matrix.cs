namespace Insolation.Figures;

/// <summary>Values by column and row.</summary>
internal static class Matrix
{
    internal static double[,] Create(int columns, int rows, Func<int, int, double> valueAt)
    {
        double[,] made = new double[columns, rows];
        for (int i = 0; i < columns; i++)
        {
            for (int j = 0; j < rows; j++)
                made[i, j] = valueAt(i, j);
        }

        return made;
    }

    internal static double[,] Map(this double[,] values, Func<double, double> change) =>
        Create(values.GetLength(0), values.GetLength(1), (i, j) => change(values[i, j]));

    internal static IEnumerable<double> Cells(this double[,] values) => values.Cast<double>();
}
