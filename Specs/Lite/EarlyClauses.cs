using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>
/// EvalLITE with the clauses of all generalized literals in the first stratum, where our copy of Gottlob, Grädel and
/// Veith puts them. R_φ has a clause for every tuple. With <c>edgesOnly</c>, which is a near miss of our own, it has
/// one only for the tuples that the loop over α meets.
/// </summary>
internal sealed class EarlyClauses(Query query, Structure input, bool edgesOnly, Budget budget)
{
    private readonly DatalogProgram program = query.Program();
    private readonly FreshNames names = new(query.Program().Predicates().Symbols.Select(symbol => symbol.Name));
    private readonly List<RelationSymbol> standIns = [];
    private readonly List<Rule> clauses = [];

    public Answer Run()
    {
        Rule[] rules = [.. program.Rules.Select(rule => rule with { Body = [.. rule.Body.Select(Replace)] })];

        // The clauses lie in H₀, so they are propagated with the first stratum and never again.
        var first = FirstStratum();
        var afterFirst = EvalLit([.. clauses, .. rules.Where(rule => first.Contains(rule.Head.Predicate))], input);
        var stored = standIns.Aggregate(
            input, (soFar, symbol) => soFar.With(symbol.Name, afterFirst.RelationOrEmpty(symbol.Name, symbol.Arity)));
        return query.AnswerIn(EvalLit([.. rules], stored));
    }

    private Structure EvalLit(ValueList<Rule> rules, Structure structure) =>
        new DatalogProgram(rules).ModelOn(structure, budget, "linear");

    /// <summary>The predicates that depend on no negation of a derived one.</summary>
    private HashSet<string> FirstStratum()
    {
        var derived = program.Rules.Select(rule => rule.Head.Predicate).ToHashSet();
        string[] higher =
        [
            .. from rule in program.Rules
               where rule.Occurrences().Any(use => !use.IsPositive && derived.Contains(use.Atom.Predicate))
               select rule.Head.Predicate,
        ];
        return [.. derived.Where(predicate => !program.Dependencies(predicate).Overlaps(higher))];
    }

    /// <summary>
    /// Writes the clauses of a generalized literal from the input alone, and gives the atom that stands for it.
    /// </summary>
    private Literal Replace(Literal literal)
    {
        if (literal is not Universal(_, var guard, var consequent))
        {
            return literal;
        }

        var standIn = new Atom(names.Next("r"), [.. literal.FreeVariables().Distinct()]);
        standIns.Add(standIn.Symbol);
        var facts = new Table(input.Domain, input.RelationOrEmpty(guard.Predicate, guard.Arguments.Count));
        var bodies = (
            from row in facts.Rows
            let values = guard.Arguments.Zip(row).DistinctBy(pair => pair.First).ToDictionary()
            where Ground(guard, values).Arguments.SequenceEqual(row.Select(name => new Constant(name)))
            select (Head: Ground(standIn, values), Atom: Ground(consequent, values))
        ).ToLookup(pair => pair.Head, pair => pair.Atom);
        var heads = edgesOnly
            ? bodies.Select(body => body.Key)
            : from fact in FactList.Possible(new Signature([standIn.Symbol]), input.Size)
              select standIn with
              {
                  Arguments = [.. fact.Tuple.Select(element => new Constant(input.Domain[element]))],
              };
        clauses.AddRange(heads.Select(head => new Rule(head, [.. bodies[head]])));
        return standIn;
    }

    private static Atom Ground(Atom atom, Dictionary<Term, string> values) =>
        atom.RewriteArguments(term => term is Variable ? new Constant(values[term]) : term);
}
