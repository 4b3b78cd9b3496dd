using System.Xml;

namespace Insolation.Data.Tables;

/// <summary>Reads XML as plain data: no document type, so no entity is expanded and nothing outside the file is opened.</summary>
internal static class XmlFile
{
    internal const int DeepestNesting = 64;

    /// <summary>Moves a reader to each node in turn, so that a large file streams.</summary>
    internal static IEnumerable<XmlReader> Nodes(Stream stream, Action<double> progress)
    {
        stream.Position = 0;
        XmlReaderSettings settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreWhitespace = true };
        using var reader = XmlReader.Create(stream, settings);
        for (long count = 1; Parse(reader, each => each.Read()); count++)
        {
            if (reader.Depth > DeepestNesting)
            {
                throw InsolationException.Of(DataErrorIds.NestedTooDeeply,
                    $"The XML is nested more than {DeepestNesting} deep, which is the limit. Export the points again.");
            }

            if (count % 4096 == 0)
                progress((double)stream.Position / stream.Length);
            yield return reader;
        }
    }

    /// <summary>The text of the node that a reader is at. Long text is parsed only now, so this can fail too.</summary>
    internal static string ValueOf(XmlReader reader) => Parse(reader, each => each.Value);

    /// <summary>The framework's message for a document type is advice to programmers, and names the DTD in every language.</summary>
    internal static InsolationException Refuse(XmlException error) => new(DataErrorIds.InvalidXml, error.Message.Contains("DTD")
        ? "The XML has a document type (DOCTYPE), which can define entities and is never read. Remove it, or export the file again."
        : $"The XML is cut short or damaged: {error.Message} Export the file again.", error);

    private static T Parse<T>(XmlReader reader, Func<XmlReader, T> step)
    {
        try
        {
            return step(reader);
        }
        catch (XmlException error)
        {
            throw Refuse(error);
        }
    }
}
