using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Commands;

internal sealed class ExplainCommand : QueryCommand
{
    private readonly SearchOptions search = new();
    private readonly SldTreeOptions trees = new();

    private readonly Option<string?> draw = new("--draw")
    {
        Description = "Draw Prolog's SLD tree, or an IND strategy, in a .svg or .dot file.",
        HelpName = "FILE",
    };

    private readonly Option<string?> engine = new Option<string?>("--engine")
    {
        Description = "For a linear recursion: show the fact as a path in this engine's derived graph.",
    }.AcceptOnlyFromAmong([Query.AutoEngine, .. TraversalEngine.Names]);

    public ExplainCommand()
        : base(
            "explain",
            "Shows why an answer holds, or where each rule for it fails.",
            "paths.dl --input e.csv --query 'path(a,c)'",
            "The fact to explain; for IND the input, as in 'x=a, y=c'.")
    {
        search.AddTo(this);
        trees.AddTo(this);
        AddOptions(draw, engine);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        if (ReadQuery(invocation) is not { } query
            || !query.HasEngine(invocation.Get(engine) ?? Query.AutoEngine, invocation.Diagnostics)
            || ReadData(invocation, query) is not { } data
            || search.StrategyFor(query, Query.AutoEngine, invocation) is not { } strategy
            || !trees.Fit(invocation, query))
        {
            return ExitStatus.BadInput;
        }

        if (query is HornQuery horn)
        {
            return trees.Explain(invocation, horn, data, strategy, invocation.Get(draw));
        }

        var (budget, diagnostics) = (invocation.Budget, invocation.Diagnostics);
        if (!invocation.Draw(invocation.Get(draw), () => query.DrawExplanation(data, budget, diagnostics))
            || Explain(invocation, query, data) is not { } explanation)
        {
            return ExitStatus.BadInput;
        }

        ExplanationView.Show(invocation, explanation);
        return ExitStatus.Done;
    }

    private Explanation? Explain(Invocation invocation, Query query, Structure data) =>
        query is DatalogQuery datalog && invocation.Get(engine) is { } chosen and not Query.AutoEngine
            ? datalog.ExplainAsPath(data, chosen, invocation.Budget, invocation.Diagnostics)
            : query.Explain(data, invocation.Budget, invocation.Diagnostics);
}
