using System.CommandLine;
using Kleene.Commands.Horn;
using Kleene.Commands.Views;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Commands;

internal sealed class ExplainCommand : QueryCommand
{
    private readonly SldTreeOptions trees = new();

    private readonly Option<string?> draw =
        Flags.Text("--draw", "FILE", "Draw Prolog's SLD tree, or an IND strategy, in a .svg or .dot file.");

    private readonly Option<string?> engine = Flags.Choice(
        "--engine",
        "For a linear recursion: show the fact as a path in this engine's derived graph.",
        [Query.AutoEngine, .. TraversalEngine.Names]);

    public ExplainCommand()
        : base(
            "explain",
            "Shows why an answer holds, or where each rule for it fails.",
            "paths.dl --input e.csv --query 'path(a,c)'",
            "The fact to explain; for IND the input, as in 'x=a, y=c'.")
    {
        AddOptions([.. trees.Options, draw, engine]);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        string chosen = invocation.Get(engine) ?? Query.AutoEngine;
        if (ReadQuery(invocation) is not { } query
            || !query.HasEngine(chosen, invocation.Diagnostics)
            || ReadData(invocation, query) is not { } data)
        {
            return ExitStatus.BadInput;
        }

        if (trees.Explain(invocation, query, data, invocation.Get(draw)) is { } status)
        {
            return status;
        }

        var (budget, diagnostics) = (invocation.Budget, invocation.Diagnostics);
        if (!invocation.Draw(invocation.Get(draw), () => query.DrawExplanation(data, budget, diagnostics))
            || query.ExplainBy(chosen, data, budget, diagnostics) is not { } explanation)
        {
            return ExitStatus.BadInput;
        }

        ExplanationView.Show(invocation, explanation);
        return ExitStatus.Done;
    }
}
