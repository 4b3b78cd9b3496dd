using System.Reflection;
using Insolation.Figures;

namespace Insolation.Charts.Files;

/// <summary>Draws figures through Insolation.Drawing, which it loads on first use and apart from every other module.</summary>
/// <remarks>
/// On .NET the drawing code and OxyPlot get a load context of their own, which PowerShell does not look into. That public class is
/// found by name, so that the netstandard2.0 build has it too. .NET Framework has none, but holds signed versions side by side.
/// </remarks>
internal static class Svg
{
    private static readonly object Gate = new();
    private static IFigureRenderer? renderer;

    /// <summary>An svg element, at a size in pixels.</summary>
    internal static string Draw(Figure figure, int width, int height)
    {
        lock (Gate)
            renderer ??= LoadRenderer();
        return renderer.Render(figure, width, height);
    }

    private static IFigureRenderer LoadRenderer()
    {
        string oxyPlot = Locate("OxyPlot.dll"), drawing = Locate("Insolation.Drawing.dll");
        Func<string, Assembly> load = CreateLoadContext() ?? Assembly.LoadFrom;

        // A context looks among its own assemblies first, so with OxyPlot loaded ahead of its user, no other copy is ever asked for.
        load(oxyPlot);
        Type type = load(drawing).GetType("Insolation.Drawing.SvgRenderer", throwOnError: true)!;
        return (IFigureRenderer)Activator.CreateInstance(type)!;
    }

    private static string Locate(string name)
    {
        string file = Path.Combine(Path.GetDirectoryName(typeof(Svg).Assembly.Location)!, "drawing", name);
        return File.Exists(file) ? file : throw new InsolationException(CmdletErrorIds.DrawingUnavailable,
            $"'{file}' is missing, so no chart can be drawn. Install or build the module again.");
    }

    /// <summary>Returns what loads a file into a new context, or null on .NET Framework.</summary>
    private static Func<string, Assembly>? CreateLoadContext()
    {
        if (typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext") is not { } type)
            return null;
        object context = Activator.CreateInstance(type, "Insolation.Drawing", false)!;
        return file => (Assembly)type.GetMethod("LoadFromAssemblyPath")!.Invoke(context, [file])!;
    }
}
