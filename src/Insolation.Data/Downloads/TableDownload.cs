using System.Diagnostics;
using System.Net;
#if !NET
using System.Net.Http;
#endif
using Insolation.Data.Formats;

namespace Insolation.Data.Downloads;

/// <summary>Fetches a published file from a folder on a web server. It is the module's only use of the network.</summary>
/// <param name="file">What to fetch.</param>
/// <param name="timeout">For the whole file.</param>
/// <param name="progress">Called often on the caller's thread with the fraction done. It may throw to stop the work.</param>
internal sealed class TableDownload(PublishedFile file, TimeSpan timeout, Action<double> progress)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double fractionDone;

    /// <summary>The address without a password or a token, for messages.</summary>
    internal static string Shown(Uri address) => address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    /// <summary>The verified content. Where the server lacks the file, it is asked for a zipped one.</summary>
    internal byte[] From(Uri folder)
    {
        using var handler = new HttpClientHandler { UseProxy = !folder.IsLoopback, MaxAutomaticRedirections = 5 };
        if (folder.UserInfo.Split([':'], 2) is { Length: 2 } login)
            handler.Credentials = new NetworkCredential(Uri.UnescapeDataString(login[0]), Uri.UnescapeDataString(login[1]));
        using var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("Insolation");
        return Fetch(client, Within(folder, file.Name)) ?? Fetch(client, Within(folder, file.Name + ".gz"))
            ?? throw Failure(Within(folder, file.Name), $"the server has no such file, zipped or not (404)");
    }

    private static Uri Within(Uri folder, string name) => new UriBuilder(folder) { Path = folder.AbsolutePath.TrimEnd('/') + "/" + name }.Uri;

    private static InsolationException Failure(Uri address, FormattableString reason, Exception? cause = null) => InsolationException.Of(DataErrorIds.DownloadFailed,
        $"Cannot download {Shown(address)}: {reason}. It was not installed. Try again, or give a mirror or a folder that holds the file as -Source.", cause);

    private byte[]? Fetch(HttpClient client, Uri address)
    {
        try
        {
            using HttpResponseMessage response = Await(client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead), address);
            if (response.StatusCode == HttpStatusCode.NotFound)
                return null;
            if (response.StatusCode != HttpStatusCode.OK)
                throw Failure(address, $"the server answered {(int)response.StatusCode} {Printable.Quote(response.ReasonPhrase ?? "")}");

            long? length = response.Content.Headers.ContentLength;
            file.CheckSize(length ?? 0, Shown(address));
            using Stream body = Await(response.Content.ReadAsStreamAsync(), address);
            using var received = new MemoryStream();
            byte[] block = new byte[1 << 16];
            for (int count; (count = Await(body.ReadAsync(block, 0, block.Length), address)) > 0;)
            {
                file.CheckSize(received.Length + count, Shown(address));
                received.Write(block, 0, count);
                fractionDone = (double)received.Length / (length ?? PublishedFile.MostBytes);
            }

            received.Position = 0;
            return file.Verify(received, Shown(address));
        }
        catch (Exception error) when (error is HttpRequestException or IOException or WebException or OperationCanceledException or UriFormatException)
        {
            throw Failure(address, $"{error.GetBaseException().Message.TrimEnd('.')}", error);
        }
    }

    /// <summary>Waits in short turns, so that Ctrl+C and both time limits work. Disposing the client ends a task that is left behind.</summary>
    private T Await<T>(Task<T> task, Uri address)
    {
        TimeSpan since = clock.Elapsed;
        do
        {
            progress(fractionDone);
            if (clock.Elapsed > timeout)
                throw Failure(address, $"it timed out after {timeout.TotalSeconds:0.###} s, which -Timeout can raise");
            if (clock.Elapsed - since > LongestSilence)
                throw Failure(address, $"it timed out, with nothing from the server for {LongestSilence.TotalSeconds} s");
        }
        while (Task.WaitAny([task], 100) < 0);
        return task.GetAwaiter().GetResult();
    }
}
