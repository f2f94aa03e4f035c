using Kleene.Core;

namespace Kleene.Horn.Resolution;

/// <summary>
/// Explains an answer by its derivation C₁, C₂, …, □ with the substitutions θ₁, θ₂, …, as in section 3 of van Emden and
/// Kowalski; and the lack of one by the top of the SLD tree.
/// </summary>
internal sealed class HornExplainer(Procedures procedures, Question question, Strategy strategy, Budget budget)
{
    private const int MostNodes = 40;
    private const int MostLines = 10_000;
    private const int Width = 100;

    private readonly DerivationText text = new(procedures.Program.Operators, question, Width);
    private readonly Meter meter = new(budget);

    /// <summary>The limit that ended the search before an answer, if one did.</summary>
    public LimitReachedException? Limit { get; private set; }

    public Explanation Explain(bool wantsTree)
    {
        // The tree comes first, as the search may use up the budget.
        int mostNodes = wantsTree ? 5 * MostNodes : MostNodes;
        Reason[] branches = [Branches(TreeView.Of(procedures, question, strategy, mostNodes, budget), mostNodes)];
        GoalStatement? found = null;
        try
        {
            var search = strategy with { MostSteps = int.MaxValue };
            foreach (var refutation in new SldTree(procedures, meter).Solve(question, search))
            {
                found = found is null || !refutation.IsUndefined ? refutation : found;
                if (!found.IsUndefined)
                {
                    break;
                }
            }
        }
        catch (LimitReachedException limit)
        {
            Limit = HornErrors.Stopped(limit, budget.Limits, Runaway.Find(procedures, question, budget.Limits));
            return new Explanation(null, new Reason(text.Asked, "not derived within the bound", default, branches));
        }

        string answer = found is null || text.Answer(found) is not { Length: > 0 } values ? "" : $" with {values}";
        string verdict = found is null ? "fails: no branch ends in □" : found.IsUndefined ? "undefined" : "holds";
        var premises = found is null || wantsTree ? branches : Derivations(found);
        bool? holds = found is { IsUndefined: true } ? null : found is not null;
        return new Explanation(holds, new Reason(text.Asked, verdict + answer, default, premises));
    }

    /// <summary>Under each answer from a table stands its own derivation, where it is first used.</summary>
    private IReadOnlyList<Reason> Derivations(GoalStatement refutation)
    {
        List<Reason> top = [];
        HashSet<GoalStatement> shown = [];
        var waiting = new Queue<(GoalStatement End, List<Reason> Lines)>([(refutation, top)]);
        for (int room = MostLines; waiting.TryDequeue(out var next);)
        {
            var derivation = next.End.Derivation();
            foreach (var (index, node) in derivation.Index())
            {
                if (room-- <= 0)
                {
                    next.Lines.Add(new Reason("…", Plural.Of(derivation.Count - index, "more step"), default, []));
                    break;
                }

                List<Reason> inner = [];
                if (node.Step?.Lemma is { } lemma
                    && procedures.Find(lemma.Answer.Functor) is { IsTabled: true }
                    && shown.Add(lemma))
                {
                    waiting.Enqueue((lemma, inner));
                }

                int selected = derivation.ElementAtOrDefault(index + 1)?.Step?.Selected ?? 0;
                string statement = $"C{DerivationText.Subscript(index + 1)} = {text.Statement(node, selected)}";
                next.Lines.Add(Line(statement, node, $"θ{DerivationText.Subscript(index)} = ", inner));
            }
        }

        return top;
    }

    private Reason Branches(TreeView tree, int mostNodes)
    {
        Dictionary<GoalStatement, Reason> reasons = [];
        foreach (var node in tree.Nodes.Reverse())
        {
            List<GoalStatement> children = [.. tree.ChildrenOf(node)];
            string statement = text.Statement(node, children.FirstOrDefault()?.Step?.Selected ?? 0);
            string ending = node.Parent is null && tree.IsPartial ? "its first branches"
                : node.Status == NodeStatus.CutOff && node.Depth < strategy.MostSteps
                    ? $"goes on; at most {mostNodes} goals are shown"
                : text.Describe(tree.EndingOf(node), node);
            reasons[node] = Line(
                ending == "" ? statement : $"{statement}  [{ending}]",
                node,
                "",
                children.ConvertAll(child => reasons[child]));
        }

        return reasons[tree.Nodes[0]];
    }

    private Reason Line(string statement, GoalStatement node, string name, List<Reason> premises)
    {
        if (node.Step is not { } step)
        {
            return new Reason(statement, "", default, premises);
        }

        string bindings = text.Bindings(node, meter);
        string unifier = bindings == "" && name == "" ? "" : $"{name}{{{bindings}}}";
        string[] notes = [unifier, DerivationText.RemarkOn(step)];
        return new Reason(
            statement, string.Join("; ", notes.Where(note => note != "")), DerivationText.PlaceOf(step), premises);
    }
}
