namespace Insolation.Data.Columns;

/// <summary>A row of a file as named values, in the order of its properties.</summary>
/// <param name="Names">All different. The rows of one table share the array.</param>
/// <param name="Values">One for each name.</param>
internal readonly record struct TableRecord(string[] Names, object?[] Values);
