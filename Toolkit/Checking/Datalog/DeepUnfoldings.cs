using CsCheck;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// The canonical databases of random unfoldings of a program. On each the program just barely derives an answer, so a
/// text that misses a case, or stops at some depth, misses that answer.
/// </summary>
internal sealed class DeepUnfoldings
{
    private const int MostAtoms = 700;

    private readonly ILookup<string, Rule> recursive;
    private readonly ILookup<string, Rule> exits;
    private readonly HashSet<string> defined;
    private readonly PCG random;
    private readonly Budget budget;

    public DeepUnfoldings(DatalogProgram program, PCG random, Budget budget)
    {
        this.random = random;
        this.budget = budget;
        program = OrderTests.AsAtoms(program);
        defined = [.. program.Rules.Where(rule => !rule.Head.IsDomain).Select(rule => rule.Head.Predicate)];
        var peers = new DependencyGraph(program).Strata
            .SelectMany(stratum => stratum.Predicates.Select(predicate => (predicate, stratum.Predicates)))
            .ToDictionary();
        recursive = program.Rules.Where(rule => RecursiveUses(rule).Any()).ToLookup(rule => rule.Head.Predicate);

        // An exit uses only such peers as got an exit in an earlier round, so taking exits comes to an end.
        List<Rule> found = [];
        HashSet<string> ending = [];
        while (program.Rules.Where(IsNewExit).ToList() is [_, ..] round)
        {
            budget.Spend(20L * program.Rules.Count);
            found.AddRange(round);
            ending.UnionWith(round.Select(rule => rule.Head.Predicate));
        }

        exits = found.ToLookup(rule => rule.Head.Predicate);

        bool IsNewExit(Rule rule) => !ending.Contains(rule.Head.Predicate) && ending.IsSupersetOf(RecursiveUses(rule));

        IEnumerable<string> RecursiveUses(Rule rule) =>
            rule.Occurrences().Select(use => use.Atom.Predicate).Where(peers[rule.Head.Predicate].Contains);
    }

    /// <summary>Unfoldings with few rounds of recursion first, and at last with more than the given depth.</summary>
    public IEnumerable<Structure> Of(Atom question, int depth) =>
        (from rounds in Enumerable.Range(0, 8).Concat([10, 13, depth, depth + 1])
         from variant in Enumerable.Range(0, 2)
         select Draw(question, rounds, isSteady: variant == 0))
        .OfType<ConjunctiveQuery>()
        .Distinct()
        .SelectMany(unfolding => OrderTests.Solved(unfolding, budget).Distinct())
        .Select(unfolding => unfolding.Freeze([]).Database);

    /// <summary>
    /// A steady unfolding goes on with one rule for each predicate, at the newest atom, and so grows deep.
    /// </summary>
    private ConjunctiveQuery? Draw(Atom question, int rounds, bool isSteady)
    {
        uint habit = random.Next();
        var query = ConjunctiveQuery.Of(question, budget);
        while (query is { Atoms.Count: <= MostAtoms }
            && query.Atoms.Index().Where(entry => defined.Contains(entry.Item.Predicate)).ToList() is [_, ..] calls)
        {
            var (place, atom) = isSteady ? calls[^1] : calls[(int)random.Next((uint)calls.Count)];
            bool recurses = recursive.Contains(atom.Predicate) && rounds-- > 0;
            Rule[] rules = [.. (recurses ? recursive : exits)[atom.Predicate]];
            uint choice = recurses && isSteady ? habit : random.Next();
            query = rules.Length == 0 ? null : query.Resolve(place, rules[choice % rules.Length], budget);
        }

        return query is { Atoms.Count: <= MostAtoms } ? query : null;
    }
}
