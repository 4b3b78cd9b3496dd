using Insolation.Figures;

namespace Insolation.Charts.Files;

/// <summary>The files that a figure can be written as.</summary>
internal static class ChartFile
{
    private const string PageStyle = """
        body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: white; }
        svg { max-width: 100%; height: auto; }

        """;

    internal static string[] Extensions => [".svg", ".html"];

    /// <summary>In pixels.</summary>
    internal static (int Width, int Height) UsualSize(Figure figure) => figure switch
    {
        TerrainFigure map => (900, 170 + (int)Math.Max(150, Math.Min(680 * map.GroundHeight / map.GroundWidth, 700))),
        SkyFigure => (700, 740),
        LineFigure { Panels.Length: > 2 and int panels } => (900, 180 + 160 * panels),
        _ => (900, 540),
    };

    internal static void Write(Stream stream, string extension, Figure figure, int width, int height)
    {
        Html svg = Html.Trusted(Svg.Draw(figure, width, height));
        Html file = extension == ".svg"
            ? Html.Of($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{svg}")
            : Html.Page(figure.Title, PageStyle, hasPictures: true, $"{svg}");
        file.WriteTo(stream);
    }
}
