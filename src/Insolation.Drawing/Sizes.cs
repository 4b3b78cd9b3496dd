namespace Insolation.Drawing;

/// <summary>The sizes of texts and of the room around them, in pixels. A small picture has smaller ones, and so keeps its plot.</summary>
/// <param name="Text">Of the title of an axis.</param>
/// <param name="Label">Of ticks, legends and subtitles.</param>
/// <param name="Small">Of what is written within the plot.</param>
/// <param name="Margin">Around the picture.</param>
internal sealed record Sizes(double Title, double Text, double Label, double Small, double Margin)
{
    private static readonly Sizes Usual = new(21, 15, 14, 12, 20), Compact = new(16, 12, 12, 11, 10), Least = new(11, 9, 9, 8, 5);

    /// <summary>From one line of labels to the next.</summary>
    internal double Line => Label + 0.4 * Margin;

    internal static Sizes For(int width, int height) =>
        width < 300 || height < 240 ? Least : width < 560 || height < 360 ? Compact : Usual;
}
