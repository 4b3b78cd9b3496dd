using System.Text;
using Insolation.Data.Export;
using Insolation.Data.Tables;

namespace Insolation.Data.Downloads;

/// <summary>An answer from the cache, and when it was fetched.</summary>
internal sealed record CachedAnswer(byte[] Body, DateTime FetchedUtc);

/// <summary>Services' answers on disk, one file for each request. An entry appears whole, so shells need no lock to share them.</summary>
/// <remarks>
/// An entry is one line, "Insolation answer 1", a space and the body's checksum in 16 hex digits, and then the body as it came. The
/// file's time is that of the fetch. Its name has only a hash of the address, which may hold a key.
/// </remarks>
internal sealed class AnswerCache(string folder)
{
    private const string Signature = "Insolation answer 1 ";
    private const int HeaderLength = 37, MostBytes = 64 << 20;

    internal static AnswerCache OfUser => new(Path.Combine(UserData.Folder, "answers"));

    internal bool Has(Uri address) => File.Exists(PathOf(address));

    /// <summary>Null where there is no entry, or one that is damaged or cannot be read.</summary>
    internal CachedAnswer? Find(Uri address)
    {
        try
        {
            var file = new FileInfo(PathOf(address));
            if (!file.Exists || file.Length is < HeaderLength or > MostBytes)
                return null;

            using var entry = new BinaryReader(InputFile.OpenShared(file.FullName));
            byte[] header = entry.ReadBytes(HeaderLength), body = entry.ReadBytes((int)entry.BaseStream.Length - HeaderLength);
            return Encoding.ASCII.GetString(header) == HeaderOf(body) ? new(body, file.LastWriteTimeUtc) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Keeps an answer, and returns null; or returns why it could not, which is no reason to lose the answer.</summary>
    internal string? Store(Uri address, byte[] body)
    {
        try
        {
            Directory.CreateDirectory(folder);
            using var entry = new AtomicFile(PathOf(address));
            entry.Write(stream =>
            {
                stream.Write(Encoding.ASCII.GetBytes(HeaderOf(body)), 0, HeaderLength);
                stream.Write(body, 0, body.Length);
            });
            entry.Commit();
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InsolationException)
        {
            bool anotherShellWasFirst = Find(address) is not null;
            return anotherShellWasFirst ? null
                : $"The answer could not be kept in '{folder}' ({error.GetBaseException().Message.TrimEnd('.')}), so it will be "
                    + "fetched again next time. Set INSOLATION_DATA to a folder that you can write to.";
        }
    }

    private static string HeaderOf(byte[] body) => Signature + Checksum(body) + "\n";

    /// <summary>64-bit FNV-1a. It finds damage, and spares a new shell the loading of a cryptographic library.</summary>
    [System.Runtime.CompilerServices.MethodImpl(Jit.Hot)]
    private static string Checksum(byte[] bytes)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (byte each in bytes)
            hash = (hash ^ each) * 0x100000001B3;
        return hash.ToString("x16", null);
    }

    private string PathOf(Uri address) => Path.Combine(folder, Checksum(Encoding.UTF8.GetBytes(address.AbsoluteUri)) + ".answer");
}
