using System.Reflection;
using Insolation.Figures;

namespace Insolation.Charts;

/// <summary>Draws figures through Insolation.Drawing, which it loads on first use and apart from every other module.</summary>
/// <remarks>
/// On .NET the drawing code and OxyPlot get a load context of their own, which PowerShell does not look into. It is made by reflection,
/// so that the netstandard2.0 build has it too. .NET Framework has no such thing, but holds the versions of a signed assembly side by side.
/// </remarks>
internal static class Svg
{
    private static readonly object Gate = new();
    private static Func<Figure, int, int, string>? painter;

    /// <summary>An svg element, at a size in pixels.</summary>
    internal static string Draw(Figure figure, int width, int height)
    {
        lock (Gate)
            painter ??= Load();
        return painter(figure, width, height);
    }

    private static Func<Figure, int, int, string> Load()
    {
        string folder = Path.Combine(Path.GetDirectoryName(typeof(Svg).Assembly.Location)!, "drawing");
        string[] files = [Path.Combine(folder, "OxyPlot.dll"), Path.Combine(folder, "Insolation.Drawing.dll")];
        if (Array.Find(files, file => !File.Exists(file)) is { } missing)
            throw new InsolationException(CmdletErrorIds.DrawingUnavailable, $"'{missing}' is missing, so no chart can be drawn. Install or build the module again.");

        Type? contextType = typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext");
        object? context = contextType is null ? null : Activator.CreateInstance(contextType, "Insolation.Drawing", false);

        // A context looks among its own assemblies first, so with OxyPlot loaded ahead of its user, no other copy is ever asked for.
        Assembly[] loaded = Array.ConvertAll(files, file => (Assembly?)contextType?.GetMethod("LoadFromAssemblyPath")!.Invoke(context, [file]) ?? Assembly.LoadFrom(file));
        MethodInfo draw = loaded[1].GetType("Insolation.Drawing.Painter", throwOnError: true)!.GetMethod("Draw", BindingFlags.Static | BindingFlags.NonPublic)!;
        return (Func<Figure, int, int, string>)draw.CreateDelegate(typeof(Func<Figure, int, int, string>));
    }
}
