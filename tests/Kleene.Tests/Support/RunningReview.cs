using Kleene.Commands;

namespace Kleene.Tests.Support;

/// <summary>Runs <c>kleene review</c> in process, on a free port, until it is disposed of.</summary>
internal sealed class RunningReview : IAsyncDisposable
{
    private readonly CancellationTokenSource interrupt = new();
    private readonly Output output = new();
    private readonly StringWriter error = new();
    private readonly Task<ExitStatus> run;

    public RunningReview(string[] arguments)
    {
        var streams = new Streams(() => Stream.Null, output, error) { Interrupt = interrupt.Token };
        run = Task.Factory.StartNew(() => KleeneCommand.Run(arguments, streams), TaskCreationOptions.LongRunning);
    }

    /// <summary>The address that the command prints.</summary>
    public async Task<Uri> Address() => await Task.WhenAny(output.Address.Task, run) == run
        ? throw new InvalidOperationException($"{error}")
        : new Uri(await output.Address.Task);

    public async ValueTask DisposeAsync()
    {
        await interrupt.CancelAsync();
        await run;
        interrupt.Dispose();
        await output.DisposeAsync();
        await error.DisposeAsync();
    }

    private sealed class Output : StringWriter
    {
        public TaskCompletionSource<string> Address { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Flush()
        {
            if (ToString().Split("\nOpen ") is [_, var rest])
            {
                Address.TrySetResult(rest.Split('\n')[0]);
            }
        }
    }
}
