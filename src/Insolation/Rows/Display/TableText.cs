using System.ComponentModel;
using System.Text.RegularExpressions;

namespace Insolation;

/// <summary>The cells of the default tables. It is public only so that Insolation.Format.ps1xml can call it; scripts should not.</summary>
/// <remarks>A cell gives up digits to fit its width, since PowerShell would cut it. Rows may be copies, so they are read by name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class TableText
{
    private const string Degrees = "\u00B0";

    /// <summary>Users' text, without control characters.</summary>
    public static string Text(object? value) => value is null ? "" : Printable.Of(value.ToString() ?? "");

    /// <summary>A text in lines that break between words. PowerShell's own wrapping does that only in English cultures.</summary>
    public static string Paragraph(object? value, int width)
    {
        MatchCollection lines = Regex.Matches(Text(value), $@"\S.{{0,{width - 1}}}(?= |$)|\S{{{width}}}");
        return string.Join("\n", lines.Cast<Match>().Select(line => line.Value));
    }

    /// <summary>As many whole names as fit, and how many more there are.</summary>
    public static string List(string[] names, int width) => Enumerable.Range(0, names.Length + 1)
        .Select(left => Text(string.Join(", ", names.Take(names.Length - left))) + (left > 0 ? $" +{left} more" : ""))
        .First(text => text.Length <= width);

    internal static object? Get(PSObject row, string name) => Plain(row.Properties[name]?.Value);

    internal static string Shorten(string text, int width) => text.Length <= width ? text : text.Substring(0, width - 1) + "\u2026";

    private static object? Plain(object? value) => value is PSObject wrapper ? wrapper.BaseObject : value;

    /// <summary>The first that fits, or else the last.</summary>
    private static string FirstToFit(int width, params string[] texts) =>
        Array.Find(texts, text => text.Length <= width) ?? texts[texts.Length - 1];

    /// <summary>A text with a note after it. The text is cut rather than the note, which tells its row from others.</summary>
    private static string Beside(string text, string note, int width) =>
        note.Length == 0 ? text : $"{Shorten(text, Math.Max(3, width - note.Length - 1))} {note}";
}
