using System.CommandLine;
using Kleene.Commands.Horn;
using Kleene.Commands.Rll;

namespace Kleene.Commands;

/// <summary>A command by its first word. Building one loads the libraries that it uses.</summary>
internal sealed record CommandRow(string Name, Func<Command> Build)
{
    /// <summary>
    /// The commands that reach files only through their invocation, and start nothing. So a site's examples and the
    /// playground can run them.
    /// </summary>
    public static CommandRow[] Confined { get; } =
    [
        new("check", () => new CheckCommand()),
        new("run", () => new RunCommand()),
        new("classify", () => new ClassifyCommand()),
        new("explain", () => new ExplainCommand()),
        new("semantics", () => new SemanticsCommand()),
        new("verify", () => new VerifyCommand()),
        new("translate", () => new TranslateCommand()),
        new("growth", () => new GrowthCommand()),
        new("equiv", () => new EquivCommand()),
        new("sat", SatisfiabilityCommand.Sat),
        new("valid", SatisfiabilityCommand.Valid),
        new("chain", () => new Prop.ChainCommand()),
    ];
}
