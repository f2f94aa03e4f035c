using System.Net;
using System.Net.Sockets;
using System.Text;
using Kleene.Core;

namespace Kleene.Site.Serving;

/// <summary>
/// As much of HTTP as a preview needs: GET and HEAD, one request to a connection, from this machine only. It answers
/// from memory, so no request can reach a file.
/// </summary>
internal sealed class SiteServer : IDisposable
{
    private const int LongestRequest = 32 * 1024;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly TcpListener listener;
    private readonly Preview preview;

    private SiteServer(TcpListener listener, Preview preview)
    {
        this.listener = listener;
        this.preview = preview;
        _ = Task.Run(AcceptAsync);
    }

    public IPEndPoint EndPoint => (IPEndPoint)listener.LocalEndpoint;

    public string Address => $"http://{EndPoint}/";

    public static SiteServer? Start(int port, Preview preview, DiagnosticBag diagnostics)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return new SiteServer(listener, preview);
        }
        catch (SocketException fault)
        {
            listener.Dispose();
            diagnostics.CannotListen(port, fault.Message);
            return null;
        }
    }

    public void Dispose() => listener.Dispose();

    /// <summary>The lines before the first empty one, or nothing if that never comes.</summary>
    private static async Task<string[]> ReadHeadAsync(Stream stream, CancellationToken patience)
    {
        byte[] buffer = new byte[LongestRequest];
        int length = 0;
        while (await stream.ReadAsync(buffer.AsMemory(length), patience) is > 0 and var count)
        {
            length += count;
            if (buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8) is >= 0 and var end)
            {
                return Encoding.UTF8.GetString(buffer, 0, end).Split("\r\n");
            }

            if (length == buffer.Length)
            {
                break;
            }
        }

        return [];
    }

    /// <summary>A page elsewhere can point its own name at this machine, but cannot send ours as the host.</summary>
    private static bool IsForThisMachine(string[] head) => head
        .Where(line => line.StartsWith("host:", StringComparison.OrdinalIgnoreCase))
        .All(line => line.Split(':')[1].Trim().ToLowerInvariant() is "127.0.0.1" or "localhost");

    private async Task AcceptAsync()
    {
        while (true)
        {
            try
            {
                _ = AnswerAsync(await listener.AcceptTcpClientAsync());
            }
            catch (SocketException fault) when (fault.SocketErrorCode != SocketError.OperationAborted)
            {
                // That client gave up; the next may not.
            }
            catch (Exception fault) when (fault is SocketException or InvalidOperationException)
            {
                return;
            }
        }
    }

    private async Task AnswerAsync(TcpClient client)
    {
        using var connection = client;
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            var stream = client.GetStream();
            string[] head = await ReadHeadAsync(stream, patience.Token);
            string[] request = head.FirstOrDefault("").Split(' ');
            var response = request switch
            {
                not [_, ['/', ..], _] => Response.Plain("400 Bad Request"),
                not ["GET" or "HEAD", ..] => Response.Plain("405 Method Not Allowed"),
                _ when !IsForThisMachine(head) => Response.Plain("403 Forbidden"),
                _ => preview.Get(Uri.UnescapeDataString(request[1].Split('?')[0])),
            };
            await stream.WriteAsync(Encoding.ASCII.GetBytes(response.Head), patience.Token);
            await stream.WriteAsync(request[0] == "HEAD" ? [] : response.Body, patience.Token);
        }
        catch (Exception fault) when (fault is IOException or OperationCanceledException or InvalidOperationException)
        {
            // The browser went away.
        }
    }
}
