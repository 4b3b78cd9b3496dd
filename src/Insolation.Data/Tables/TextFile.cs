using System.Text;
using System.Text.RegularExpressions;

namespace Insolation.Data.Tables;

/// <summary>Text whose encoding is known. It can be read any number of times.</summary>
/// <param name="stream">One that can seek, of any size. It is disposed with this object.</param>
/// <param name="progress">Is told how far a reading has come.</param>
internal sealed class TextFile(Stream stream, Action<double> progress) : IDisposable
{
    private const int BlockLength = 16 * 1024;

    /// <summary>Stands for bytes that the encoding does not have. Unlike U+FFFD, it never occurs in text.</summary>
    private const char Undecodable = '\uFFFF';

    private static readonly (string Mark, string Kind)[] OtherKinds =
    [
        ("PK\u0003\u0004", "a workbook or a zip archive"), ("\u00D0\u00CF\u0011\u00E0", "an .xls or password-protected workbook"),
        ("\u001F\u008B", "a gzip archive"), ("7z\u00BC\u00AF", "a 7-Zip archive"), ("%PDF-", "a PDF document"),
        ("\u0089PNG", "a picture"), ("\u00FF\u00D8\u00FF", "a picture"), ("\u0089HDF", "NetCDF or HDF5"),
        ("CDF\u0001", "NetCDF"), ("CDF\u0002", "NetCDF"), ("PAR1\u0015", "Parquet"),
    ];

    /// <summary>What <see cref="Inspect"/> has settled.</summary>
    internal Encoding Encoding { get; set; } = Encoding.UTF8;

    /// <summary>What the user says of its layout.</summary>
    internal TableOptions Options { get; init; } = TableOptions.None;

    /// <summary>Cells as a file, with tabs between them.</summary>
    internal static TextFile Of(IEnumerable<string[]> rows)
    {
        MemoryStream text = new();
        using var writer = new StreamWriter(text, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 4096, leaveOpen: true);
        foreach (string[] row in rows)
            writer.WriteLine(string.Join("\t", row.Select(Workbook.Quoted)));
        return new(text, _ => { });
    }

    /// <summary>Reads a text file, or the first sheet of a workbook that has the table: a sheet of notes often comes first.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">What the user says of its layout.</param>
    /// <param name="warn">Takes the warnings.</param>
    /// <param name="read">To pass a sheet by, it throws InvalidHeader before it writes anything.</param>
    internal static void ReadFirstTable(InputFile file, TableOptions options, Action<string> warn, Action<TextFile> read)
    {
        if (file.Kind != FileKind.Workbook)
        {
            Read(file.Stream, options);
            return;
        }

        List<Sheet> sheets = Workbook.Sheets(file.Stream, file.Progress);
        InsolationException? firstRefusal = null;
        foreach (Sheet sheet in sheets)
        {
            try
            {
                Read(sheet.Text, options with { Delimiter = '\t', Encoding = Encoding.UTF8 });
                if (sheet != sheets[sheets.Count - 1])
                    warn($"Only the sheet {Printable.Quote(sheet.Name)} was read. To read a later one, move it to the front.");
                return;
            }
            catch (InsolationException error) when (error.ErrorId is DataErrorIds.InvalidHeader or DataErrorIds.WrongFormat)
            {
                firstRefusal ??= error;
            }
        }

        throw firstRefusal ?? new InsolationException(DataErrorIds.InvalidHeader, "The workbook is empty.");

        void Read(Stream content, TableOptions layout)
        {
            using TextFile text = new(content, file.Progress) { Options = layout };
            text.Inspect(layout.Encoding, warn);
            read(text);
        }
    }

    /// <summary>Refuses what is not text, and settles the encoding: by its mark, or as given, or as the bytes show.</summary>
    /// <param name="given">The encoding, if the user names it.</param>
    /// <param name="warn">Takes a doubt about it.</param>
    /// <param name="length">How many of the first bytes to go by.</param>
    internal void Inspect(Encoding? given, Action<string> warn, long length = long.MaxValue)
    {
        byte[] head = InputFile.HeadOf(stream);
        string start = new(Array.ConvertAll(head, value => (char)value));
        if (Array.Find(OtherKinds, other => start.StartsWith(other.Mark, StringComparison.Ordinal)).Kind is { } kind)
            throw new InsolationException(DataErrorIds.NotATextFile, $"The file is {kind}, not text. Save its table as CSV, or unpack it.");

        Encoding? known = TextEncodings.Declared(head, given);
        if (FirstUndecodableLine(known ?? Encoding.UTF8, length) is not { } line)
            return;
        if (known is not null)
        {
            throw InsolationException.Of(DataErrorIds.InvalidEncoding,
                $"Line {line} is not valid {known.WebName}. Save the file again as UTF-8, or give its -Encoding.");
        }

        FirstUndecodableLine(Encoding.GetEncoding(1252), length);
        if (DoubtAboutWestern(line, length) is { } doubt)
            warn($"{doubt} If that is wrong, give -Encoding.");
    }

