using System.Globalization;

namespace Insolation.Drawing;

/// <summary>Earth's coasts from Natural Earth, which is in the public domain. New-Coastlines.ps1 writes the table.</summary>
internal static class Coastlines
{
    /// <summary>Lines of longitude and latitude.</summary>
    internal static DataPoint[][] All { get; } = [.. Read()];

    private static IEnumerable<DataPoint[]> Read()
    {
        using var table = new StreamReader(typeof(Coastlines).Assembly.GetManifestResourceStream("Coastlines.txt"));
        while (table.ReadLine() is { } line)
            yield return [.. line.Split(' ').Select(pair => pair.Split(',')).Select(xy => new DataPoint(Degrees(xy[0]), Degrees(xy[1])))];
    }

    private static double Degrees(string tenths) => int.Parse(tenths, CultureInfo.InvariantCulture) / 10.0;
}
