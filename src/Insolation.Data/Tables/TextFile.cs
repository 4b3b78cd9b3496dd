using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Insolation.Data.Tables;

/// <summary>A text file that is within the limits and whose encoding is known. Its lines can be read more than once.</summary>
internal sealed class TextFile : IDisposable
{
    internal const int LongestLine = 64 * 1024;

    private const long LargestFile = 256 * 1024 * 1024;

    /// <summary>Stands for bytes that the encoding does not have. Unlike U+FFFD, it never occurs in text.</summary>
    private const char Undecodable = '\uFFFF';

    private readonly Stream stream;
    private readonly Action<double> progress;
    private Encoding encoding = Encoding.UTF8;
    private bool isMixed;

    /// <param name="path">A full path.</param>
    /// <param name="progress">Is told how far a reading has come.</param>
    internal TextFile(string path, Action<double> progress)
    {
        this.progress = progress;

        // A spreadsheet that has the file open holds it for writing.
        stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (!stream.CanSeek)
            stream = InMemory(stream);
    }

    /// <summary>Reads an encoding: an object, a code page's number, or a name as .NET or PowerShell spells it.</summary>
    internal static Encoding ParseEncoding(object value)
    {
        if (InputValue.Unwrap(value) is Encoding given)
            return given;

        string name = InputValue.Tidy(value);
        int? codePage = name.ToUpperInvariant().Replace("-", "") switch
        {
            "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "UTF8SIG" => 65001,
            "UTF16" => 1200,
            "BIGENDIANUNICODE" => 1201,
            "UTF32" => 12000,
            "BIGENDIANUTF32" => 12001,
            "ANSI" => CultureInfo.CurrentCulture.TextInfo.ANSICodePage,
            "OEM" => CultureInfo.CurrentCulture.TextInfo.OEMCodePage,
            var other => int.TryParse(other.Replace("CP", ""), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null,
        };
        try
        {
            return codePage is null ? Encoding.GetEncoding(name) : Encoding.GetEncoding(codePage.Value);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InsolationException(DataErrorIds.InvalidEncoding, $"Encoding {InputValue.Quote(value)} is not known. Write one such as utf8, unicode, windows-1250 or 932.", error);
        }
    }

    /// <summary>Checks the whole file against the limits, and settles its encoding: by its mark, or as given, or as its bytes show.</summary>
    internal void Inspect(Encoding? given, Action<string> warn)
    {
        if (stream.Length > LargestFile)
            throw TooLarge(stream.Length);

        byte[] head = new byte[512];
        Array.Resize(ref head, stream.Read(head, 0, head.Length));
        if (Starts(head, 0x50, 0x4B, 3, 4) || Starts(head, 0xD0, 0xCF, 0x11, 0xE0) || Starts(head, 0x1F, 0x8B))
            throw new InsolationException(DataErrorIds.NotATextFile, "The file is a workbook or an archive, not text. Save it as CSV, or unpack it.");

        Encoding? known = Marked(head) ?? given ?? UnmarkedUtf16(head);
        if (FirstUndecodableLine(known ?? Encoding.UTF8) is not { } line)
            return;
        if (known is not null)
            throw InsolationException.Of(DataErrorIds.InvalidEncoding, $"Line {line} is not valid {known.WebName}. Save the file again as UTF-8, or give its -Encoding.");

        // Western words have an accent here and there. Other alphabets give runs of them, and UTF-8 gives Ã before each.
        FirstUndecodableLine(Encoding.GetEncoding(1252));
        Regex foreign = new(@"[^\0-\x7F]{3}|[A-Za-z][³¹£¥][A-Za-z]|[\u0080-\u009F]"), utf8 = new(@"(?:^|[\0-\x7F])(?:[ÂÃ][\u0080-\u00BF\u0100-\uFFFF]|â€.)(?:[\0-\x7F]|$)");
        isMixed = Lines().Any(each => utf8.IsMatch(each.Text));
        if (isMixed)
            warn($"The file is UTF-8, but line {line} has bytes that are not. Such bytes were read as Windows-1252. If that is wrong, give -Encoding.");
        else if (Lines().FirstOrDefault(each => foreign.IsMatch(each.Text)) is { Text: not null } odd)
            warn($"The file is not UTF-8 and was read as Windows-1252, which makes line {odd.Number} {Printable.Quote(odd.Text)}. If that is wrong, give -Encoding.");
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

    private static MemoryStream InMemory(Stream pipe)
    {
        using (pipe)
        {
            MemoryStream copy = new();
            byte[] block = new byte[LongestLine];
            for (int count; (count = pipe.Read(block, 0, block.Length)) > 0;)
                copy.Write(block, 0, copy.Length + count <= LargestFile ? count : throw TooLarge(copy.Length + count));
            copy.Position = 0;
            return copy;
        }
    }

    private static InsolationException TooLarge(long size) => InsolationException.Of(DataErrorIds.FileTooLarge,
        $"The file has {size:N0} bytes, and the limit is 256 MB. Split it, or read it with Import-Csv, whose rows the cmdlets take too.");

    private static bool Starts(byte[] head, params byte[] mark) => head.Take(mark.Length).SequenceEqual(mark);

    /// <summary>UTF-32 is tried first, since its mark begins with that of UTF-16.</summary>
    private static Encoding? Marked(byte[] head) => Array.Find(
        [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode],
        candidate => Starts(head, candidate.GetPreamble()));

    /// <summary>In UTF-16, each digit and delimiter has a zero byte, always on the same side.</summary>
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        int even = head.Where((value, i) => value == 0 && i % 2 == 0).Count(), odd = head.Count(value => value == 0) - even;
        return odd > head.Length / 8 + even * 8 ? Encoding.Unicode : even > head.Length / 8 + odd * 8 ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>Decodes again those runs of a Windows-1252 line that are valid UTF-8.</summary>
    private string RestoreUtf8(string text) => Regex.Replace(text, @"[^\0-\x7F]{2,}", run =>
        Encoding.UTF8.GetString(encoding.GetBytes(run.Value)) is var decoded && !decoded.Contains("\uFFFD") ? decoded : run.Value);

    private StreamReader FromStart()
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: false, LongestLine, leaveOpen: true);
    }

    /// <summary>Adopts an encoding and tries it on the whole file, in blocks, so that no line is held before its length is known.</summary>
    private int? FirstUndecodableLine(Encoding candidate)
    {
        encoding = (Encoding)candidate.Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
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
                    throw InsolationException.Of(DataErrorIds.NotATextFile, $"Line {line} has a zero byte, so the file is not text in {candidate.WebName}. Save it as CSV, or give its -Encoding.");
                else if (++length > LongestLine)
                    throw InsolationException.Of(DataErrorIds.LineTooLong, $"Line {line} has more than {LongestLine:N0} characters, and the limit is 64 KB. Give a file with one row on each line.");
            }
        }

        return null;
    }
}
