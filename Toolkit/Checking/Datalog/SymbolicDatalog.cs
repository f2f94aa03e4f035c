using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Reference;

namespace Kleene.Checking.Datalog;

/// <summary>
/// Evaluates a program without arithmetic and aggregates on many structures at once: the reference semantics, with a
/// condition on each fact. A stratum that negates itself gets its well-founded model, by the alternating fixpoint.
/// </summary>
internal sealed class SymbolicDatalog(DatalogProgram program, SymbolicStructure structure)
{
    private readonly Dictionary<RelationSymbol, SymbolicRelation> certain = [];
    private readonly Dictionary<RelationSymbol, SymbolicRelation> possible = [];
    private readonly Universe universe = new(
        program, new Structure(structure.Domain, new Dictionary<string, Relation>()), structure.Budget);

    public SymbolicAnswer Answer(Atom question)
    {
        var graph = new DependencyGraph(program);
        bool isStratified = graph.IsStratified;
        foreach (var stratum in graph.Strata)
        {
            SymbolicRule[] rules = [.. stratum.Rules.Where(rule => !rule.Head.IsDomain).Select(Compile)];
            if (isStratified)
            {
                Saturate(rules, stratum.IsRecursive, certain, negated: certain);
            }
            else
            {
                Alternate(rules);
            }
        }

        var selection = Compile(new Rule(new Atom("", [.. question.FreeVariables().Distinct()]), [question]));
        var truths = selection.Apply(Reader(certain), Reader(certain));
        return new(truths, isStratified ? null : () => selection.Apply(Reader(possible), Reader(possible)));
    }

    private SymbolicRule Compile(Rule rule) => new(ReadingOrder.Of(rule, structure.Budget), structure, universe);

    /// <summary>What is not certain may be false, and what is not possible is false. Certainty only grows.</summary>
    private void Alternate(SymbolicRule[] rules)
    {
        int rounds = 0;
        do
        {
            Array.ForEach(rules, rule => possible.Remove(rule.Head));
            Saturate(rules, isRecursive: true, possible, negated: certain);
        }
        while (Saturate(rules, isRecursive: true, certain, negated: possible) && ++rounds <= Rows(rules, certain));
    }

    /// <summary>Applies rules until nothing new follows, and tells whether anything did.</summary>
    private bool Saturate(
        SymbolicRule[] rules,
        bool isRecursive,
        Dictionary<RelationSymbol, SymbolicRelation> facts,
        Dictionary<RelationSymbol, SymbolicRelation> negated)
    {
        foreach (var head in rules.Select(rule => rule.Head).Where(head => !facts.ContainsKey(head)))
        {
            facts[head] = structure.NewRelation(head.Arity);
            facts[head].AddAll(structure[head]);
        }

        int rounds = 0;
        while (Round())
        {
            if (++rounds > Rows(rules, facts) || !isRecursive)
            {
                break;
            }
        }

        return rounds > 0;

        bool Round() => rules.Aggregate(
            false, (soFar, rule) => soFar | facts[rule.Head].AddAll(rule.Apply(Reader(facts), Reader(negated))));
    }

    /// <summary>
    /// In any one structure each round but the last adds a fact. So more rounds than rows are enough, even where the
    /// conditions are circuits, which never look the same twice.
    /// </summary>
    private static int Rows(SymbolicRule[] rules, Dictionary<RelationSymbol, SymbolicRelation> facts) =>
        rules.Select(rule => rule.Head).Distinct().Sum(head => facts[head].Count);

    private Func<RelationSymbol, SymbolicRelation> Reader(Dictionary<RelationSymbol, SymbolicRelation> facts) =>
        symbol => facts.GetValueOrDefault(symbol) ?? structure[symbol];
}
