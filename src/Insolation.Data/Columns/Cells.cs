using System.Text.RegularExpressions;

namespace Insolation.Data.Columns;

/// <summary>What the cells of a row look like. A cell is text from a file, or an <see cref="InputValue"/> or null from a record.</summary>
internal static class Cells
{
    /// <summary>A cell: null for the column −1, and empty text beyond the end of a short row.</summary>
    internal static object? At(object?[] row, int column) => column < 0 ? null : column < row.Length ? row[column] : "";

    internal static string Text(object?[] row, int column) => At(row, column) is { } cell ? InputValue.Tidy(cell) : "";

    internal static bool IsBlank(object? cell) => cell is null || InputValue.IsBlank(cell);

    /// <summary>Whether a cell is empty, or says in one of the usual ways that it has no value.</summary>
    internal static bool IsMissing(object? cell) => cell switch
    {
        null or double.NaN => true,
        string { Length: > 0 } text when char.IsDigit(text[text.Length - 1]) => false,
        string text => text.Trim().ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "NONE" || IsDashes(text),
        _ => false,
    };

    /// <summary>Whether a line starts with #, and not for a spreadsheet's error such as #N/A or #DIV/0! in its first cell.</summary>
    internal static bool IsComment(string line) => line.Length > 0 && line[0] == '#' && !(line.Length > 3 && line[1] is >= 'A' and <= 'Z'
        && Regex.IsMatch(line, @"^#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])"));

    /// <summary>Whether a number is one that loggers and archives write for a missing value.</summary>
    internal static bool IsSentinel(double number) =>
        number is -999 or -999.9 or -999.99 or -9999 or -9999.9 or -9999.99 or -99_999 or -999_999 or -7999 or -6999 or -9900;

    /// <summary>Whether a measure's cell has no value: it is missing, or a sentinel.</summary>
    internal static bool IsGap(object? cell) => IsMissing(cell) || (Number(cell) is { } number && IsSentinel(number));

    /// <summary>The plain number in a cell, or null.</summary>
    internal static double? Number(object? cell)
    {
        if (cell is null || !IsScalar(cell))
            return null;
        return NumberText.TryNative(cell, out double number) || NumberText.TryPlain(InputValue.Tidy(cell), out number) ? number : null;
    }

    /// <summary>The whole number under 10,000 in a cell, or −1.</summary>
    internal static int Whole(object?[] row, int column) =>
        Number(At(row, column)) is >= 0 and < 10_000 and double number && number % 1 == 0 ? (int)number : -1;

    /// <summary>A cell that may be an offset from UTC, as a zone's parser takes it. A bare number is hours.</summary>
    internal static object? AsOffset(object? cell) => Number(cell) is >= -14 and <= 14 and double hours ? TimeSpan.FromHours(hours) : cell;

    internal static bool IsScalar(object cell) => cell is string or ValueType or NumberLiteral;

    /// <summary>Whether a cell has the look of a date, perhaps with a time of day. A bare number has not.</summary>
    internal static bool LooksDated(object? cell) => cell switch
    {
        string text => text.Length is >= 8 and <= 64 && Patterns.Date.IsMatch(text),
#if NET
        DateOnly => true,
#endif
        _ => cell is DateTime or DateTimeOffset,
    };

    /// <summary>Whether a cell has the look of a time of day alone.</summary>
    internal static bool LooksLikeClock(object? cell) => cell switch
    {
        string text => text.Length is >= 4 and <= 24 && text.Contains(":") && Patterns.Clock.IsMatch(text),
#if NET
        TimeOnly => true,
#endif
        _ => cell is TimeSpan { Ticks: >= 0 and <= TimeSpan.TicksPerDay },
    };

    /// <summary>Whether a cell is a number that could be a time of these years: a Unix time, or the digits of a date.</summary>
    internal static bool LooksLikeNumericTime(object? cell) => Number(cell) switch
    {
        (>= 1e8 and < 2.5e9) or (>= 1e12 and < 2.5e12) or (>= 1e15 and < 2.5e15) or (>= 1e18 and < 2.5e18) => true,
        >= 1e7 => NumericTime.OfDigits(InputValue.Tidy(cell!)) is { Date.Year: >= 1600 and <= 2300 },
        _ => false,
    };

    /// <summary>Displays show a gap as --, --.- or ///.</summary>
    private static bool IsDashes(string text) => text.Trim() is var marks && marks[0] is '-' or '/' or '–' or '—'
        && marks.All(mark => mark == marks[0] || mark is '.' or ',');

    private static class Patterns
    {
        private const string Word = @"\p{L}{3,}\.?", EnglishMonth = @"(?i:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\p{L}*\.?";

        internal static readonly Regex Date = new(
            @"^\s*(?:[0-9]{4}([-/.:]) ?[0-9]{1,2}\1 ?[0-9]{1,2}(?![0-9])|[0-9]{1,2}([-/.]) ?[0-9]{1,2}\2 ?(?:[0-9]{4}|[0-9]{2} [0-9]+:)" +
            @"|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2}$|[0-3][0-9]([-.])[01][0-9]\3[0-9]{2}$|[0-9]{1,2}-\p{L}{3}-[0-9]{2}(?![0-9])" +
            @"|[12][0-9]{7}(?:[-T:_ ]|[0-9]{2}:)[0-9]{2}|[0-9]{4}-[0-9]{3}[T ][0-9]" +
            $@"|(?:{Word},? )?(?:[0-9]{{1,2}}[-. ]+{Word}|{EnglishMonth} [0-9]{{1,2}},?)[-. ]+[12][0-9]{{3}}(?![0-9]))");

        internal static readonly Regex Clock =
            new(@"^\s*[0-2]?[0-9]:[0-6][0-9](?::[0-6][0-9](?:[.,][0-9]+)?)?(?: ?[AaPp]\.?[Mm]\.?|Z)?\s*$");
    }
}
