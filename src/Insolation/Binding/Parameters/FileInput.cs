using System.Text;
using Insolation.Data.Tables;

namespace Insolation.Binding;

/// <summary>The parameters that say how a delimited file is written.</summary>
internal static class FileInput
{
    internal static readonly Field<char> Delimiter = new(nameof(Delimiter), (value, _) => ReadDelimiter(value));

    internal static readonly Field<Encoding> Encoding = new(nameof(Encoding), (value, _) => TextEncodings.Parse(value));

    private static char ReadDelimiter(object value) => PSValue.Text(value) switch
    {
        { Length: 1 } mark when CsvRows.CanDelimit(mark[0]) => mark[0],
        var text when text.ToUpperInvariant() is "TAB" or @"\T" or "`T" => '\t',
        _ => throw new InsolationException(DataErrorIds.InvalidDelimiter,
            $"Delimiter {PSValue.Quote(value)} cannot part the cells. Give one character such as ';', '|' or ' ', or Tab."),
    };
}
