using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;
using Insolation.Grids;

namespace Insolation.Data.Export;

/// <summary>Copies a file byte for byte, with new cells at the end of each row of its table.</summary>
internal sealed class ColumnAdder
{
    private readonly SourceFile file;
    private readonly RowSource source;
    private readonly NewColumn[] columns;
    private readonly ByteText text;
    private readonly RowScanner scanner;
    private readonly int headerLine, width;
    private long earliest = long.MaxValue, latest = long.MinValue;

    internal ColumnAdder(SourceFile file, RowSource source, NewColumn[] columns)
    {
        (this.file, this.source, this.columns) = (file, source, columns);
        (headerLine, width) = (source.Shape.Header.Line, source.Shape.Width);
        text = file.FromStart(source.Shape.Delimiter);
        scanner = new(text, source.Shape.Delimiter);
        Names = ResultNames.Beside(source.Shape.Header.Cells, Array.ConvertAll(columns, column => column.Name));
    }

    /// <summary>Those of the new columns.</summary>
    internal string[] Names { get; }

    /// <summary>The first and last instants that gained results, in UTC ticks, or null if none did.</summary>
    internal (long Earliest, long Latest)? Span => earliest <= latest ? (earliest, latest) : null;

    /// <summary>Has a spare processor compile the loops over rows, while the caller looks for the table.</summary>
    internal static void CompileAhead() => AheadOfTime.Start(() => AheadOfTime.CompileHot(
        typeof(RowScanner), typeof(ColumnAdder), typeof(LogRows), typeof(LogSettings), typeof(CellMemory), typeof(LogTimes),
        typeof(ClockTemplate), typeof(TemplateCell), typeof(BlockCalculator), typeof(BlockSpeller), typeof(Digits),
        typeof(ClearSkyKernel)));

    /// <param name="destination">Takes the copy.</param>
    /// <param name="progress">Hears the fraction done. It throws to stop the work.</param>
    internal void CopyTo(Stream destination, Action<double> progress)
    {
        TableShape shape = source.Shape;
        string quote = shape.Header.Text.EndsWith("\"", StringComparison.Ordinal) ? "\"" : "";
        var speller = new BlockSpeller(columns, Array.ConvertAll(Names, name => quote + name + quote), shape.Delimiter, shape.DecimalMark);
        var pipeline = new BlockPipeline(columns, speller, () => progress(file.FractionRead));
        pipeline.Run(Read, block => text.Write(block.Output, block.OutputLength, destination));
    }

    [MethodImpl(Jit.Hot)]
    private bool Read(RowBlock block)
    {
        if (!scanner.Refill(block.Bytes))
            return false;

        block.Clear();
        RowInput input = default;
        while (scanner.MoveNext(headerLine))
        {
            Addition? found = scanner.Line > headerLine ? source.Read(scanner, ref input)
                : scanner.Line == headerLine ? Addition.Names
                : null;
            if (found is not { } addition)
                continue;

            block.Add(new Insertion(scanner.End, DelimitersBefore(), addition));
            if (addition != Addition.Results)
                continue;
            block.Add(input);
            (earliest, latest) = (Math.Min(earliest, input.Instant), Math.Max(latest, input.Instant));
        }

        block.Length = scanner.Taken;
        return true;
    }

    /// <summary>A short row is filled up, and a spare delimiter is used, so that the new cells stand under their names.</summary>
    [MethodImpl(Jit.Inline)]
    private int DelimitersBefore()
    {
        int cells = scanner.CellCount;
        if (cells == width + 1 && scanner.Bytes[scanner.End - 1] == source.Shape.Delimiter && source.Shape.Delimiter != ' ')
            return 0;
        return cells > 0 && cells < width ? width - cells + 1 : 1;
    }
}
