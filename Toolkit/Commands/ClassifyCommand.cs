using System.CommandLine;
using Kleene.Commands.Datalog;
using Kleene.Commands.Rll;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;

namespace Kleene.Commands;

internal sealed class ClassifyCommand : Subcommand
{
    private readonly Argument<string> file = QueryCommand.TextArgument("FILE");
    private readonly Option<string?> language = QueryCommand.LanguageOption();
    private readonly RulesOption rules = new();
    private readonly RecursionOptions recursion = new();

    private readonly Option<string[]> inputs = Flags.Repeated(
        "--input", "DATA", "For IND: also tell whether it halts on every input from this data. May be repeated.");

    private readonly Option<bool> header = QueryCommand.HeaderOption();

    public ClassifyCommand()
        : base("classify", "Says which fragments a text is in, and what keeps it out of the others.", "paths.dl")
    {
        Arguments.Add(file);
        AddOptions(language, rules, inputs, header, recursion.Expansion, recursion.Picture);
    }

    public override bool IsOneJob => true;

    public override ExitStatus Execute(Invocation invocation)
    {
        string path = invocation.Get(file);
        string? named = invocation.Get(language);

        // A list program that the checker refuses is what there is most to say about, so it is read unchecked.
        string? readAs = RulesOption.Applies(path, named) ? RllFragments.Prl : named;
        if (invocation.ReadQuery(path, readAs) is not { } query
            || !recursion.Fit(invocation, query)
            || ClassifyOnData(invocation, query) is not { } more)
        {
            return ExitStatus.BadInput;
        }

        if (!recursion.TryShow(invocation, query)
            && !LevelView.TryShow(invocation, query, rules.LanguageName(invocation, path, named)))
        {
            MembershipView.Show(invocation, [.. query.Classify(), .. more]);
        }

        return invocation.Status;
    }

    private IReadOnlyList<Membership>? ClassifyOnData(Invocation invocation, Query query)
    {
        if (invocation.Get(inputs) is not [_, ..] paths)
        {
            return [];
        }

        var files = new DataFiles(paths, invocation.Get(header), FactFolder: null, invocation.Get(file));
        var data = invocation.ReadData(files, query);
        return data is null ? null : query.ClassifyOn(data, invocation.Budget, invocation.Diagnostics);
    }
}
