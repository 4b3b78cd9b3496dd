using Insolation.Data.Tables;
using Insolation.Orbits;

namespace Insolation.Data.Formats;

/// <summary>Finds the files of orbital solutions, and keeps the latest few tables for as long as their files stay the same.</summary>
internal static class OrbitTables
{
    /// <summary>The largest table takes 1.7 MB.</summary>
    private const int MostKept = 4;

    private static readonly List<(string Stamp, OrbitTable Table)> Kept = [];

    /// <summary>The orbit of a built-in or an installed solution.</summary>
    internal static Orbit At(OrbitalSolution solution, double kyear)
    {
        solution.CheckSpan(kyear);
        return solution == OrbitalSolution.Berger1978 ? Berger1978.At(kyear) : Installed(solution).At(kyear);
    }

    internal static OrbitTable Installed(OrbitalSolution solution)
    {
        string folder = UserData.Folder;
        string[] files = FilesIn(folder, solution);
        return files.Length > 0 ? Load(files, solution) : throw new InsolationException(DataErrorIds.SolutionNotInstalled,
            $"{solution.Name} is not installed in '{folder}'. "
            + $"Run Install-OrbitalSolution {solution.Name}, or give the publisher's files to Get-Orbit as -Path.");
    }

    /// <summary>The table in some files and folders, given by their full paths.</summary>
    /// <param name="paths">Each must exist.</param>
    /// <param name="solution">Null for whichever the files hold.</param>
    internal static OrbitTable From(IEnumerable<string> paths, OrbitalSolution? solution) =>
        Load([.. paths.SelectMany(path => Directory.Exists(path) ? FolderFiles(path, solution) : [path]).Distinct()], solution);

    /// <summary>Opens a file for reading, while others may replace it.</summary>
    internal static FileStream Open(string path, string errorId)
    {
        try
        {
            // A pipe or a device has no length either, and opening one could wait for ever.
            var file = new FileInfo(SymbolicLinks.Follow(path));
            return file.Length == 0 ? throw new InsolationException(errorId, $"'{path}' is empty. Fetch it again from the publisher.")
                : InputFile.OpenShared(file.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InsolationException(errorId, $"Cannot read '{path}': {error.Message}", error);
        }
    }

    private static string[] FilesIn(string folder, OrbitalSolution solution) =>
        [.. PublishedFile.Of(solution).Select(file => file.FindIn(folder)).OfType<string>()];

    private static string[] FolderFiles(string folder, OrbitalSolution? solution)
    {
        OrbitalSolution[] wanted = solution is null ? OrbitalSolution.All : [solution];
        OrbitalSolution[] present = Array.FindAll(wanted, candidate => FilesIn(folder, candidate).Length > 0);
        string names = string.Join(" or ", wanted.SelectMany(PublishedFile.Of).Select(file => file.Name));
        return present.Length switch
        {
            1 => FilesIn(folder, present[0]),
            0 => throw new InsolationException(DataErrorIds.OrbitTableNotFound,
                $"The folder '{folder}' holds no {names}, zipped or not. Give a file of another name by its own path."),
            _ => throw new InsolationException(ErrorIds.MissingValue,
                $"The folder '{folder}' holds both {string.Join(" and ", present.Select(found => found.Name))}. Choose with -Solution."),
        };
    }

    private static OrbitTable Load(string[] files, OrbitalSolution? solution)
    {
        string stamp = string.Join("\n", files.Select(Stamp));
        OrbitTable table;
        lock (Kept)
        {
            int index = Kept.FindIndex(entry => entry.Stamp == stamp);
            table = index >= 0 ? Kept[index].Table : files.Select(Read).Aggregate((joined, next) => joined.Join(next));
            if (index >= 0 || Kept.Count == MostKept)
                Kept.RemoveAt(Math.Max(index, 0));
            Kept.Add((stamp, table));
        }

        return solution is null || table.Solution == solution ? table : throw new InsolationException(ErrorIds.InvalidOrbitTable,
            $"'{files[0]}' holds {table.Solution.Name}, not {solution.Name}. Give -Solution {table.Solution.Name}, or the right file.");
    }

    private static string Stamp(string path) => new FileInfo(SymbolicLinks.Follow(path)) is { Exists: true } file
        ? FormattableString.Invariant($"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks} {file.CreationTimeUtc.Ticks}")
        : path;

    private static OrbitTable Read(string path)
    {
        using FileStream stream = Open(path, ErrorIds.InvalidOrbitTable);
        return OrbitTableReader.Read(stream, path);
    }
}
