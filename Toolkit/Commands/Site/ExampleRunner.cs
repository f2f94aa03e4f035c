using Kleene.Checking.Properties;
using Kleene.Site.Examples;

namespace Kleene.Commands.Site;

/// <summary>Runs the commands that a site's pages show.</summary>
internal static class ExampleRunner
{
    public static CommandOutcome? Run(IReadOnlyList<string> arguments, Func<string, string?> read) =>
        arguments is [var command, ..] && CommandRow.Confined.Any(row => row.Name == command)
            ? Capture(arguments, new MemoryFiles(read, []))
            : null;

    /// <summary>These two walk folders and write archives, so they cannot be kept in memory.</summary>
    public static CommandOutcome? RunOnDisk(IReadOnlyList<string> arguments) =>
        arguments is ["grade" or "export", ..] ? Capture(arguments, files: null) : null;

    private static CommandOutcome Capture(IReadOnlyList<string> arguments, MemoryFiles? files)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var status = KleeneCommand.Run(arguments, new Streams(() => Stream.Null, output, error) { Files = files });
        var written = files?.Written.ConvertAll(file => new CaseFile(file.Path, file.Text));
        return new CommandOutcome((int)status, $"{output}{error}", written ?? []) { Missing = files?.Missing ?? [] };
    }
}
