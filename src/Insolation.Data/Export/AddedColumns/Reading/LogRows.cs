using System.Runtime.CompilerServices;
using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>The rows of any table that has times. A bad one is reported, and gains empty cells.</summary>
internal sealed class LogRows : RowSource
{
    /// <summary>A file in which so many rows fail before one is read is not what it was taken for.</summary>
    private const int MostFaultsAtStart = 50_000;

    private readonly CsvTable table;
    private readonly LogSettings settings;
    private readonly LogTimes times;
    private readonly LogLight? light;
    private readonly RowFaults faults;
    private readonly int firstLine, width, firstByteOfHeader;
    private readonly bool allowsSpareCell;
    private bool hasGoodRow;

    /// <param name="log">A surveyed table.</param>
    /// <param name="header">Its row of names, as the file has it.</param>
    /// <param name="reader">Makes the kernels.</param>
    /// <param name="light">Null unless measured light is wanted.</param>
    /// <param name="faults">Takes the errors of bad rows.</param>
    internal LogRows(LogTable log, CsvRow header, SettingReader reader, LogLight? light, RowFaults faults)
    {
        (table, this.light, this.faults) = (log.Table, light, faults);
        (settings, times) = (new(log, reader), new(log, reader));
        (firstLine, width) = (table.Start.FirstLine, table.Names.Length);
        firstByteOfHeader = header[0].Length > 0 && header[0][0] < 0x80 ? header[0][0] : -1;

        // Between commas, one cell too many may be a number that was split at its decimal comma.
        allowsSpareCell = table.Delimiter != ',' || header.Cells.Length > width;

        // Some exports end each row in more delimiters than the header.
        int widest = table.FirstRows.Select(row => row.Cells.Length - 1).Append(header.Cells.Length).Max();
        Shape = new(table.Delimiter, header, widest, log.DecimalMark);
    }

    internal override TableShape Shape { get; }

    [MethodImpl(Jit.Hot)]
    internal override Addition? Read(RowScanner row, ref RowInput input)
    {
        try
        {
            Addition? addition = IsPlain(row) ? Addition.Results : Classify(row);
            if (addition != Addition.Results)
                return addition;

            settings.Read(row, ref input);
            times.Read(row, ref input);
            light?.Read(row, ref input);
            hasGoodRow = true;
            return Addition.Results;
        }
        catch (InsolationException error)
        {
            return Refuse(row, error);
        }
    }

    /// <summary>Whether a row is surely data and fits the table, which spares it being made text.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsPlain(RowScanner row)
    {
        bool fits = row.CellCount == width || (allowsSpareCell && row.CellCount == width + 1 && row.IsEmpty(width));
        if (!fits || row.Line < firstLine || row.IsEmpty(0))
            return false;
        byte first = row.Bytes[row.StartOf(0)];
        return (uint)(first - '0') <= 9 || (first != firstByteOfHeader && first is not ((byte)'#' or (byte)';' or (byte)'`' or >= 0x80));
    }

    private Addition? Classify(RowScanner scanned)
    {
        CsvRow row = scanned.ToRow();
        if (row.Text.Trim().Length == 0)
            return null;
        if (row.Cells.SequenceEqual(Shape.Header.Cells))
            return Addition.Names;
        if (table.IsSkipped(row))
            return null;

        // Rows of units, and the empty rows of a spreadsheet, stay as wide as the table.
        if (row.Line < firstLine || (row.Cells.Length > 0 && Array.TrueForAll(row.Cells, cell => cell.Length == 0)))
            return row.Cells.Length > 1 ? Addition.EmptyCells : null;
        table.CheckWidth(row);
        if (row.Cells.Length < width)
        {
            table.Rules.WarnOnce("short row",
                FormattableString.Invariant($"Line {row.Line} has {row.Cells.Length} of the {width} cells. ") +
                "Those missing, here and in later rows, are taken to be the last ones.");
        }

        return Addition.Results;
    }

    private Addition Refuse(RowScanner row, InsolationException error)
    {
        faults.Add(error, row.Line, row.ToRow().Text);
        if (hasGoodRow || faults.Count < MostFaultsAtStart)
            return Addition.EmptyCells;
        throw InsolationException.Of(DataErrorIds.TooManyErrors,
            $"None of the first {MostFaultsAtStart:N0} rows can be read, so nothing was written. Line {row.Line}: {error.Message}", error);
    }
}
