namespace Kleene.Commands;

/// <summary>The standard streams, as arguments, so that tests run the real commands in process.</summary>
internal sealed record Streams(Func<Stream> OpenInput, TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person watches the error stream, so that a line of it may be redrawn.</summary>
    public bool ErrorIsTerminal { get; init; }

    /// <summary>Whether the command has the process to itself, and so may bound the whole of its memory.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>Ends a command that serves. In a terminal, Ctrl+C ends the whole process instead.</summary>
    public CancellationToken Interrupt { get; init; }

    /// <summary>What stands in for the disk, if anything does.</summary>
    public MemoryFiles? Files { get; init; }
}
