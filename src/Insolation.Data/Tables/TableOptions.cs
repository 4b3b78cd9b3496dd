using System.Text;

namespace Insolation.Data.Tables;

/// <summary>What the user says about how a file is laid out. What is null is found from the file.</summary>
internal sealed record TableOptions
{
    internal static TableOptions None { get; } = new();

    internal char? Delimiter { get; init; }

    internal Encoding? Encoding { get; init; }

    /// <summary>The columns' names, in place of any that the file has.</summary>
    internal string[]? Header { get; init; }

    /// <summary>How many lines to pass over first.</summary>
    internal int Skip { get; init; }

    /// <summary>Options that have been checked.</summary>
    internal static TableOptions Of(char? delimiter, Encoding? encoding, IEnumerable<string>? header, int skip) => new()
    {
        Delimiter = delimiter is { } mark ? ReadDelimiter(mark.ToString()) : null,
        Encoding = encoding,
        Header = header is null ? null : ReadHeader(header.ToArray()),
        Skip = ReadSkip(skip),
    };

    internal static char ReadDelimiter(object value) => InputValue.Text(value) switch
    {
        { Length: 1 } mark when Dialect.CanDelimit(mark[0]) => mark[0],
        var text when text.ToUpperInvariant() is "TAB" or @"\T" or "`T" => '\t',
        _ => throw new InsolationException(DataErrorIds.InvalidDelimiter,
            $"Delimiter {InputValue.Quote(value)} cannot part the cells. Give one character such as ';', '|' or ' ', or Tab."),
    };

    /// <summary>Reads a list of names, or one text with commas between them.</summary>
    internal static string[] ReadHeader(object value)
    {
        string[] names = [.. InputValue.Items(value).Select(InputValue.Text)];
        names = Array.ConvertAll(names.Length == 1 ? names[0].Split(',') : names, name => name.Trim());
        Columns.ColumnMap.CheckCount(names.Length);
        return Array.Exists(names, name => name.Length > 0)
            ? names
            : throw new InsolationException(DataErrorIds.InvalidHeader, "-Header is empty. Name each column, as in -Header Time, GHI.");
    }

    internal static int ReadSkip(object value) => NumberText.ReadWhole(value, new(nameof(Skip), 0, 1e9, "lines"), "3");
}
