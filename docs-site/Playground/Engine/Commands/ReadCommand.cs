using System.CommandLine;
using Kleene.Commands;
using Kleene.Languages;

namespace Kleene.Playground.Commands;

/// <summary>Gives an editor its underlines while the reader types. It evaluates nothing, so it always ends.</summary>
internal sealed class ReadCommand : Subcommand
{
    private readonly Argument<string> file = QueryCommand.TextArgument("FILE");
    private readonly Option<string?> language = QueryCommand.LanguageOption();
    private readonly Option<string?> goal = new("--query");
    private readonly Option<string?> engine = new("--engine");
    private readonly RulesOption rules = new();

    public ReadCommand()
        : base("read", "Reports the mistakes in a text.", "paths.dl")
    {
        Arguments.Add(file);
        Array.ForEach<Option>([language, goal, engine, rules], Options.Add);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        string path = invocation.Get(file);
        string? named = rules.LanguageName(invocation, path, invocation.Get(language));
        var query = invocation.ReadQuery(path, named, invocation.Get(goal), invocation.Get(engine) ?? Query.AutoEngine);
        return query is null ? ExitStatus.BadInput : ExitStatus.Done;
    }
}
