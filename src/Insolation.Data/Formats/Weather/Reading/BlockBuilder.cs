using System.Runtime.CompilerServices;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>A row that has just been read. The reader uses the same one again for the next.</summary>
internal sealed class WeatherRow(RowScanner cells, int measures)
{
    /// <summary>A field, so that the clock writes it in place.</summary>
    internal WeatherTime Time;

    internal RowScanner Cells { get; } = cells;

    /// <summary>With what was typed laid over it, and with the zone in which the row is shown.</summary>
    internal WeatherSite Site { get; set; } = WeatherSite.Unknown;

    /// <summary>One for each of the <see cref="WeatherProperties.Measures"/>, with NaN for a gap.</summary>
    internal double[] Values { get; } = new double[measures];

    /// <summary>What <see cref="WeatherReader.Annotate"/> gave for it.</summary>
    internal object? Note { get; set; }
}

/// <summary>Some rows that follow each other in a file.</summary>
/// <param name="Series">The rows. Where their site changes, it is in columns.</param>
/// <param name="Sites">That of each row.</param>
/// <param name="Notes">Each row's <see cref="WeatherRow.Note"/>.</param>
/// <param name="Lines">Their part of the file.</param>
internal sealed record WeatherBlock(SolarSeries Series, WeatherSite[] Sites, object?[] Notes, TableLines Lines)
{
    /// <summary>The values that are gaps in the series because they are implausible, each with its column and its row.</summary>
    internal (string Column, int Row, double Value)[] LeftOut { get; init; } = [];

    /// <summary>The series with those values put back, from which a check may tell what went wrong.</summary>
    internal SolarSeries Unscreened => LeftOut.Length == 0 ? Series : Series.With(columns: [.. Series.Columns.Select(Restored)]);

    private SeriesColumn Restored(SeriesColumn column) => new(column.Name, column.Unit, () =>
    {
        var values = (Array)column.Values.Clone();
        foreach ((_, int row, double value) in LeftOut.Where(each => each.Column == column.Name))
            ((double[])values)[row] = value;
        return values;
    });
}

/// <summary>Gathers the lines and the rows of a block, in arrays that are used again for the next.</summary>
internal sealed class BlockBuilder(RowScanner scanner, WeatherProperties properties)
{
    private const int FirstCapacity = 512;

    private readonly double[][] measured = Array.ConvertAll(properties.Measures, _ => new double[FirstCapacity]);
    private long[] labels = new long[FirstCapacity], starts = new long[FirstCapacity], ends = new long[FirstCapacity];
    private WeatherSite[] sites = new WeatherSite[FirstCapacity];
    private object?[] notes = new object?[FirstCapacity];
    private TableLine[] lines = new TableLine[FirstCapacity];
    private List<(string, int, double)> leftOut = [];
    private int rowCount, lineCount;
    private bool hasSpans;

    /// <summary>Where the block starts in the scanner's bytes.</summary>
    internal int Start { get; set; }

    /// <summary>The times of a series are all instants or all wall clocks.</summary>
    [MethodImpl(Jit.Inline)]
    internal bool Suits(WeatherRow row) => rowCount == 0 || sites[0].Zone is null == row.Site.Zone is null;

    /// <summary>Adds the scanner's line.</summary>
    [MethodImpl(Jit.Inline)]
    internal void Add(LineKind kind)
    {
        if (lineCount == lines.Length)
            Grow();
        lines[lineCount++] = new(scanner.Start, scanner.End, scanner.CellCount, kind);
    }

    /// <summary>Adds the scanner's line as a row.</summary>
    [MethodImpl(Jit.Inline)]
    internal void Add(WeatherRow row)
    {
        Add(LineKind.Row);
        ref readonly WeatherTime time = ref row.Time;
        (labels[rowCount], starts[rowCount], ends[rowCount]) = (time.Ticks, time.Start, time.End);

        // Storing a reference costs more than comparing it, and most are those of the block before.
        if (!ReferenceEquals(sites[rowCount], row.Site) || notes[rowCount] != row.Note)
            (sites[rowCount], notes[rowCount]) = (row.Site, row.Note);
        for (int i = 0; i < measured.Length; i++)
        {
            measured[i][rowCount] = row.Values[i];
            if (properties.Measures[i] is { LeftOut: not double.NaN } measure)
                leftOut.Add((measure.Field.Name, rowCount, measure.LeftOut));
        }

        hasSpans |= time.End > time.Start;
        rowCount++;
    }

    /// <summary>Ends the block at a place in the scanner's bytes, where the next one starts.</summary>
    /// <param name="end">That place.</param>
    /// <param name="model">A series with the origin that the block is to have.</param>
    internal WeatherBlock Take(int end, SolarSeries model)
    {
        TableLines stretch = new(scanner.Source, scanner.Bytes, Start, end, First(lines, lineCount));
        SeriesColumn[] columns = properties.ColumnsOf(Array.ConvertAll(measured, values => First(values, rowCount)), stretch, rowCount);
        TimeAxis times = hasSpans
            ? new(First(labels, rowCount), null) { Starts = First(starts, rowCount), Ends = First(ends, rowCount) }
            : new(First(labels, rowCount), null);
        WeatherSite[] own = First(sites, rowCount);
        SolarSeries series = SeriesSites.Locate(model.With(times: times, columns: columns), own);
        WeatherBlock block = new(series, own, First(notes, rowCount), stretch) { LeftOut = [.. leftOut] };
        (Start, rowCount, lineCount, leftOut, hasSpans) = (end, 0, 0, [], false);
        return block;
    }

    private static T[] First<T>(T[] items, int count)
    {
        var first = new T[count];
        Array.Copy(items, first, count);
        return first;
    }

    private void Grow()
    {
        int capacity = 2 * lineCount;
        Array.Resize(ref lines, capacity);
        Array.Resize(ref labels, capacity);
        Array.Resize(ref starts, capacity);
        Array.Resize(ref ends, capacity);
        Array.Resize(ref sites, capacity);
        Array.Resize(ref notes, capacity);
        for (int i = 0; i < measured.Length; i++)
            Array.Resize(ref measured[i], capacity);
    }
}
