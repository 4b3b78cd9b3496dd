using Insolation.Data.Formats.Horizons;
using Insolation.Geometry;

namespace Insolation.Binding;

/// <summary>Reads -Horizon and -ObserverHeight as one skyline. A cmdlet keeps one of these, so that a file is read only once.</summary>
/// <param name="cmdlet">Resolves paths, and takes warnings.</param>
internal sealed class SkylineInput(PSCmdlet cmdlet)
{
    private const int MostRemembered = 1024;

    /// <summary>By the text or the object that was given, and the observer's height.</summary>
    private readonly Dictionary<(object? Horizon, double Height), Skyline?> known = [];

    internal static Field<object> Horizon => SkylineFields.Horizon;

    internal static Field<double> ObserverHeight => SkylineFields.ObserverHeight;

    /// <summary>The typed skyline or the record's, or null for the level horizon. The same input gives the same object.</summary>
    /// <remarks>Call it once before the first record too, so that a bad typed value stops the command.</remarks>
    internal Skyline? Read(Inputs input)
    {
        (object? horizon, double height) = (input.Optional(Horizon), input.Optional(ObserverHeight) ?? 0);
        return horizon is null && height == 0 ? null : Recall(horizon, height);
    }

    private Skyline? Recall(object? horizon, double height)
    {
        if (known.TryGetValue((horizon, height), out Skyline? skyline))
            return skyline;

        skyline = height > 0 ? Skyline.FromHeight(height, Recall(horizon, 0)) : horizon is null ? null : Parse(horizon);
        if (known.Count >= MostRemembered)
            known.Clear();
        return known[(horizon, height)] = skyline;
    }

    private Skyline Parse(object value) => value switch
    {
        List<object> { Count: 1 } list => Parse(list[0]),
        List<object> list when list.Exists(item => item is SolarHorizon or FileInfo) => throw SkylineText.Several(list.Count),
        SolarHorizon imported => imported.Skyline,
        Skyline skyline => skyline,
        FileSystemInfo file => Import(file.FullName),
        PathInfo path => Import(path.Path),
        _ => SkylineText.Read(value) ?? Import(InputValue.Text(value)),
    };

    private Skyline Import(string path)
    {
        string file = Resolve(path), name = Path.GetFileName(file);
        try
        {
            return HorizonFile.Read(file, message => cmdlet.WriteWarning(Printable.Of($"{name}: {message}"))).Skyline;
        }
        catch (InsolationException error)
        {
            throw new InsolationException(error.ErrorId, $"Horizon {name}: {error.Message}", error.InnerException);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InsolationException(DataErrorIds.ReadFailed, $"Horizon {name}: The file cannot be read: {error.Message}", error);
        }
    }

    private string Resolve(string path)
    {
        try
        {
            string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem" && File.Exists(full))
                return full;
        }
        catch (Exception error)
            when (error is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException)
        {
            // A path that cannot be resolved names no file, which is the error below.
        }

        throw new InsolationException(DataErrorIds.FileNotFound,
            $"Horizon {Printable.Quote(path)} is neither a file nor elevations in degrees. Check the path.");
    }
}
