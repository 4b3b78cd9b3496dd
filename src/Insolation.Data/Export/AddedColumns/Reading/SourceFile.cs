using System.Text;
using Insolation.Data.Tables;

namespace Insolation.Data.Export;

/// <summary>The file that gains columns. Its first lines settle how it is written, and the rest is only ever streamed.</summary>
internal sealed class SourceFile : IDisposable
{
    private const int HeadLength = 2 * TextFile.LongestLine;

    private readonly Stream stream;

    private SourceFile(Stream stream, TextFile head) => (this.stream, Head) = (stream, head);

    /// <summary>The first lines, inspected.</summary>
    internal TextFile Head { get; }

    internal double FractionRead => (double)stream.Position / Math.Max(stream.Length, 1);

    /// <param name="path">A full path.</param>
    /// <param name="encoding">The one given, or null to find it.</param>
    /// <param name="warn">Takes the warnings.</param>
    /// <param name="progress">Is called often, and may throw to stop the work.</param>
    internal static SourceFile Open(string path, Encoding? encoding, Action<string> warn, Action<double> progress)
    {
        Stream stream = OpenText(path, progress);
        try
        {
            var head = new TextFile(FirstLines(stream, encoding), progress);
            head.Inspect(encoding, warn);
            return new(stream, head);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>All the lines as text. It is for formats whose own reader goes through them.</summary>
    internal TextFile Whole(Encoding? encoding, Action<double> progress)
    {
        var whole = new TextFile(stream, progress);
        whole.Inspect(encoding, _ => { });
        return whole;
    }

    /// <summary>Starts a pass through the file. The one before must have ended.</summary>
    internal ByteText FromStart(char delimiter) => new(stream, Head.Encoding, delimiter);

    /// <summary>The row that starts on one of the first lines, as the file has it.</summary>
    internal CsvRow RowAt(int line, char delimiter)
    {
        var scanner = new RowScanner(FromStart(delimiter), delimiter);
        scanner.Refill(new byte[RowScanner.BufferLength]);
        while (scanner.Line < line)
        {
            if (!scanner.MoveNext(line) && !scanner.Refill(scanner.Bytes))
                throw new InsolationException(DataErrorIds.ReadFailed, "The file changed while it was read. Try again.");
        }

        return scanner.ToRow();
    }

    public void Dispose() => stream.Dispose();

    /// <summary>The importers' limit on size holds only for what must be unpacked into memory.</summary>
    private static Stream OpenText(string path, Action<double> progress)
    {
        if (new FileInfo(SymbolicLinks.Follow(path)).Length > InputFile.LargestFile)
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

        var file = InputFile.Open(path, progress);
        if (file.Kind == FileKind.Text)
            return file.Stream;

        file.Dispose();
        string kind = file.Kind switch { FileKind.Workbook => "a workbook or a zip archive", FileKind.Json => "JSON", _ => "XML" };
        throw new InsolationException(DataErrorIds.NotATextFile,
            $"The file is {kind}, and columns are added only to delimited text. Save its table as CSV, or pipe " +
            "Import-SolarWeather or Import-SolarSite to Get-SolarPosition -PassThru and Export-Csv.");
    }

    private static MemoryStream FirstLines(Stream stream, Encoding? given)
    {
        Encoding encoding = TextEncodings.Declared(InputFile.HeadOf(stream), given) ?? Encoding.UTF8;
        byte[] head = new byte[HeadLength];
        int length = 0;
        for (int count; (count = stream.Read(head, length, HeadLength - length)) > 0;)
            length += count;
        return new(head, 0, length < HeadLength ? length : EndOfLastLine(head, encoding));
    }

    /// <summary>The end of the bytes, if they hold no line end: such a line is then refused for its length.</summary>
    private static int EndOfLastLine(byte[] head, Encoding encoding)
    {
        int unit = encoding.GetByteCount("\n");
        for (int end = head.Length; end >= unit; end -= unit)
        {
            if (encoding.GetString(head, end - unit, unit) is "\n" or "\r")
                return end;
        }

        return head.Length;
    }
}
