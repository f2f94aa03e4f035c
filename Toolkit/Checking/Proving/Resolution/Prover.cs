using Kleene.Checking.Proving.Clauses;
using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>
/// Seeks proofs in first-order logic with equality, by refuting the premises together with the negated goal. What it
/// finds is to be believed only once the <see cref="RefutationChecker"/> has replayed it.
/// </summary>
internal sealed class Prover(Budget budget)
{
    private const long StepsPerTurn = 20_000;

    public IReadOnlyList<Strategy> Strategies { get; init; } = Strategy.All;

    /// <summary>Null if there is no refutation, or none was found within about so many steps.</summary>
    public IReadOnlyList<ProofStep>? Prove(Formula goal, IReadOnlyList<Formula> premises, long steps = long.MaxValue)
    {
        var names = new FreshNames(premises.Append(goal).SelectMany(RefutationChecker.SymbolsOf));
        var (clauseForm, symbols) = (new ClauseForm(names, budget), new SymbolTable());
        Clause[] input =
        [
            .. premises.SelectMany(clauseForm.Of).Select(clause => symbols.Read(clause, isOfGoal: false)),
            .. clauseForm.Of(!goal).Select(clause => symbols.Read(clause, isOfGoal: true)),
        ];

        // The strategies take turns. Each is complete, so one that has nothing left to do speaks for all.
        Saturation[] searches = [.. Strategies.Select(strategy => new Saturation(input, strategy, budget))];
        long start = budget.Spent;
        for (int turn = 0; budget.Spent - start < steps && !searches.Any(search => search.IsOver); turn++)
        {
            if (searches[turn % searches.Length].Run(StepsPerTurn) is { } empty)
            {
                return Write(empty, symbols);
            }
        }

        return null;
    }

    /// <summary>The lines that a clause rests on: first the clause form, and then the inferences.</summary>
    private static List<ProofStep> Write(Clause empty, SymbolTable symbols)
    {
        List<ProofStep> lines = [];
        Dictionary<object, int> lineOf = new(ReferenceEqualityComparer.Instance);
        var clauses = ParentsFirst([empty], clause => clause.Parents);
        var sources = clauses.Select(clause => clause.Source).OfType<Derivation>();
        foreach (var step in ParentsFirst(sources, step => step.Parents).OrderBy(step => step.Number))
        {
            lineOf[step] = lines.Count;
            lines.Add(new ProofStep(step.Formula, step.Rule, [.. step.Parents.Select(parent => lineOf[parent])]));
        }

        foreach (var clause in clauses.Where(clause => clause.Source is null))
        {
            lineOf[clause] = lines.Count;
            var parents = clause.Parents.Select(parent => lineOf[(object?)parent.Source ?? parent]);
            lines.Add(new ProofStep(symbols.Write(clause), clause.Rule, [.. parents]));
        }

        return lines;
    }

    private static List<T> ParentsFirst<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> parentsOf)
        where T : class
    {
        List<T> ordered = [];
        HashSet<T> seen = new(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<(T Node, bool IsReady)>(roots.Reverse().Select(root => (root, false)));
        while (waiting.TryPop(out var next))
        {
            if (next.IsReady)
            {
                ordered.Add(next.Node);
            }
            else if (seen.Add(next.Node))
            {
                waiting.Push((next.Node, true));
                parentsOf(next.Node).Reverse().ToList().ForEach(parent => waiting.Push((parent, false)));
            }
        }

        return ordered;
    }
}
