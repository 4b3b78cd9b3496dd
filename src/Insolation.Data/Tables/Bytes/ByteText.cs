using System.Text;

namespace Insolation.Data.Tables;

/// <summary>One pass through a file's text as bytes in which delimiters, quotes, digits and line ends are those of ASCII.</summary>
/// <remarks>
/// In UTF-8 and most code pages those are the file's own bytes, valid or not. Other encodings, such as UTF-16, go to UTF-8 on the
/// way in and back on the way out.
/// </remarks>
internal sealed class ByteText
{
    private const int Chunk = 16 * 1024;
    private const string Marks = "\t\r\n \"#,.;|+-:09Az";

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Stream source;
    private readonly Encoding encoding;
    private readonly Decoder? decoder;
    private readonly Encoder toUtf8 = Utf8.GetEncoder();

    /// <param name="source">Is read from its start.</param>
    /// <param name="encoding">The file's.</param>
    /// <param name="delimiter">The file's.</param>
    internal ByteText(Stream source, Encoding encoding, char delimiter)
    {
        source.Position = 0;
        (this.source, this.encoding) = (source, encoding);
        if (IsTransparent(encoding, delimiter))
            return;
        decoder = encoding.GetDecoder();
        decoder.Fallback = DecoderFallback.ExceptionFallback;
    }

    /// <summary>Fills most of a buffer from an offset on, and returns where its bytes end. Only the file's end adds none.</summary>
    /// <exception cref="InsolationException">The file cannot be read, or is not in its encoding.</exception>
    internal int Fill(byte[] buffer, int at)
    {
        try
        {
            return decoder is null ? at + source.Read(buffer, at, buffer.Length - at) : FillAsUtf8(buffer, at, decoder);
        }
        catch (IOException error)
        {
            throw new InsolationException(DataErrorIds.ReadFailed, $"The file cannot be read: {error.Message}", error);
        }
        catch (DecoderFallbackException error)
        {
            string message = $"The file is not valid {encoding.WebName} throughout. Save it again as UTF-8, or give its -Encoding.";
            throw new InsolationException(DataErrorIds.InvalidEncoding, message, error);
        }
    }

    /// <summary>Some of the bytes as text. Those that are not UTF-8 in a file that began as such are read as Windows-1252.</summary>
    internal string Decode(byte[] bytes, int start, int end)
    {
        string text = (decoder is null ? encoding : Utf8).GetString(bytes, start, end - start);
        bool isMixed = encoding.CodePage == Utf8.CodePage && text.IndexOfAny(['\uFFFD', '\uFFFF']) >= 0;
        return isMixed ? Encoding.GetEncoding(1252).GetString(bytes, start, end - start) : text;
    }

    /// <summary>Writes whole lines in the file's own encoding.</summary>
    internal void Write(byte[] bytes, int count, Stream destination)
    {
        if (decoder is not null)
        {
            bytes = encoding.GetBytes(Utf8.GetChars(bytes, 0, count));
            count = bytes.Length;
        }

        destination.Write(bytes, 0, count);
    }

    /// <summary>The second byte of a Shift-JIS, GBK or Big5 character can be any from @ up, and ISO 2022 and UTF-7 use them all.</summary>
    private static bool IsTransparent(Encoding encoding, char delimiter) => encoding.CodePage switch
    {
        65001 => true,
        (>= 50220 and <= 50229) or 52936 or 65000 => false,
        _ => (encoding.IsSingleByte || delimiter < '@') && encoding.GetBytes(Marks).SequenceEqual(Utf8.GetBytes(Marks)),
    };

    private int FillAsUtf8(byte[] buffer, int at, Decoder fromFile)
    {
        byte[] bytes = new byte[Chunk];
        char[] characters = new char[encoding.GetMaxCharCount(Chunk)];
        for (int count = 1; count > 0 && buffer.Length - at >= Utf8.GetMaxByteCount(characters.Length);)
        {
            count = source.Read(bytes, 0, Chunk);
            int length = fromFile.GetChars(bytes, 0, count, characters, 0, flush: count == 0);
            at += toUtf8.GetBytes(characters, 0, length, buffer, at, flush: count == 0);
        }

        return at;
    }
}
