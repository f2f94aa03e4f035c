using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>The flags of <c>explain</c> that concern SLD trees, and the part of its work that reads them.</summary>
internal sealed class SldTreeOptions
{
    private readonly Option<bool> tree = new("--tree")
    {
        Description = "For Prolog: print the SLD tree, even if there is a derivation.",
    };

    private readonly Option<long?> depth = CommonOptions.Number(
        "--depth", "For Prolog: cut the SLD tree off after so many steps. [default: as many as fit]", 1, 1_000);

    public void AddTo(Command command)
    {
        command.Options.Add(tree);
        command.Options.Add(depth);
    }

    /// <summary>False, after an error, if a flag is given that has no SLD tree to apply to.</summary>
    public bool Fit(Invocation invocation, Query query)
    {
        bool fits = query is HornQuery || (!invocation.Get(tree) && invocation.Get(depth) is null);
        if (!fits)
        {
            invocation.Diagnostics.OnlyForProlog("an SLD tree", query.Language);
        }

        return fits;
    }

    /// <summary>Shows a derivation or the tree, and draws the tree if a file is named for it.</summary>
    public ExitStatus Explain(Invocation invocation, HornQuery query, Structure data, Strategy search, string? picture)
    {
        var (budget, diagnostics) = (invocation.Budget, invocation.Diagnostics);
        var strategy = search with { MostSteps = (int)(invocation.Get(depth) ?? search.MostSteps) };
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
