using System.CommandLine;
using Kleene.Commands.Exercises;
using Kleene.Commands.New;
using Kleene.Commands.Site;
using Kleene.Core;

namespace Kleene.Commands;

/// <summary>Parses the arguments, runs one subcommand, and turns what stopped it into an exit status.</summary>
internal static class KleeneCommand
{
    private static readonly CommandRow[] Table =
    [
        .. CommandRow.Confined,
        new("exercises", WorkspaceCommand.Group),
        new("grade", () => new GradeCommand()),
        new("review", () => new ReviewCommand()),
        new("export", () => new ExportCommand()),
        new("site", SiteCommand.Group),
        new("new", () => new NewCommand()),
    ];

    public static ExitStatus Run(IReadOnlyList<string> arguments, Streams streams) =>
        Run(CommandsFor(arguments), arguments, streams, new DiagnosticBag());

    /// <summary>For the playground, which has its own choice of commands and underlines the diagnostics.</summary>
    public static ExitStatus Run(
        Command[] commands, IReadOnlyList<string> arguments, Streams streams, DiagnosticBag diagnostics)
    {
        var common = new CommonOptions();
        var parsed = Parse(commands, common, arguments);
        ExitStatus status;
        if (diagnostics.BadArguments(parsed))
        {
            status = ExitStatus.BadInput;
        }
        else if (parsed.Action is null && parsed.CommandResult.Command is Subcommand chosen)
        {
            var limits = common.LimitsOf(parsed);
            var ceiling = streams.OwnsProcess && chosen.IsOneJob ? new MemoryCeiling(limits) : null;
            limits = limits with { MakeRoomFor = ceiling is null ? null : ceiling.MakeRoomFor };
            status = common.EncodingsOf(parsed, diagnostics) is { } encodings
                ? Execute(chosen, new Invocation(parsed, limits, encodings, streams, diagnostics), ceiling)
                : ExitStatus.BadInput;
        }
        else
        {
            status = (ExitStatus)parsed.Invoke(new() { Output = streams.Output, Error = streams.Error });
        }

        streams.Output.Flush();
        Report(diagnostics, streams.Error);
        return status;
    }

    public static ParseResult Parse(Command[] commands, CommonOptions common, IReadOnlyList<string> arguments)
    {
        var root = new RootCommand(
            "Kleene runs, translates and compares logics, and checks theorems about them.\n"
            + "Example: kleene equiv 'AF AX p' 'AX AF p' --language ctl");
        foreach (var command in commands)
        {
            root.Subcommands.Add(command);
            foreach (var subcommand in command.Subcommands.Prepend(command).OfType<Subcommand>())
            {
                common.AddTo(subcommand);
            }
        }

        // Without response files, an argument that begins with @ is just an argument.
        return root.Parse(WithHelpFlag(arguments), new() { ResponseFileTokenReplacer = null });
    }

    /// <summary>No argument at all asks for help, and so does <c>help run</c>.</summary>
    private static IReadOnlyList<string> WithHelpFlag(IReadOnlyList<string> arguments) =>
        arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments;

    /// <summary>Only the one that is named, if any is, since building a command loads the libraries it uses.</summary>
    public static Command[] CommandsFor(IReadOnlyList<string> arguments) =>
        arguments is [var first, ..] && Array.Find(Table, row => row.Name == first) is { } named
            ? [named.Build()]
            : Array.ConvertAll(Table, row => row.Build());

    private static ExitStatus Execute(Subcommand subcommand, Invocation invocation, MemoryCeiling? ceiling)
    {
        try
        {
            return DeepStack.Run(() => subcommand.Execute(invocation));
        }
        catch (LimitReachedException limit)
        {
            invocation.Diagnostics.Add(limit.Diagnostic);
        }
        catch (Exception fault) when (fault.GetBaseException() is OutOfMemoryException)
        {
            invocation.Diagnostics.OutOfMemory(ceiling?.Megabytes);
        }

        return ExitStatus.LimitReached;
    }

    private static void Report(DiagnosticBag diagnostics, TextWriter error)
    {
        foreach (var diagnostic in diagnostics)
        {
            error.Write($"{diagnostic}\n");
        }

        if (diagnostics.Omitted > 0)
        {
            error.Write("There are more; mend these first.\n");
        }
    }
}
