using Kleene.Checking.Properties;

namespace Kleene.Site.Examples;

/// <summary>
/// Runs a <c>kleene</c> command in this process, away from the disk: it reads only what <c>read</c> gives it, and what
/// it writes comes back. Null for a command that cannot be confined so, which is then not run at all.
/// </summary>
internal delegate CommandOutcome? CommandRunner(IReadOnlyList<string> arguments, Func<string, string?> read);

/// <summary>The exit status, the output followed by the diagnostics, and the files that were written.</summary>
internal sealed record CommandOutcome(int Status, string Printed, IReadOnlyList<CaseFile> Written)
{
    /// <summary>The files that it needed and was not given.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];
}

internal sealed record ExampleFile(string Name, string Language, string Text);

/// <summary>A command line, the files that it read, and what came of it in this build.</summary>
internal sealed record Example(
    IReadOnlyList<string> Arguments, IReadOnlyList<ExampleFile> Files, CommandOutcome Outcome)
{
    /// <summary>Our own guesses at a command must not hold up a build.</summary>
    private const string MostSteps = "5000000";

    public string CommandLine => $"kleene {string.Join(' ', Arguments.Select(Finding.ShellWord))}";

    /// <summary>Null unless the command gives an answer, yes or no, within a small budget.</summary>
    public static Example? Try(CommandRunner run, IReadOnlyList<string> arguments, params ExampleFile[] files) =>
        run([.. arguments, "--max-steps", MostSteps], name => files.FirstOrDefault(file => file.Name == name)?.Text)
            is { Status: 0 or 1 } outcome
            ? new Example(arguments, files, outcome)
            : null;
}
