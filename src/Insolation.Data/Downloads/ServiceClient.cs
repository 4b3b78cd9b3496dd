using System.Text;
using Insolation.Data.Tables;

namespace Insolation.Data.Downloads;

/// <summary>A service's answer as it came, and what was read from it.</summary>
internal sealed record Answer<T>(byte[] Body, T Content);

/// <summary>Asks a service, or the cache in its place. Only an answer that could be read is kept.</summary>
/// <param name="service">Gives the rate, and reads refusals.</param>
/// <param name="downloader">Has the limits on time.</param>
/// <param name="cache">Where answers are kept.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class ServiceClient(WeatherService service, Downloader downloader, AnswerCache cache, Action<string> warn)
{
    /// <summary>Unpacked. The largest answer that is asked for has about 5 MB.</summary>
    private const int MostBytes = 32 << 20;

    private const int LongestRefusal = 8000, LongestMessage = 400;

    internal WeatherService Service => service;

    /// <summary>Whether to pass the cache by, and replace what it holds.</summary>
    internal bool Force { get; init; }

    /// <summary>What to do without the service, for the end of an error.</summary>
    internal string Advice { get; init; } = "";

    internal bool HasCached(Uri key) => cache.Has(key);

    /// <summary>The cached answer while it is fresh, and otherwise a new one.</summary>
    /// <param name="key">The address under which the answer is kept.</param>
    /// <param name="download">Gets the body, through <see cref="Download"/>.</param>
    /// <param name="read">Reads a body, and throws if it is not whole.</param>
    /// <param name="lifeOf">For how long an answer stays fresh, given its content and the time of its fetch.</param>
    /// <param name="servesStale">Whether an answer that is no longer fresh is better than none.</param>
    internal Answer<T> Get<T>(Uri key, Func<byte[]> download, Func<byte[], T> read, Func<T, DateTime, TimeSpan> lifeOf, bool servesStale)
    {
        CachedAnswer? entry = Force ? null : cache.Find(key);
        Answer<T>? old = entry is null ? null : Try.OrNull(() => new Answer<T>(entry.Body, read(entry.Body)));
        if (old is not null && (DateTime.UtcNow - entry!.FetchedUtc).Duration() < lifeOf(old.Content, entry.FetchedUtc))
        {
            downloader.Note(FormattableString.Invariant($"Using {service.Name}'s answer of {entry.FetchedUtc:u} from the cache."));
            return old;
        }

        try
        {
            byte[] body = download();
            Answer<T> answer = new(body, Read(key, body, read));
            if (cache.Store(key, body) is { } fault)
                warn(fault);
            return answer;
        }
        catch (InsolationException fault) when (fault.ErrorId is DataErrorIds.DownloadFailed or DataErrorIds.InvalidAnswer)
        {
            if (old is null || !servesStale)
                throw new InsolationException(fault.ErrorId, $"{fault.Message} {Advice}".TrimEnd(), fault);
            warn(FormattableString.Invariant($"{fault.Message} Its answer of {entry!.FetchedUtc:yyyy-MM-dd} is used, from the cache."));
            return old;
        }
    }

    /// <summary>The body of a successful answer, or of a refusal for which <see cref="RangeIn"/> has a range.</summary>
    /// <exception cref="InsolationException">RequestRefused, with the service's own words; or DownloadFailed.</exception>
    internal byte[] Download(Uri address, double weight = 1)
    {
        Reply reply = downloader.Get(address, MostBytes, () => service.Rate.Book(weight));
        if (reply.IsSuccess || RangeIn(reply.Body) is not null)
            return reply.Body.Length > 0 ? reply.Body : throw Invalid(address, "it is empty.");

        string message = MessageIn(reply.Body);
        throw message.Length > 0 && reply.Status is 400 or 422
            ? new InsolationException(DataErrorIds.RequestRefused, $"{service.Name} refused the request: {message}.")
            : Downloader.Failure(address, $"{reply.Description}{(message.Length > 0 ? $" ({message})" : "")}");
    }

    /// <summary>The days that the service has, if the body is a refusal that names them.</summary>
    internal Days? RangeIn(byte[] body) => MessageIn(body) is { Length: > 0 } message ? service.RangeIn(message) : null;

    /// <summary>The service's own words, if the body is a refusal; or empty.</summary>
    internal string MessageIn(byte[] body)
    {
        JsonValue? refusal = body.Length > LongestRefusal ? null : Try.OrNull(() => JsonFile.Read(new MemoryStream(body), null, _ => { }));
        string message = service.MessageIn(refusal ?? JsonValue.Absent).Trim().TrimEnd('.');
        return message.Length > LongestMessage ? message.Substring(0, LongestMessage) + "..." : message;
    }

    private T Read<T>(Uri address, byte[] body, Func<byte[], T> read)
    {
        if (Encoding.UTF8.GetString(body, 0, Math.Min(body.Length, 256)).TrimStart('\uFEFF').TrimStart() is { Length: > 0 } start
            && start[0] == '<')
        {
            throw Invalid(address, "it is a web page, such as a proxy or a guest network shows until you sign in.");
        }

        try
        {
            return read(body);
        }
        catch (InsolationException fault)
        {
            throw Invalid(address, MessageIn(body) is { Length: > 0 } message ? $"it says \"{message}\"." : fault.Message, fault);
        }
    }

    private InsolationException Invalid(Uri address, string reason, Exception? cause = null) => new(
        DataErrorIds.InvalidAnswer, $"{service.Name}'s answer from {Addresses.Shown(address)} was not used or kept: {reason}", cause);
}
