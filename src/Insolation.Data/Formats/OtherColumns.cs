using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats;

/// <summary>The columns that follow a site's own. Those that a cmdlet reads get its name, type and unit; the rest stay text.</summary>
/// <remarks>A cell that cannot be read stays text too, so that only a cmdlet which needs it refuses it.</remarks>
internal sealed class OtherColumns(CsvTable table, TimeColumns times, bool isOwn)
{
    private readonly bool[] hasContent = new bool[table.Headers.Length];
    private readonly int end = Array.FindIndex(table.Headers, header => header.Field == Fields.End);
    private readonly int[] large = [.. Enumerable.Range(0, table.Headers.Length).Where(column => IsLarge(table.Headers[column].Field))];
    private (int Column, string Name, Field? Field, HeaderWords.Unit Unit)[] kept = [];
    private CsvRow? first;

    /// <summary>Whether a cell is empty, or says in one of the usual ways that it has no value.</summary>
    internal static bool IsMissing(string cell) => cell.Length < 5 && cell.ToUpperInvariant() is "" or "-" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "NONE";

    internal IEnumerable<string> Names => kept.Select(column => column.Name);

    internal bool HasContent(int column) => hasContent[column];

    internal void See(CsvRow row, ColumnConventions conventions)
    {
        first ??= row;
        conventions.SeeDate(row[end], row.Line);
        foreach (int column in large)
            conventions.SeeNumber(row[column], mayBeGrouped: true);
        for (int column = 0; column < hasContent.Length; column++)
            hasContent[column] |= row[column].Length > 0;
    }

    /// <param name="used">The columns that are read already.</param>
    /// <param name="takenNames">The properties that come first.</param>
    internal void Settle(int[] used, string[] takenNames)
    {
        ColumnHeader[] headers = table.Headers;
        kept = [.. Enumerable.Range(0, headers.Length).Where(column => Array.IndexOf(used, column) < 0 && (headers[column].Text.Length > 0 || hasContent[column])).Select(Describe)];
        if (times.HasMonths && times.HasDate && !times.HasClock)
            kept = [(-1, Fields.Date.Name, Fields.Date, default), .. kept];
        kept = [.. kept.Zip(CsvTable.Distinct(kept.Select(column => column.Name), takenNames), (column, name) => column with { Name = name })];

        bool hasWhen = times.HasClock || Array.Exists(kept, column => Array.IndexOf(Fields.Whens, column.Field) >= 0);
        if (!hasWhen && first is { } row && Array.Find(kept, column => TimeText.Peek(row[column.Column], table.Rules) is { Date: not null } && !row[column.Column].All(char.IsDigit)).Name is { } dated)
            table.Rules.WarnOnce("unread dates", $"The column {Printable.Quote(dated)} holds dates, but the rows have no time. If it is theirs, name it Time or Date.");
        else if (times.UnreadPart >= 0)
            table.Rules.WarnOnce("unread dates", $"The column {Printable.Quote(headers[times.UnreadPart].Text)} is not read. It needs a Date column, or all of Year, Month and Day.");

        (int, string, Field?, HeaderWords.Unit) Describe(int column) =>
            headers[column] is { Field: { } field, IsGuess: false } header && Array.IndexOf(takenNames, field.Name) < 0
            && HeaderWords.UnitOf(header) is { } unit && table.ColumnOf(field, _ => false) == column
                ? (column, field.Name, field, unit)
                : (column, headers[column].Text, null, default);
    }

    internal IEnumerable<object?> Read(CsvRow row, bool mayLackDate)
    {
        foreach ((int column, _, Field? field, HeaderWords.Unit unit) in kept)
        {
            string cell = row[column];
            yield return field is null ? cell
                : field == Fields.Date ? (mayLackDate && column >= 0 && cell.Length == 0 ? null : times.ReadDate(row).Date)
                : IsMissing(cell) ? Gap(field, cell)
                : Typed(field, cell, unit);
        }
    }

    private static bool IsLarge(Field? field) => field == Fields.Pressure || field == Fields.SolarConstant || field == Fields.Kyear;

    /// <summary>A gap in a condition is null, and gets the default. One in a When or an orbit stays text, so that it never does.</summary>
    private string? Gap(Field field, string cell) =>
        (isOwn && cell.Length == 0) || field is Field<double> || field == Fields.SolarConstant ? null : cell;

    private object Typed(Field field, string cell, HeaderWords.Unit unit)
    {
        if (field == Fields.End)
            return TimeText.Peek(cell, table.Rules) is { Date: not null } ? TimeText.Read(cell, field.Name, table.Rules).ToIso() : cell;
        if (field is not (Field<double> or Field<double[]>) && field != Fields.SolarConstant)
            return cell;
        try
        {
            return unit.Convert(IsLarge(field) ? NumberText.ReadLarge(cell, field.Name, "", "", table.Rules) : NumberText.Read(cell, field.Name, ""));
        }
        catch (InsolationException) when (unit == new HeaderWords.Unit(1))
        {
            return cell;
        }
    }
}