    /// <summary>Starts a pass through the file.</summary>
    /// <param name="dialect">How it writes its cells.</param>
    /// <param name="firstLine">The first line to split into cells.</param>
    internal RowScanner Scan(Dialect dialect, int firstLine) => new(new(stream, Encoding, dialect.Delimiter, progress), dialect, firstLine);

    /// <summary>The same as one scanner that moves on from each line to the next. It can be gone through any number of times.</summary>
    internal IEnumerable<RowScanner> Each(Dialect dialect, int firstLine)
    {
        for (RowScanner scanner = Scan(dialect, firstLine); scanner.Refill();)
        {
            while (scanner.MoveNext())
                yield return scanner;
        }
    }

    /// <summary>The lines, counted from 1, less those to skip.</summary>
    internal IEnumerable<(int Number, string Text)> Lines() =>
        Each(new(','), int.MaxValue).Skip(Options.Skip).Select(line => (line.Line, line.Text));

    /// <summary>The rows that are not empty, less the lines to skip.</summary>
    internal IEnumerable<CsvRow> Rows(char delimiter) =>
        Each(new(delimiter), Options.Skip + 1).Skip(Options.Skip).Select(row => row.ToRow()).Where(row => !row.IsEmpty);

    public void Dispose() => stream.Dispose();

    /// <summary>Western words have an accent here and there. Other alphabets give runs of them, and UTF-8 gives Ã before each.</summary>
    private string? DoubtAboutWestern(int firstLineNotUtf8, long length)
    {
        Regex foreign = new(@"[^\0-\x7F]{3}|[A-Za-z][³¹£¥][A-Za-z]|[\u0080-\u009F]");
        Regex utf8 = new(@"(?:^|[\0-\x7F])(?:[ÂÃ][\u0080-\u00BF\u0100-\uFFFF]|â€.)(?:[\0-\x7F]|$)");
        IEnumerable<(int Number, string Text)> accented = Each(new(','), int.MaxValue)
            .TakeWhile(line => line.Source.Position - RowScanner.BufferLength <= length)
            .Select(line => (line.Line, line.Text))
            .Where(each => each.Text.Any(c => c > '\u007F'));
        if (accented.Any(each => utf8.IsMatch(each.Text)))
        {
            Encoding = Encoding.UTF8;
            return $"The file is UTF-8, but line {firstLineNotUtf8} has bytes that are not. Such bytes were read as Windows-1252.";
        }

        return accented.FirstOrDefault(each => foreign.IsMatch(each.Text)) is { Text: not null } odd
            ? $"The file is not UTF-8 and was read as Windows-1252, which makes line {odd.Number} {Printable.Quote(odd.Text)}."
            : null;
    }

    private StreamReader FromStart()
    {
        var strict = (Encoding)Encoding.Clone();
        strict.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        stream.Position = 0;
        return new(stream, strict, detectEncodingFromByteOrderMarks: false, BlockLength, leaveOpen: true);
    }

    /// <summary>Adopts an encoding, and tries it on some of the first bytes.</summary>
    private int? FirstUndecodableLine(Encoding candidate, long length)
    {
        Encoding = candidate;
        using StreamReader reader = FromStart();
        char[] block = new char[BlockLength];
        for (long passed = 0, count; stream.Position < length && (count = reader.Read(block, 0, BlockLength)) > 0; passed += count)
        {
            progress(0);
            int zero = Array.IndexOf(block, '\0', 0, (int)count), odd = Array.IndexOf(block, Undecodable, 0, zero < 0 ? (int)count : zero);
            if (odd >= 0 || zero >= 0)
                return odd >= 0 ? LineAt(passed + odd) : throw HasZeroByte(LineAt(passed + zero));
        }

        return null;
    }

    /// <summary>The line that holds a character, which is counted from the start of the file.</summary>
    private int LineAt(long character)
    {
        using StreamReader reader = FromStart();
        int line = 1;
        for (int previous = ' ', each; character-- > 0; previous = each)
            line += (each = reader.Read()) == '\r' || (each == '\n' && previous != '\r') ? 1 : 0;
        return line;
    }

    private InsolationException HasZeroByte(int line) => InsolationException.Of(DataErrorIds.NotATextFile,
        $"Line {line} has a zero byte, so the file is not text in {Encoding.WebName}. Save it as CSV, or give its -Encoding.");
}
