using System.Net;
using System.Net.Sockets;
using System.Text;
using Kleene.Core;

namespace Kleene.Site.Serving;

/// <summary>
/// As much of HTTP as a preview or a review needs: one request to a connection, from this machine only. It knows
/// nothing of files, so no request can name one.
/// </summary>
internal sealed class LocalServer : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly TcpListener listener;
    private readonly Func<Request, Response> answer;

    private LocalServer(TcpListener listener, Func<Request, Response> answer)
    {
        this.listener = listener;
        this.answer = answer;
        _ = Task.Run(AcceptAsync);
    }

    public IPEndPoint EndPoint => (IPEndPoint)listener.LocalEndpoint;

    public string Address => $"http://{EndPoint}/";

    public static LocalServer? Start(int port, Func<Request, Response> answer, DiagnosticBag diagnostics)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return new LocalServer(listener, answer);
        }
        catch (SocketException fault)
        {
            listener.Dispose();
            diagnostics.CannotListen(port, fault.Message);
            return null;
        }
    }

    public void Dispose() => listener.Dispose();

    /// <summary>A page elsewhere can point its own name at this machine, but cannot send ours as the host.</summary>
    private static bool IsForThisMachine(Request request) =>
        request.Headers["Host"].All(host => host.Split(':')[0].ToLowerInvariant() is "127.0.0.1" or "localhost");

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
            var request = await Request.ReadAsync(stream, patience.Token);
            var response = request is null ? Response.Plain("400 Bad Request")
                : IsForThisMachine(request) ? answer(request)
                : Response.Plain("403 Forbidden");
            await stream.WriteAsync(Encoding.ASCII.GetBytes(response.Head), patience.Token);
            await stream.WriteAsync(request?.Method == "HEAD" ? [] : response.Body, patience.Token);
        }
        catch (Exception fault) when (fault is IOException or OperationCanceledException or InvalidOperationException)
        {
            // The browser went away.
        }
    }
}
