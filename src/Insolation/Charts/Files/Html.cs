using System.Globalization;
using System.Net;
using System.Text;

namespace Insolation.Charts.Files;

/// <summary>A piece of a page. Whatever is put into one that is not itself such a piece is encoded, so users' text stays text.</summary>
internal sealed class Html
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'";

    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    internal static Html Empty { get; } = new("");

    /// <summary>Fills the holes of a template with pieces, lists of pieces, text or numbers. A null gives nothing.</summary>
    internal static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, Array.ConvertAll(template.GetArguments(), Encode)));

    /// <summary>For markup of the module's own, such as a chart.</summary>
    internal static Html Trusted(string markup) => new(markup);

    internal static Html Each<T>(IEnumerable<T> items, Func<T, FormattableString> template) =>
        new(string.Concat(items.Select(item => Of(template(item)).markup)));

    internal static Html If(bool condition, FormattableString template) => condition ? Of(template) : Empty;

    /// <summary>A whole page, which runs no script and loads nothing. Any pictures are within it.</summary>
    internal static Html Page(string title, string style, bool hasPictures, FormattableString body) => Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{Trusted(hasPictures ? Policy + "; img-src data:" : Policy)}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>
        {Trusted(style)}</style>
        </head>
        <body>
        {Of(body)}
        </body>
        </html>
        """);

    /// <summary>Writes it as a file in UTF-8, and leaves the stream open.</summary>
    internal void WriteTo(Stream stream)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(markup + "\n");
        stream.Write(bytes, 0, bytes.Length);
    }

    public override string ToString() => markup;

    private static object? Encode(object? value) => value switch
    {
        null or Html or int or double or DateTime => value,
        IEnumerable<Html> pieces => string.Join("\n", pieces),
        _ => WebUtility.HtmlEncode(value.ToString()),
    };
}
