using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Commands.Horn;

/// <summary>The flags of <c>explain</c> that concern SLD trees, and the part of its work that reads them.</summary>
internal sealed class SldTreeOptions
{
    private readonly SearchOptions search = new();

    private readonly Option<bool> tree =
        Flags.Switch("--tree", "For Prolog: print the SLD tree, even if there is a derivation.");

    private readonly Option<long?> depth = Flags.Number(
        "--depth", "For Prolog: cut the SLD tree off after so many steps. [default: as many as fit]", 1, 1_000);

    public Option[] Options => [.. search.Options, tree, depth];

    /// <summary>
    /// Shows a derivation or the tree, and draws the tree if a file is named for it. Null for a text of another
    /// formalism, unless a flag is given that has nothing to apply to.
    /// </summary>
    public ExitStatus? Explain(Invocation invocation, Query text, Structure data, string? picture)
    {
        var (budget, diagnostics) = (invocation.Budget, invocation.Diagnostics);
        if (text is not HornQuery query)
        {
            search.CheckFlags(invocation, text, Query.AutoEngine);
            if (!diagnostics.HasErrors && (invocation.Get(tree) || invocation.Has(depth)))
            {
                diagnostics.OnlyForProlog("an SLD tree", text.Language);
            }

            return diagnostics.HasErrors ? ExitStatus.BadInput : null;
        }

        var strategy = search.StrategyOf(invocation);
        strategy = strategy with { MostSteps = (int)(invocation.Get(depth) ?? strategy.MostSteps) };
        var procedures = new Procedures(query.Program, data);
        var explainer = new HornExplainer(procedures, query.Question, strategy, budget);
        if (!query.IsRunnable(diagnostics)
            || !invocation.Draw(picture, () => GoalException.Report(Draw, diagnostics))
            || GoalException.Report(() => explainer.Explain(invocation.Get(tree)), diagnostics) is not { } explanation)
        {
            return ExitStatus.BadInput;
        }

        ExplanationView.Show(invocation, explanation);
        return explainer.Limit is { } limit ? throw limit : ExitStatus.Done;

        Diagram Draw() => SldDiagram.Of(procedures, query.Question, strategy, budget);
    }
}
