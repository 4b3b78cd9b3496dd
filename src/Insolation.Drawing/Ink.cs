namespace Insolation.Drawing;

/// <summary>The colours and sizes that all charts share.</summary>
internal static class Ink
{
    internal const double Margin = 20, TitleSize = 21, TextSize = 15, LabelSize = 14, SmallSize = 12;

    internal static readonly OxyColor Text = Of(0x1F2630), Quiet = Of(0x566070), Rule = Of(0x8A93A0), Grid = Of(0xE4E7EC);

    /// <summary>In widths of the line.</summary>
    internal static readonly double[] Dashed = [4, 3];

    private static readonly double[]?[] Dashes = [null, [4, 2], [1, 1.5]];

    internal static OxyColor Of(int rgb) => OxyColor.FromUInt32(0xFF000000 | (uint)rgb);

    internal static OxyColor Of(Curve curve) => curve.Stroke == Stroke.Reference ? Rule : Of(Palette.Line(curve.Style));

    /// <summary>Dashes tell the lines apart once the colours have run out.</summary>
    internal static double[]? DashesOf(Curve curve) =>
        curve.Stroke == Stroke.Reference ? Dashed : Dashes[curve.Style / Palette.LineCount % Dashes.Length];

    internal static double WidthOf(Curve curve) => curve.Stroke == Stroke.Reference ? 1.5 : 2.5;
}
