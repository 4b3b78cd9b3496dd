using System.Security.Cryptography;
using Insolation.Data.Tables;
using Insolation.Orbits;

namespace Insolation.Data.Formats;

/// <summary>A table of orbits as its publisher serves it.</summary>
/// <param name="Solution">The solution that it holds, or half of.</param>
/// <param name="Name">The file's name, in every folder and on every server.</param>
/// <param name="Homes">The addresses of the publisher's folder, in the order in which they are tried.</param>
/// <param name="Sha256">Of the content, unzipped.</param>
internal sealed record PublishedFile(OrbitalSolution Solution, string Name, string[] Homes, string Sha256)
{
    /// <summary>The most that is taken from a source, zipped or not. The largest of the files has 4.4 MB.</summary>
    internal const int MostBytes = 16 << 20;

    private static readonly string[] Imcce =
        ["https://ssp.imcce.fr/insola/earth/online/earth/La2004/", "http://vo.imcce.fr/insola/earth/online/earth/La2004/"];

    private static readonly string[] Noaa =
    [
        "https://www.ncei.noaa.gov/pub/data/paleo/climate_forcing/orbital_variations/insolation/",
        "http://www.atmos.albany.edu/facstaff/brose/resources/climlab_data/orbital/",
    ];

    internal static readonly PublishedFile[] All =
    [
        new(OrbitalSolution.BergerLoutre1991, "orbit91", Noaa, "3afc20dda7b385bdd366bc4c9cf60be02d8defdb4c0f317430ca8386d62f81a3"),
        new(OrbitalSolution.La2004, "INSOLN.LA2004.BTL.ASC", Imcce, "3f13b9f8e69085baf40bc67a2669e6f6af4148fef9218ed2158772aa91e35f8c"),
        new(OrbitalSolution.La2004, "INSOLP.LA2004.BTL.ASC", Imcce, "8e5ac423374802a4ce2a0958672271ed408054cc70214056c0c221c3d5b14750"),
    ];

    internal static PublishedFile[] Of(OrbitalSolution solution) => Array.FindAll(All, file => file.Solution == solution);

    /// <summary>The path of this file in a folder, or null. It may be zipped, in lower case, or have a browser's .txt added.</summary>
    internal string? FindIn(string folder)
    {
        foreach (string ending in (string[])["", ".gz", ".txt"])
        {
            foreach (string name in (string[])[Name, Name.ToLowerInvariant()])
            {
                if (Path.Combine(folder, name + ending) is var path && File.Exists(path))
                    return path;
            }
        }

        return null;
    }

    /// <summary>The content of some bytes, unzipped if need be, provided that it is this file.</summary>
    /// <param name="source">Must be able to seek.</param>
    /// <param name="origin">The path or the address, for messages.</param>
    internal byte[] Verify(Stream source, string origin)
    {
        byte[] bytes;
        try
        {
            using var file = InputFile.Open(source, Name, _ => { });
            bytes = file.Stream.Length <= MostBytes ? InputFile.InMemory(file.Stream).ToArray() : throw Archives.Swells();
        }
        catch (InsolationException error) when (error.ErrorId == DataErrorIds.FileTooLarge)
        {
            throw InsolationException.Of(DataErrorIds.DownloadFailed,
                $"'{origin}' holds over {MostBytes >> 20} MB, too much to be {Name}. It was not installed. Give another -Source.");
        }
        catch (Exception error) when (error is InsolationException or IOException)
        {
            throw Mismatch($"it cannot be read or unzipped ({error.Message.TrimEnd('.')})");
        }

        using var sha = SHA256.Create();
        string hash = string.Concat(sha.ComputeHash(bytes).Select(part => part.ToString("x2", null)));
        return hash == Sha256 ? bytes : throw Mismatch($"its SHA-256 is {hash}, not {Sha256}");

        InsolationException Mismatch(string reason) => new(DataErrorIds.ChecksumMismatch,
            $"'{origin}' is not the published {Name}: {reason}. It was not installed. "
            + "Try again or give another -Source; Get-Orbit -Path reads a copy that differs only in form.");
    }
}
