using System.CommandLine;
using Kleene.Site.Serving;

namespace Kleene.Commands.Site;

internal sealed class SiteServeCommand : SiteCommand
{
    private const int UsualPort = 3000;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    private readonly Option<long?> port = Flags.Number(
        "--port", $"The port on this machine; 0 takes any that is free. [default: {UsualPort}]", 0, ushort.MaxValue);

    public SiteServeCommand()
        : base("site serve", "Serves a site to this machine only, and builds it again on each save.", "notes")
    {
        Options.Add(port);
    }

    public override string[] Formats => ["text"];

    /// <summary>Runs until the process is interrupted. It writes nothing, so there is nothing to tidy up.</summary>
    public override ExitStatus Execute(Invocation invocation)
    {
        var preview = new Preview();
        using var builder = OpenSource(invocation) is null ? null : CreateBuilder(invocation);
        using var server = builder is null
            ? null
            : LocalServer.Start((int?)invocation.Get(port) ?? UsualPort, preview.Answer, invocation.Diagnostics);
        if (builder is null || server is null)
        {
            return ExitStatus.BadInput;
        }

        invocation.WriteLine($"Serving at {server.Address} until you press Ctrl+C.");
        invocation.Flush();
        var rebuilder = new Rebuilder(SourcePath(invocation), builder, preview) { Disk = invocation.Files };
        while (true)
        {
            if (rebuilder.Refresh() is { } report)
            {
                invocation.Progress(report);
            }

            Thread.Sleep(Pause);
        }
    }
}
