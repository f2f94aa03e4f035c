using System.CommandLine;
using Kleene.Commands.Rll;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>A command that asks a program or formula something about data.</summary>
internal abstract class QueryCommand : Subcommand
{
    private readonly Argument<string> program = TextArgument("PROGRAM");
    private readonly Option<string?> language = LanguageOption();
    private readonly RulesOption rules = new();

    private readonly Option<string[]> inputs = new("--input")
    {
        Description = "A file of facts, or a table (.csv, .tsv, .facts) named after its relation; "
            + "for RLL also a document (.xml, .json, .list). May be repeated.",
        HelpName = "DATA",
    };

    private readonly Option<bool> header = HeaderOption();

    private readonly Option<string?> factFolder = new("--fact-dir", "-F")
    {
        Description = "The folder with a .facts file for each input relation.",
        HelpName = "DIR",
    };

    private readonly Option<string?> goal = new("--query") { HelpName = "Q" };

    protected QueryCommand(string name, string summary, string example, string queryHelp)
        : base(name, summary, example)
    {
        goal.Description = queryHelp;
        Arguments.Add(program);
        AddOptions(goal, inputs, header, factFolder, language, rules);
    }

    public static Argument<string> TextArgument(string name) =>
        new(name) { Description = "A program or formula, or - for standard input." };

    public static Option<bool> HeaderOption() =>
        Flags.Switch("--header", "The first row of each table names its columns.");

    public static Option<string?> LanguageOption() =>
        Flags.Text("--language", "L", "Read it as this language, whatever its extension.");

    protected Query? ReadQuery(Invocation invocation, string engine = Query.AutoEngine)
    {
        string path = invocation.Get(program);
        string? named = rules.LanguageName(invocation, path, invocation.Get(language));
        var query = invocation.ReadQuery(path, named, invocation.Get(goal), engine);
        if (invocation.Get(goal) is { } asked && query?.Heeds(asked) == false)
        {
            invocation.Diagnostics.IdleGoal(asked, query);
            return null;
        }

        return query?.Given(Files(invocation), invocation.Read, invocation.Budget, invocation.Diagnostics);
    }

    public override bool IsOneJob => true;

    protected string ProgramPath(Invocation invocation) => invocation.Get(program);

    protected bool HasGoal(Invocation invocation) => invocation.Get(goal) is not null;

    protected Structure? ReadData(Invocation invocation, Query query) => invocation.ReadData(Files(invocation), query);

    private DataFiles Files(Invocation invocation) =>
        new(invocation.Get(inputs) ?? [], invocation.Get(header), invocation.Get(factFolder), invocation.Get(program));
}
