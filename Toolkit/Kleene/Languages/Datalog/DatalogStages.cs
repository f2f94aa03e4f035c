using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Reference;

namespace Kleene.Languages;

/// <summary>
/// The immediate consequence operator, stratum by stratum: stage n + 1 adds what one application of a rule derives from
/// stage n.
/// </summary>
internal static class DatalogStages
{
    public static Staging? Of(DatalogProgram program, Structure data, Budget budget, DiagnosticBag diagnostics)
    {
        var prepared = new PreparedProgram(program);
        if (!DatalogEngines.HasMeaning(prepared.Graph, DatalogEngines.Reference, diagnostics))
        {
            return null;
        }

        var universe = new Universe(program, data, budget);
        var facts = new Interpretation(universe.InitialFacts, universe, budget);
        var given = new Dictionary<string, Relation>(data.Relations);
        List<Iteration> iterations = [];
        foreach (var rules in prepared.InReadingOrder(budget).Where(rules => rules.Length > 0))
        {
            RelationSymbol[] heads = [.. rules.Select(rule => rule.Head.Symbol).Distinct()];
            List<Table[]> stages = [];
            do
            {
                var domain = universe.ToDomain();
                stages.Add([.. heads.Select(head => Staging.Keep(domain, Snapshot(facts[head], head), budget))]);
            }
            while (ApplyOnce(rules, facts));

            string[] names = [.. heads.Select(head => head.Name)];
            if (rules.All(rule => rule.IsFact))
            {
                given[names[0]] = stages[^1][0].Relation;
            }
            else
            {
                string title = $"stratum {iterations.Count + 1}: {string.Join(", ", names)}";
                iterations.Add(new Iteration(title, rules[0].Span, names, stages));
            }
        }

        return new Staging(new Structure(universe.ToDomain(), given), iterations);
    }

    /// <summary>Tells whether anything was new. No rule sees what another derives in the same round.</summary>
    private static bool ApplyOnce(Rule[] rules, Interpretation facts)
    {
        int countBefore = facts.Derived;
        var consequences =
            rules.SelectMany(rule => Instances(rule, facts).Select(values => (rule.Head, values))).ToList();
        foreach (var (head, values) in consequences)
        {
            facts.Add(head, values);
        }

        return facts.Derived > countBefore;
    }

    private static IEnumerable<Assignment> Instances(Rule rule, Interpretation facts) => rule.Body.Aggregate(
        Enumerable.Repeat(Assignment.Empty, 1),
        (soFar, literal) => soFar.SelectMany(assignment => facts.Satisfying(literal, assignment)));

    private static Relation Snapshot(TupleSet tuples, RelationSymbol symbol) =>
        Relation.Of(symbol.Arity, Enumerable.Range(0, tuples.Count).Select(row => tuples[row].ToArray()));
}
