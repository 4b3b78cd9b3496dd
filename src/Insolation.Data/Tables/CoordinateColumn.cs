using System.Text.RegularExpressions;
using Insolation.Data.Columns;

namespace Insolation.Data.Tables;

/// <summary>A table's latitudes or longitudes, with the columns for minutes, seconds and hemisphere that may follow them.</summary>
internal sealed class CoordinateColumn
{
    private readonly CsvTable table;
    private readonly CoordinateText reader;
    private readonly HeaderWords.Unit unit;

    internal CoordinateColumn(CsvTable table, Field field, CoordinateText reader)
    {
        (this.table, this.reader) = (table, reader);
        Index = table.ColumnOf(field, _ => false);
        if (Index < 0)
            return;

        unit = table.UnitOf(Index);
        string own = field == Fields.Latitude ? "(?:lat|latitude)" : "(?:lon|lng|long|longitude)";
        if (table.Headers[Index].Stem.Contains("deg") && Takes($"{own}?min(?:utes?)?"))
            Takes($"{own}?sec(?:onds?)?");
        Takes($"{own}?(?:ns|ew|we|hem|hemi|hemisphere)|{own}(?:dir|direction|ref)");

        bool Takes(string stem)
        {
            bool follows = Index + Count < table.Headers.Length && Regex.IsMatch(table.Headers[Index + Count].Stem, $"^(?:{stem})$");
            Count += follows ? 1 : 0;
            return follows;
        }
    }

    /// <summary>The first column, or −1 where the table has none.</summary>
    internal int Index { get; }

    internal IEnumerable<int> Columns => Enumerable.Range(Index, Count);

    private int Count { get; set; } = 1;

    internal double Read(CsvRow row)
    {
        string text = InputValue.Tidy(Count == 1 ? row[Index] : string.Join(" ", Columns.Select(column => row[column])));
        if (Count > 1 && Columns.Any(column => row[column].Length == 0))
            throw new InsolationException(reader.Bounds.ErrorId, $"{reader.Bounds.Name} {Printable.Quote(text)} has an empty cell among its columns. Fill it in.");
        if (unit.Scale != 1 && NumberText.TryPlain(text, out double radians))
            return reader.Read(unit.Convert(unit.CountsBackward ? -radians : radians));

        double degrees = reader.Read(text);
        if (!unit.CountsBackward || CoordinateText.HasHemisphere(text))
            return degrees;
        if (degrees < 0)
        {
            table.Rules.WarnOnce("backward " + reader.Bounds.Name,
                $"{Printable.Quote(text)} is negative under {Printable.Quote(table.Headers[Index].Text)}, so it was read as {(reader == CoordinateText.Latitude ? "north" : "east")}. " +
                $"If that is wrong, name the column {reader.Bounds.Name}.");
        }

        return degrees > 180 ? 360 - degrees : 0 - degrees;
    }
}
