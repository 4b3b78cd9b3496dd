namespace Insolation.Charts.Input;

/// <summary>One number for each row of a table, with NaN where a row has none.</summary>
/// <remarks>It grows by pages, so nothing is copied. Most columns repeat a few values, and a full page of those is packed.</remarks>
internal sealed class ChartColumn
{
    private const int PageBits = 12, PageLength = 1 << PageBits;

    private readonly List<Page> fullPages = [];
    private double[] openPage = [];
    private int count;

    internal double this[int row]
    {
        get
        {
            if (row >= count)
                return double.NaN;
            (int page, int index) = (row >> PageBits, row & (PageLength - 1));
            return page < fullPages.Count ? fullPages[page][index] : openPage[index];
        }
    }

    internal double At(int row) => this[row];

    /// <summary>Rows must come in rising order, and one that has a value keeps it.</summary>
    internal void Set(int row, double value)
    {
        while (count < row)
            Add(double.NaN);
        if (count == row)
            Add(value);
    }

    /// <summary>Sets the rows from one up to another, by their number counted from the first.</summary>
    internal ChartColumn Fill(int first, int end, Func<int, double> valueOfRow)
    {
        for (int row = first; row < end; row++)
            Set(row, valueOfRow(row - first));
        return this;
    }

    private void Add(double value)
    {
        if (count == 0)
            openPage = new double[PageLength];
        openPage[count++ & (PageLength - 1)] = value;
        if (count % PageLength == 0)
            fullPages.Add(Page.CopyOf(openPage));
    }

    /// <param name="Values">Each row's, or the different ones, or the only one.</param>
    /// <param name="Indexes">Where the values are the different ones, which each row has.</param>
    private readonly record struct Page(double[] Values, byte[]? Indexes)
    {
        internal double this[int row] => Indexes is not null ? Values[Indexes[row]] : Values[Values.Length == 1 ? 0 : row];

        internal static Page CopyOf(double[] values)
        {
            if (Array.TrueForAll(values, values[0].Equals))
                return new([values[0]], null);

            Dictionary<double, byte> known = [];
            List<double> different = [];
            byte[] indexes = new byte[values.Length];
            for (int row = 0; row < values.Length; row++)
            {
                if (known.TryGetValue(values[row], out indexes[row]))
                    continue;
                if (different.Count > byte.MaxValue)
                    return new([.. values], null);
                known[values[row]] = indexes[row] = (byte)different.Count;
                different.Add(values[row]);
            }

            return new([.. different], indexes);
        }
    }
}
