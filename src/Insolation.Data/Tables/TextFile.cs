using System.Text;
using System.Text.RegularExpressions;

namespace Insolation.Data.Tables;

/// <summary>Text whose encoding is known and whose lines are within the limit. They can be read more than once.</summary>
/// <param name="stream">One that can seek, of any size. It is disposed with this object.</param>
/// <param name="progress">Is told how far a reading has come.</param>
internal sealed class TextFile(Stream stream, Action<double> progress) : IDisposable
{
    internal const int LongestLine = 64 * 1024;

    /// <summary>Stands for bytes that the encoding does not have. Unlike U+FFFD, it never occurs in text.</summary>
    private const char Undecodable = '\uFFFF';

    private static readonly (string Mark, string Kind)[] OtherKinds =
    [
        ("PK\u0003\u0004", "a workbook or a zip archive"), ("\u00D0\u00CF\u0011\u00E0", "an .xls or password-protected workbook"),
        ("\u001F\u008B", "a gzip archive"), ("7z\u00BC\u00AF", "a 7-Zip archive"), ("%PDF-", "a PDF document"),
        ("\u0089PNG", "a picture"), ("\u00FF\u00D8\u00FF", "a picture"), ("\u0089HDF", "NetCDF or HDF5"),
        ("CDF\u0001", "NetCDF"), ("CDF\u0002", "NetCDF"), ("PAR1\u0015", "Parquet"),
    ];

    private bool isMixed;

    /// <summary>Opens a file, which may be a gzip, within the limit on size.</summary>
    internal TextFile(string path, Action<double> progress)
        : this(InputFile.Open(path, progress).Stream, progress)
    {
    }

    /// <summary>What <see cref="Inspect"/> has settled.</summary>
    internal Encoding Encoding { get; private set; } = Encoding.UTF8;

    /// <summary>Checks all lines against the limit, and settles the encoding: by its mark, or as given, or as the bytes show.</summary>
    internal void Inspect(Encoding? given, Action<string> warn)
    {
        byte[] head = InputFile.HeadOf(stream);
        string start = new(Array.ConvertAll(head, value => (char)value));
        if (Array.Find(OtherKinds, other => start.StartsWith(other.Mark, StringComparison.Ordinal)).Kind is { } kind)
            throw new InsolationException(DataErrorIds.NotATextFile, $"The file is {kind}, not text. Save its table as CSV, or unpack it.");

        Encoding? known = TextEncodings.Declared(head, given);
        if (FirstUndecodableLine(known ?? Encoding.UTF8) is not { } line)
            return;
        if (known is not null)
        {
            throw InsolationException.Of(DataErrorIds.InvalidEncoding,
                $"Line {line} is not valid {known.WebName}. Save the file again as UTF-8, or give its -Encoding.");
        }

        FirstUndecodableLine(Encoding.GetEncoding(1252));
        if (DoubtAboutWestern(line) is { } doubt)
            warn($"{doubt} If that is wrong, give -Encoding.");
    }

    /// <summary>The lines, counted from 1. One reading must end before the next starts.</summary>
    internal IEnumerable<(int Number, string Text)> Lines()
    {
        using StreamReader reader = FromStart();
        for (int number = 1; reader.ReadLine() is { } text; number++)
        {
            if (number % 1024 == 0)
                progress((double)stream.Position / stream.Length);

            // Joined files have a byte-order mark at each seam, and old ones end in Ctrl+Z.
            yield return (number, (isMixed ? RestoreUtf8(text) : text).TrimStart('\uFEFF').TrimEnd('\u001A'));
        }
    }

    public void Dispose() => stream.Dispose();

    /// <summary>Western words have an accent here and there. Other alphabets give runs of them, and UTF-8 gives Ã before each.</summary>
    private string? DoubtAboutWestern(int firstLineNotUtf8)
    {
        Regex foreign = new(@"[^\0-\x7F]{3}|[A-Za-z][³¹£¥][A-Za-z]|[\u0080-\u009F]");
        Regex utf8 = new(@"(?:^|[\0-\x7F])(?:[ÂÃ][\u0080-\u00BF\u0100-\uFFFF]|â€.)(?:[\0-\x7F]|$)");
        IEnumerable<(int Number, string Text)> accented = Lines().Where(each => each.Text.Any(c => c > '\u007F'));
        isMixed = accented.Any(each => utf8.IsMatch(each.Text));
        if (isMixed)
            return $"The file is UTF-8, but line {firstLineNotUtf8} has bytes that are not. Such bytes were read as Windows-1252.";
        return accented.FirstOrDefault(each => foreign.IsMatch(each.Text)) is { Text: not null } odd
            ? $"The file is not UTF-8 and was read as Windows-1252, which makes line {odd.Number} {Printable.Quote(odd.Text)}."
            : null;
    }

    /// <summary>Decodes again those runs of a Windows-1252 line that are valid UTF-8.</summary>
    private string RestoreUtf8(string text) => Regex.Replace(text, @"[^\0-\x7F]{2,}", run =>
        Encoding.UTF8.GetString(Encoding.GetBytes(run.Value)) is var decoded && !decoded.Contains("\uFFFD") ? decoded : run.Value);

    private StreamReader FromStart()
    {
        stream.Position = 0;
        return new(stream, Encoding, detectEncodingFromByteOrderMarks: false, LongestLine, leaveOpen: true);
    }

    /// <summary>Adopts an encoding and tries it on the whole file, in blocks, so that no line is held before its length is known.</summary>
    private int? FirstUndecodableLine(Encoding candidate)
    {
        Encoding = (Encoding)candidate.Clone();
        Encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        using StreamReader reader = FromStart();
        char[] block = new char[LongestLine];
        char previous = ' ';
        for (int line = 1, length = 0, count; (count = reader.Read(block, 0, block.Length)) > 0;)
        {
            progress(0);
            for (int i = 0; i < count; previous = block[i++])
            {
                char c = block[i];
                if (c is '\r' or '\n')
                    (line, length) = (c == '\n' && previous == '\r' ? line : line + 1, 0);
                else if (c == Undecodable)
                    return line;
                else if (c == '\0')
                    throw HasZeroByte(line);
                else if (++length > LongestLine)
                    throw IsTooLong(line);
            }
        }

        return null;
    }

    private InsolationException HasZeroByte(int line) => InsolationException.Of(DataErrorIds.NotATextFile,
        $"Line {line} has a zero byte, so the file is not text in {Encoding.WebName}. Save it as CSV, or give its -Encoding.");

    private static InsolationException IsTooLong(int line) => InsolationException.Of(DataErrorIds.LineTooLong,
        $"Line {line} has more than {LongestLine:N0} characters, and the limit is 64 KB. Give a file with one row on each line.");
}
