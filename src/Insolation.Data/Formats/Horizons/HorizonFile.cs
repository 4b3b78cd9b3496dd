using Insolation.Data.Tables;
using Insolation.Geometry;

namespace Insolation.Data.Formats.Horizons;

/// <summary>Reads a skyline from a file.</summary>
internal static class HorizonFile
{
    internal static Skyline Read(string path, Action<string> warn)
    {
        using var file = new TextFile(path, _ => { });
        file.Inspect(null, warn);
        return SkylineText.Read(string.Join("\n", file.Lines().Select(line => line.Text)))
            ?? throw new InsolationException(ErrorIds.InvalidHorizon, "The file is not a list of elevations.");
    }
}
