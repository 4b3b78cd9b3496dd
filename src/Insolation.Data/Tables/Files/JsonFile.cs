using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;

namespace Insolation.Data.Tables;

/// <summary>Reads JSON with the one parser that is in both .NET and .NET Framework. It shows each value as an XML element.</summary>
internal sealed class JsonFile
{
    private const int DeepestNesting = 64, LargestFile = 64 * 1024 * 1024, MostValues = 5_000_000;

    private readonly XmlReader reader;
    private readonly Action<double> progress;
    private readonly Dictionary<string, string> names = [];
    private int count;

    private JsonFile(XmlReader reader, Action<double> progress) => (this.reader, this.progress) = (reader, progress);

    /// <param name="stream">The whole file.</param>
    /// <param name="given">Its encoding, where it is not UTF-8 and has no byte-order mark.</param>
    /// <param name="progress">Is called often, and may throw to stop the work.</param>
    internal static JsonValue Read(Stream stream, Encoding? given, Action<double> progress)
    {
        if (stream.Length > LargestFile)
        {
            throw InsolationException.Of(DataErrorIds.FileTooLarge,
                $"The file has {stream.Length:N0} bytes, and the limit for JSON is 64 MB. Split it, or take the data as CSV.");
        }

        string text = Decode(stream, given);
        CheckBrackets(text);
        try
        {
            using XmlReader reader = JsonReaderWriterFactory.CreateJsonReader(Encoding.UTF8.GetBytes(text), XmlDictionaryReaderQuotas.Max);
            reader.Read();
            return new JsonFile(reader, progress).ReadValue("");
        }
        catch (Exception error) when (error is XmlException or FormatException)
        {
            throw new InsolationException(DataErrorIds.InvalidJson, $"The JSON is damaged: {error.Message} Export the file again.", error);
        }
    }

    private static string Decode(Stream stream, Encoding? given)
    {
        var encoding = (Encoding)(TextEncodings.Declared(InputFile.HeadOf(stream), given) ?? Encoding.UTF8).Clone();
        encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            using var decoder = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, 4096, leaveOpen: true);
            return decoder.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\u001A');
        }
        catch (DecoderFallbackException error)
        {
            throw new InsolationException(DataErrorIds.InvalidEncoding,
                $"The JSON is not valid {encoding.WebName}. Save the file again as UTF-8, or give its -Encoding.", error);
        }
    }

    /// <summary>The parser closes whatever a cut file leaves open, and stops at the end of the first value. Both would lose data.</summary>
    private static void CheckBrackets(string text)
    {
        int depth = 0, end = text.TrimEnd().Length;
        bool inString = false;
        for (int i = 0; i < end; i++)
        {
            char c = text[i];
            if (inString && c == '\\')
                i++;
            else if (c == '"')
                inString = !inString;
            else if (!inString && c is '{' or '[' && ++depth > DeepestNesting)
                throw new InsolationException(DataErrorIds.NestedTooDeeply, $"The JSON is nested over {DeepestNesting} deep, the limit.");
            else if (!inString && c is '}' or ']' && --depth == 0 && i + 1 < end)
                throw new InsolationException(DataErrorIds.InvalidJson, "More follows the end of the JSON. Keep one document in a file.");
        }

        if (depth != 0)
            throw new InsolationException(DataErrorIds.TruncatedFile, "The JSON is cut short: its brackets never close. Get it again.");
    }

    /// <summary>Reads the element that the reader is at, and leaves the reader at its end.</summary>
    private JsonValue ReadValue(string name)
    {
        if (++count > MostValues)
            throw InsolationException.Of(DataErrorIds.FileTooLarge, $"The JSON has over {MostValues:N0} values, the limit. Split it.");
        if (count % 4096 == 0)
            progress(0);

        string? type = reader.GetAttribute("type");
        string text = "";
        List<JsonValue>? children = null;
        while (reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
                (children ??= []).Add(ReadValue(type == "array" ? "" : MemberName()));
            else
                text += reader.Value;
        }

        return new(name, type == "null" ? "" : text, children is null ? [] : [.. children]);
    }

    /// <summary>A name that XML does not allow comes in an attribute. Each is kept once, however many rows have it.</summary>
    private string MemberName()
    {
        string name = reader.GetAttribute("item") ?? reader.LocalName;
        return names.TryGetValue(name, out string? known) ? known : names[name] = name;
    }
}
