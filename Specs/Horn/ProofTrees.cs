using System.Collections.Immutable;
using Kleene.Horn.Clauses;

namespace Kleene.Specs.Horn;

/// <summary>What a proof tree proves, in the most general form, and how many uses of clauses it has.</summary>
internal sealed record ProofTree(Compound Conclusion, int Size);

/// <summary>
/// The proof trees of a program, built from the leaves up. The ground instances of what those of height at most k
/// prove are stage k of T.
/// </summary>
internal static class ProofTrees
{
    private const int MostHeight = 6;
    private const int MostTrees = 30;
    private const int MostSymbols = 30;

    /// <summary>
    /// For each height from 0, the trees of at most that height. It goes on while they stay few and small, and stops
    /// after a height that adds none.
    /// </summary>
    public static List<ProofTree[]> ByHeight(IEnumerable<Clause> program)
    {
        int anonymous = 0;
        Clause[] clauses = [.. program.Select(clause => clause.Rewrite(term =>
            term is Variable(Variable.Anonymous) ? new Variable($"#{anonymous++}") : term))];

        List<ProofTree[]> levels = [[]];
        while (levels.Count <= MostHeight && (levels.Count == 1 || levels[^1].Length > levels[^2].Length))
        {
            ProofTree[] trees = [.. clauses.SelectMany(clause => Above(clause, levels[^1])).Take(MostTrees + 1)];
            if (trees.Length > MostTrees || trees.Any(tree => Terms.Size(tree.Conclusion) > MostSymbols))
            {
                break;
            }

            levels.Add(trees);
        }

        return levels;
    }

    /// <summary>The trees with a clause at the root, and one of the given trees for each of its calls.</summary>
    private static IEnumerable<ProofTree> Above(Clause clause, ProofTree[] given)
    {
        return From(call: 0, bindings: [], size: 1);

        IEnumerable<ProofTree> From(int call, ImmutableDictionary<Variable, Term> bindings, int size) =>
            call == clause.Body.Count
                ? [new ProofTree(Terms.Renamed((Compound)Terms.Apply(clause.Head, bindings)), size)]
                : from tree in given
                  let extended = Terms.Unify(clause.Body[call], Terms.Renamed(tree.Conclusion, $"#{call}."), bindings)
                  where extended is not null
                  from whole in From(call + 1, extended, size + tree.Size)
                  select whole;
    }
}
