using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Linear;
using Kleene.Datalog.Engines.Storage;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Translations.Constructions;

/// <summary>
/// The propositional Horn programs that the linear engine solves, one for each stratum (section 5 of Gottlob, Grädel
/// and Veith). No clause mentions a lower stratum: those literals were settled before it was written.
/// </summary>
internal sealed class Grounding
{
    private readonly Database database;
    private readonly RuleList rules;
    private readonly List<string> withoutClauses = [];
    private int strata;

    private Grounding(DatalogProgram normal, Structure structure, Budget budget)
    {
        database = new Database(new Universe(normal, structure, budget), budget);
        rules = new RuleList(normal, budget);
    }

    /// <summary>
    /// Takes a LITE program. The clauses give the answer predicate the tuples that it has on this structure.
    /// A stratum with no clause is only described.
    /// </summary>
    public static (DatalogProgram Clauses, IReadOnlyList<string> EmptyStrata) Translate(
        DatalogProgram program, RelationSymbol answer, Structure structure, Budget budget)
    {
        var normal = Normalizer.Normalize(program, structure.Relations.Keys);
        var grounding = new Grounding(normal, structure, budget);
        foreach (var stratum in new DependencyGraph(normal).Strata)
        {
            grounding.Add(stratum);
        }

        if (!grounding.rules.ToProgram().Rules.Any(rule => rule.Head.Symbol == answer))
        {
            grounding.AddFacts(answer);
        }

        return (grounding.rules.ToProgram(), grounding.withoutClauses);
    }

    private void Add(Stratum stratum)
    {
        var ground = Grounder.Ground(stratum, database);
        ground.Store(HornPropagation.EvalHorn(ground.Clauses, database.Budget));
        if (stratum.Rules.All(rule => rule.IsFact))
        {
            return;
        }

        var heads = stratum.Rules.Select(rule => FactPrinter.Name(rule.Head.Predicate)).Distinct();
        string title = $"Stratum {++strata} ({string.Join(", ", heads)})";
        if (ground.Clauses.ClauseCount == 0)
        {
            withoutClauses.Add(title);
            return;
        }

        // The engine numbers the predicates for generalized literals within each stratum.
        Dictionary<string, string> names = stratum.Predicates.ToDictionary(name => name);
        rules.Reserve(ground.Clauses.AtomCount, stratum.Rules[0].Span);
        foreach (var (index, clause) in ground.ToRules().Index())
        {
            rules.Add(clause.RewriteAtoms(Renamed) with { Comment = index == 0 ? title : null });
        }

        Atom Renamed(Atom atom) => atom with
        {
            Predicate = names.GetValueOrDefault(atom.Predicate) ?? (names[atom.Predicate] = rules.NewPredicate("all")),
        };
    }

    private void AddFacts(RelationSymbol symbol)
    {
        var facts = database[symbol].ToRelation();
        foreach (int[] tuple in facts.Tuples)
        {
            var arguments = tuple.Select(element => new Constant(database.Universe.NameOf(element)));
            rules.Add(new Rule(new Atom(symbol.Name, [.. arguments]), []));
        }

        if (facts.Count == 0)
        {
            rules.AddEmpty(symbol, "No clause derives the answer");
        }
    }
}
