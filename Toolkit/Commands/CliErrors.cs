using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>K1100 to K1199: the command line.</summary>
internal static class CliErrors
{
    /// <summary>Reports what is wrong with the arguments, and tells whether anything is.</summary>
    public static bool BadArguments(this DiagnosticBag bag, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string help = $"Run '{WordsOf(command)} --help'.";

        // The parser takes an unknown flag for a file name where it can.
        string? unknown = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens.Select(token => token.Value))
            .Where(word => word.StartsWith("--", StringComparison.Ordinal))
            .Concat(parsed.Errors.Count > 0 ? parsed.UnmatchedTokens : [])
            .FirstOrDefault();
        if (unknown is not null)
        {
            var known = command.Subcommands.Concat<Symbol>(command.Options).Select(symbol => symbol.Name);
            bag.Error("K1100", default, $"'{unknown}' is not understood here",
                Spelling.Closest(unknown, known) is { } closest ? $"Did you mean '{closest}'?" : help);
            return true;
        }

        foreach (var error in parsed.Errors)
        {
            bag.Error("K1101", default, error.Message.Replace("\n\t", " ").TrimEnd('.'), Suggestion(error) ?? help);
        }

        return parsed.Errors.Count > 0;
    }

    public static void StandardInputTwice(this DiagnosticBag bag) =>
        bag.Error("K1110", default, "'-' is given twice, and standard input can be read only once",
            "Put one of the two in a file.");

    public static void InputOutputFailed(this DiagnosticBag bag, string cause) =>
        bag.Error("K1111", default, $"reading or writing failed: {cause.TrimEnd('.')}",
            "Check that the disk has room, and that whatever takes the output is still there.");

    public static void NoOutputRelations(this DiagnosticBag bag, Language language) =>
        bag.Error("K1130", default, $"-D writes the relations of a Datalog program, and this is {language.Title}",
            "Leave it out, and redirect the output to a file.");

    public static void OnlyForProlog(this DiagnosticBag bag, string what, Language language) =>
        bag.Error("K1150", default, $"{what} is for Prolog, and this is {language.Title}",
            "Give a .pl file. 'kleene translate --to horn' makes one of a Datalog program.");

    public static void NoSldSearch(this DiagnosticBag bag, string flag, string engine) =>
        bag.Error("K1151", default, $"{flag} steers SLD resolution, which the engine '{engine}' does not follow",
            "Leave out one of the two.");

    public static void OutOfMemory(this DiagnosticBag bag, long? ceiling) =>
        bag.Error("K1102", default,
            ceiling is null
                ? "the memory ran out before there was an answer"
                : $"there was no answer within {ceiling:N0} MB of memory",
            "Try a smaller input, and look for a recursion that never ends or a product of unrelated variables."
            + (ceiling is null ? "" : $" Or raise the limit, as with --max-memory {4 * ceiling / 100 * 100}."));

    /// <summary>For a group without its second word, or a value that is close to one of a fixed few.</summary>
    private static string? Suggestion(ParseError error)
    {
        if (error.SymbolResult is CommandResult { Command: CommandGroup group })
        {
            return Spelling.Suggest("", group.Subcommands.Select(member => member.Name));
        }

        Symbol? symbol = error.SymbolResult switch
        {
            OptionResult result => result.Option,
            ArgumentResult result => result.Argument,
            _ => null,
        };
        string[] choices = [.. symbol?.GetCompletions(CompletionContext.Empty).Select(item => item.Label) ?? []];
        return error.SymbolResult?.Tokens is [.., var written] && !choices.Contains(written.Value)
            && Spelling.Closest(written.Value, choices) is { } closest
            ? $"Did you mean '{closest}'?"
            : null;
    }

    private static string WordsOf(Symbol command) =>
        command is RootCommand ? "kleene" : $"{WordsOf(command.Parents.Single())} {command.Name}";
}
