using System.Xml.Linq;

namespace Insolation.Drawing;

/// <summary>Makes OxyPlot's SVG scale with its page, speak to a screen reader, and stand in a page beside other charts.</summary>
internal static class SvgDocument
{
    internal static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    internal static string Tidy(Stream written, IEnumerable<XElement> added, Figure figure, int width, int height)
    {
        XElement root = XElement.Load(written);
        root.SetAttributeValue(XNamespace.Xmlns + "xlink", null);
        root.Add(
            new XAttribute("viewBox", FormattableString.Invariant($"0 0 {width} {height}")),
            new XAttribute("role", "img"),
            new XAttribute("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif"),
            new XAttribute("fill-rule", "evenodd"));
        foreach (XElement element in root.Descendants())
            UseAttributes(element);
        ShareClips(root);
        root.Add(added);
        if (figure.Subtitle.Length > 0)
            root.AddFirst(new XElement(Svg + "desc", figure.Subtitle));
        root.AddFirst(new XElement(Svg + "title", figure.Title));
        return root.ToString().Replace("\r\n", "\n");
    }

    /// <summary>A page with a strict content policy ignores inline styles, but not attributes.</summary>
    private static void UseAttributes(XElement element)
    {
        foreach (string rule in ((string?)element.Attribute("style") ?? "").Split([';'], StringSplitOptions.RemoveEmptyEntries))
            element.SetAttributeValue(rule.Split(':')[0], rule.Split(':')[1]);
        element.Attributes().Where(IsNeedless).Remove();
    }

    private static bool IsNeedless(XAttribute attribute) => (attribute.Name.LocalName, attribute.Value)
        is ("style" or "dominant-baseline", _) or ("font-weight", "400") or ("stroke", "none");

    /// <summary>Names each clip after its rectangle, so that two charts in one page cannot mean different things by one id.</summary>
    private static void ShareClips(XElement root)
    {
        HashSet<string> defined = [];
        foreach (XElement definition in root.Elements(Svg + "defs").ToList())
        {
            XElement clip = definition.Elements().Single(), group = definition.ElementsAfterSelf().First();
            string id = "clip_" + string.Join("_", clip.Elements().Single().Attributes().Select(side => side.Value));
            clip.SetAttributeValue("id", id);
            group.SetAttributeValue("clip-path", $"url(#{id})");
            if (!group.HasElements || !defined.Add(id))
                definition.Remove();
            if (!group.HasElements)
                group.Remove();
        }
    }
}
