using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Insolation.Data.Downloads;
using Insolation.Data.Formats;
using Insolation.Orbits;

namespace Insolation.Tests;

public sealed class DownloadTests : IDisposable
{
    private static readonly PublishedFile Table =
        new(OrbitalSolution.La2004, "table", [], Convert.ToHexStringLower(SHA256.HashData("right"u8)));

    private readonly TcpListener server = new(IPAddress.Loopback, 0);

    public DownloadTests()
    {
        server.Start();
        _ = Task.Run(Serve);
    }

    public void Dispose() => server.Dispose();

    [Theory]
    [InlineData("missing", "right")]
    [InlineData("wrong", "right")]
    [InlineData("right", "wrong")]
    public void The_first_address_with_the_right_hash_serves(string first, string second) =>
        Assert.Equal("right"u8.ToArray(), Download(first, second));

    [Fact]
    public void A_failure_says_what_was_wrong_at_each_address()
    {
        var error = Assert.Throws<InsolationException>(() => Download("missing", "wrong"));
        Assert.Equal("DownloadFailed", error.ErrorId);
        Assert.Matches("missing/table.*404.*wrong/table.*SHA-256", error.Message);
    }

    [Fact]
    public void La2004_is_sought_at_the_new_address_and_then_the_old() => Assert.Equal(
        ["ssp.imcce.fr vo.imcce.fr", "ssp.imcce.fr vo.imcce.fr"],
        PublishedFile.Of(OrbitalSolution.La2004).Select(file => string.Join(' ', file.Homes.Select(home => new Uri(home).Host))));

    [Fact]
    public void Every_table_is_first_sought_over_HTTPS() =>
        Assert.Equal(["https"], PublishedFile.All.Select(file => new Uri(file.Homes[0]).Scheme).Distinct());

    private byte[] Download(params string[] folders) => new TableDownload(Table, new(TimeSpan.FromMinutes(1), _ => { }))
        .From(folders.Select(folder => new Uri($"http://{server.LocalEndpoint}/{folder}/")));

    /// <summary>Answers with the name of the folder that was asked for.</summary>
    private async Task Serve()
    {
        while (true)
        {
            using TcpClient client = await server.AcceptTcpClientAsync();
            using var request = new StreamReader(client.GetStream());
            string folder = (await request.ReadLineAsync())!.Split('/')[1];
            while (await request.ReadLineAsync() is { Length: > 0 })
                continue;
            string status = folder == "missing" ? "404 Not Found" : "200 OK";
            string reply = $"HTTP/1.1 {status}\r\nContent-Length: {folder.Length}\r\nConnection: close\r\n\r\n{folder}";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(reply));
        }
    }
}
