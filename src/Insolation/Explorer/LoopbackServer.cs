using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Insolation.Explorer;

/// <summary>An answer to a request.</summary>
internal sealed record Reply(HttpStatusCode Status, string Body, string ContentType = "text/plain");

/// <summary>Answers GET and HEAD on 127.0.0.1, one request to a connection.</summary>
/// <remarks>HttpListener is not used, since on Windows it listens on every address and can need an administrator.</remarks>
internal sealed class LoopbackServer : IDisposable
{
    private const int LongestHead = 32 * 1024, MostConnections = 64;

    private const string Headers =
        "Content-Security-Policy: default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; " +
        "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'\r\n" +
        "X-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\nAllow: GET, HEAD\r\nConnection: close\r\n";

    private static readonly TimeSpan IdleLimit = TimeSpan.FromSeconds(10);

    private readonly Socket listener = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly CancellationTokenSource stopped = new();
    private readonly Func<string, Reply> answer;
    private readonly string[] hosts;
    private int connections;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="answer">Takes the path with its query. It is called on several threads.</param>
    internal LoopbackServer(int port, Func<string, Reply> answer)
    {
        try
        {
            // Only Windows lets another socket take over a port unless this is set. Elsewhere it would block a quick restart.
            if (Path.DirectorySeparatorChar == '\\')
                listener.ExclusiveAddressUse = true;
            listener.Bind(new IPEndPoint(IPAddress.Loopback, port));
            listener.Listen(MostConnections);
        }
        catch (SocketException error)
        {
            Dispose();
            bool isInUse = error.SocketErrorCode == SocketError.AddressAlreadyInUse;
            string cause = isInUse ? "is in use" : $"cannot be opened ({error.Message.TrimEnd('.')})";
            throw InsolationException.Of(CmdletErrorIds.PortUnavailable,
                $"Port {port} {cause}. Give another -Port, or leave it out to get a free one.", error);
        }

        this.answer = answer;
        port = ((IPEndPoint)listener.LocalEndPoint!).Port;
        hosts = [$"127.0.0.1:{port}", $"localhost:{port}", .. port == 80 ? (string[])["127.0.0.1", "localhost"] : []];
    }

    internal string Address => $"http://{hosts[0]}/";

    /// <summary>Serves on other threads for as long as a condition holds, which is checked ten times a second.</summary>
    internal void ServeWhile(Func<bool> condition)
    {
        while (condition())
        {
            if (Volatile.Read(ref connections) >= MostConnections)
                Thread.Sleep(100);
            else if (listener.Poll(100_000, SelectMode.SelectRead))
                _ = ServeConnection();
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        stopped.Cancel();
        stopped.Dispose();
    }

    /// <summary>The request line and the headers, or null if they do not end within the limit.</summary>
    private static async Task<string[]?> ReadHead(Socket client)
    {
        byte[] buffer = new byte[LongestHead];
        for (int filled = 0, read; filled < buffer.Length; filled += read)
        {
            var free = new ArraySegment<byte>(buffer, filled, buffer.Length - filled);
            read = await client.ReceiveAsync(free, SocketFlags.None).ConfigureAwait(false);
            string text = Encoding.ASCII.GetString(buffer, 0, filled + read);
            if (text.IndexOf("\r\n\r\n", StringComparison.Ordinal) is >= 0 and int end)
                return text.Substring(0, end).Split(["\r\n"], StringSplitOptions.None);
            if (read == 0)
                break;
        }

        return null;
    }

    private static byte[] HeadOf(Reply reply, int length)
    {
        string status = FormattableString.Invariant($"HTTP/1.1 {(int)reply.Status} {reply.Status}\r\n");
        string content = FormattableString.Invariant($"Content-Type: {reply.ContentType}; charset=utf-8\r\nContent-Length: {length}\r\n");
        return Encoding.ASCII.GetBytes(status + content + Headers + "\r\n");
    }

    private async Task ServeConnection()
    {
        Interlocked.Increment(ref connections);
        try
        {
            using Socket client = listener.Accept();
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopped.Token);
            using CancellationTokenRegistration hangUp = deadline.Token.Register(client.Dispose);
            deadline.CancelAfter(IdleLimit);

            string[]? head = await ReadHead(client).ConfigureAwait(false);
            deadline.CancelAfter(Timeout.Infinite);
            Reply reply = await Task.Run(() => Answer(head)).ConfigureAwait(false);
            deadline.CancelAfter(IdleLimit);

            byte[] body = Encoding.UTF8.GetBytes(reply.Body);
            byte[] start = HeadOf(reply, body.Length);
            byte[] message = head?[0].StartsWith("HEAD ", StringComparison.Ordinal) is true ? start : [.. start, .. body];
            await client.SendAsync(new ArraySegment<byte>(message), SocketFlags.None).ConfigureAwait(false);

            // Closing with some of the request unread would reset the connection, and lose the answer.
            client.Shutdown(SocketShutdown.Send);
            for (int read = 1; read > 0;)
                read = await client.ReceiveAsync(new ArraySegment<byte>(start), SocketFlags.None).ConfigureAwait(false);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // The browser went away, or took too long.
        }
        finally
        {
            Interlocked.Decrement(ref connections);
        }
    }

    private Reply Answer(string[]? head)
    {
        if (head?[0].Split(' ') is not { Length: 3 } request || !request[2].StartsWith("HTTP/1.", StringComparison.Ordinal))
            return new(HttpStatusCode.BadRequest, "That is not an HTTP request, or it is too long.");

        // A page from elsewhere can reach this port under a name of its own, which shows in the Host header.
        string[] hostLines = Array.FindAll(head, line => line.StartsWith("Host:", StringComparison.OrdinalIgnoreCase));
        if (hostLines.Length != 1 || !hosts.Contains(hostLines[0].Substring("Host:".Length).Trim(), StringComparer.OrdinalIgnoreCase))
            return new(HttpStatusCode.Forbidden, $"The explorer answers only at {Address}");
        if (request[0] is not ("GET" or "HEAD"))
            return new(HttpStatusCode.MethodNotAllowed, "The explorer answers only GET and HEAD.");
        return answer(request[1]);
    }
}
