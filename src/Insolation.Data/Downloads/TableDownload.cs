using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Net;
#if !NET
using System.Net.Http;
#endif
using System.Security.Authentication;
using Insolation.Data.Formats;

namespace Insolation.Data.Downloads;

/// <summary>Fetches a published file from a folder on a web server. It is the module's only use of the network.</summary>
/// <param name="file">What to fetch.</param>
/// <param name="timeout">For the whole file, at each address.</param>
/// <param name="progress">Called often on the caller's thread with the fraction done. It may throw to stop the work.</param>
internal sealed class TableDownload(PublishedFile file, TimeSpan timeout, Action<double> progress)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private readonly Stopwatch clock = new();
    private double fractionDone;

    /// <summary>The address without a password or a token, for messages.</summary>
    internal static string Shown(Uri address) =>
        address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    /// <summary>The version of TLS to offer in place of the shell's, or null where those will do. Zero is the system's choice.</summary>
    /// <remarks>Windows PowerShell may start with only SSL 3 and TLS 1.0. Other modules share that setting, so it stays.</remarks>
    [SuppressMessage("Security", "CA5398", Justification = "Used only where the system's choice is off.")]
    internal static SslProtocols? ProtocolsFor(SecurityProtocolType shell) =>
        shell != 0 && shell < SecurityProtocolType.Tls12 ? SslProtocols.Tls12 : null;

    /// <summary>The verified content, from the first of some folders that has it.</summary>
    /// <exception cref="InsolationException">None has. It has the first one's id, and says what was wrong with each.</exception>
    internal byte[] From(IEnumerable<Uri> folders)
    {
        List<InsolationException> faults = [];
        foreach (Uri folder in folders)
        {
            try
            {
                return From(folder);
            }
            catch (InsolationException fault)
            {
                faults.Add(fault);
            }
        }

        string message = string.Join(" At the other address: ", faults.Select(fault => fault.Message));
        throw faults.Count == 1 ? faults[0] : new InsolationException(faults[0].ErrorId, message, faults[0]);
    }

    private static Uri Within(Uri folder, string name) =>
        new UriBuilder(folder) { Path = folder.AbsolutePath.TrimEnd('/') + "/" + name }.Uri;

    private static InsolationException Failure(Uri address, FormattableString reason, Exception? cause = null)
    {
        const string Advice = "It was not installed. Try again, or give a mirror or a folder that holds the file as -Source.";
        return InsolationException.Of(DataErrorIds.DownloadFailed, $"Cannot download {Shown(address)}: {reason}. {Advice}", cause);
    }

    private static bool IsNetworkFault(Exception error) =>
        error is HttpRequestException or IOException or WebException or OperationCanceledException or UriFormatException;

    /// <summary>Where the server lacks the file, it is asked for a zipped one.</summary>
    private byte[] From(Uri folder)
    {
        clock.Restart();
        using var handler = new HttpClientHandler { UseProxy = !folder.IsLoopback, MaxAutomaticRedirections = 5 };
#if !NET
        if (ProtocolsFor(ServicePointManager.SecurityProtocol) is { } protocols)
            handler.SslProtocols = protocols;
#endif
        if (folder.UserInfo.Split([':'], 2) is { Length: 2 } login)
            handler.Credentials = new NetworkCredential(Uri.UnescapeDataString(login[0]), Uri.UnescapeDataString(login[1]));
        using var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("Insolation");
        return Fetch(client, Within(folder, file.Name)) ?? Fetch(client, Within(folder, file.Name + ".gz"))
            ?? throw Failure(Within(folder, file.Name), $"the server has no such file, zipped or not (404)");
    }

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
        catch (Exception error) when (IsNetworkFault(error))
        {
            throw Failure(address, $"{error.GetBaseException().Message.TrimEnd('.')}", error);
        }
    }

    /// <summary>Waits in short turns, so that Ctrl+C and both time limits work. Disposing the client ends an abandoned task.</summary>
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
