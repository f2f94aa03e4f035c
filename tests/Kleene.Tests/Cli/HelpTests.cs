using System.CommandLine;
using System.Text.RegularExpressions;
using Kleene.Commands;

namespace Kleene.Tests.Cli;

[TestClass]
public sealed partial class HelpTests : IDisposable
{
    private readonly Workspace workspace = new();

    public static IEnumerable<string> Commands => KleeneCommand.CommandsFor([]).SelectMany(command =>
        command.Subcommands.Select(member => $"{command.Name} {member.Name}").Prepend(command.Name));

    public void Dispose() => workspace.Dispose();

    [TestMethod]
    [DataRow("")]
    [DynamicData(nameof(Commands))]
    public void Help_has_an_example_that_the_command_accepts(string command)
    {
        string help = workspace.Run([.. Words(command), "--help"]).Expect(0).Output;
        string example = Example().Match(help).Groups[1].Value;
        var root = new RootCommand();
        foreach (var one in KleeneCommand.CommandsFor([]))
        {
            root.Subcommands.Add(one);
            one.Subcommands.Prepend(one).OfType<Subcommand>().ToList().ForEach(new CommonOptions().AddTo);
        }

        var mistakes = new DiagnosticBag();
        Assert.StartsWith(command, example);
        Assert.IsFalse(mistakes.BadArguments(root.Parse(Words(example))), string.Join('\n', mistakes));
    }

    [TestMethod]
    public void The_manual_lists_every_command()
    {
        string page = Repository.Read("docs-site/manual/commands.md");

        Assert.AreEqual("", string.Join(", ", Commands.Where(command => !page.Contains($"`{command}"))));
    }

    [TestMethod]
    public void Help_may_be_a_word() =>
        Assert.AreEqual(workspace.Run("site", "build", "--help"), workspace.Run("help", "site", "build").Expect(0));

    [TestMethod]
    [DataRow("chekc", "Did you mean 'check'?")]
    [DataRow("site biuld", "Did you mean 'build'?")]
    [DataRow("site", "Choose from: build, serve.")]
    [DataRow("run a.dl --inptu e.csv", "Did you mean '--input'?")]
    [DataRow("run a.dl --format jsno", "Did you mean 'json'?")]
    [DataRow("export gradscope a --out b", "Did you mean 'gradescope'?")]
    [DataRow("equiv - - --language ctl", "K1110")]
    public void A_slip_gets_a_remedy(string arguments, string remedy)
    {
        workspace.StandardInput = "p";

        Assert.Contains(remedy, workspace.Run(Words(arguments)).Expect(2).Error);
    }

    [TestMethod]
    [DataRow("run", "notes/ptahs.dl", "notes/paths.dl")]
    [DataRow("run", "notes/paths", "notes/paths.dl")]
    [DataRow("run", "nots/path.dl", "notes/paths.dl")]
    [DataRow("check", "ntoes", "notes")]
    [DataRow("site serve", "note", "notes")]
    [DataRow("exercises validate", "note", "notes")]
    public void A_mistyped_path_gets_a_suggestion(string command, string written, string meant)
    {
        workspace.Write("notes/paths.dl", "p(a).");

        Assert.Contains(
            $"Did you mean '{meant}'?", workspace.Run([.. Words(command), workspace.PathOf(written)]).Expect(2).Error);
    }

    private static string[] Words(string line) => [.. Word().Matches(line).Select(word => word.Groups["word"].Value)];

    [GeneratedRegex("Example: kleene (.*)")]
    private static partial Regex Example();

    [GeneratedRegex(@"'(?<word>[^']*)'|(?<word>\S+)")]
    private static partial Regex Word();
}
