using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>How a file's table is written.</summary>
/// <param name="Delimiter">A space stands for any run of spaces and tabs.</param>
/// <param name="Header">The row of the columns' names.</param>
/// <param name="Width">How many cells stand before the new ones in each row.</param>
/// <param name="DecimalMark">A point or a comma.</param>
internal sealed record TableShape(char Delimiter, CsvRow Header, int Width, char DecimalMark);

/// <summary>Says what each row of a file gains, and reads those that gain results. It takes the rows in order, on one thread.</summary>
internal abstract class RowSource
{
    internal abstract TableShape Shape { get; }

    /// <summary>Reads a row below the header. It gives null for one that is no part of the table, such as a comment.</summary>
    /// <param name="row">The row.</param>
    /// <param name="input">Is set where the row gains <see cref="Addition.Results"/>.</param>
    internal abstract Addition? Read(RowScanner row, ref RowInput input);
}
