using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.Constructions;

/// <summary>
/// The two graphs in the proof of Theorem 10(1) of Gottlob, Grädel and Veith: the path s0, s1, … of some length, and
/// that path with a loop through one of its elements. Only in the first is s0 well-founded.
/// </summary>
public sealed record FoolingPair(int PathLength, int LoopLength, int Junction)
{
    private const string Edge = "e";

    // An evaluation has a start that its engine does not count, and the search makes thousands.
    private const int StepsPerSymbol = 200;

    /// <summary>The path, whose edges are <c>e</c>.</summary>
    public Structure Path => Graph(PathLength + 1, Steps(Enumerable.Range(0, PathLength + 1)));

    /// <summary>The loop's other elements, c1, c2, …, are numbered after those of the path.</summary>
    public Structure PathWithLoop => Graph(PathLength + LoopLength,
    [
        .. Steps(Enumerable.Range(0, PathLength + 1)),
        .. Steps([Junction, .. Enumerable.Range(PathLength + 1, LoopLength - 1), Junction]),
    ]);

    /// <summary>
    /// A pair with fewest elements on which every predicate of a stratified program has the same tuples of the path's
    /// elements. The inputs other than <c>e</c> are empty. Null if there is none with both lengths within the bound.
    /// </summary>
    /// <exception cref="InputException">The program has mistakes, or is not stratified.</exception>
    public static FoolingPair? Find(DatalogProgram program, int longest, Budget? budget = null) =>
        DeepStack.Run(() => Search(DatalogChecks.Require(program), longest, budget ?? new()));

    /// <summary>Why the proofs of Theorem 10(1) and Corollary 11 promise no pair for a program; null if one does.</summary>
    internal static Obstacle? BrokenHypothesis(DatalogProgram program)
    {
        Rule[] rules = [.. program.Rules.Where(rule => !rule.IsFact)];
        bool isLit = rules.All(rule => DatalogFragments.NotLite(rule) is null);
        return program.Rules
            .Select(rule => FaultOf(rule) is { } reason ? new Obstacle(rule.Span, reason) : null)
            .FirstOrDefault(obstacle => obstacle is not null);

        string? FaultOf(Rule rule) =>
            rule.Body.Any(literal => literal is Universal) ? "this rule has a generalized literal"
            : rule.Body.Any(literal => literal is Comparison) ? "this rule compares elements"
            : rule.Terms().Any(term => term is Constant) ? "this rule names an element"
            : rule.Head.Predicate == Edge ? "this rule adds edges"
            : rule.Head.Arguments.Count > 1 && !isLit ? "this head is not monadic, and the program is not in LIT"
            : NegatesEdge(rule) && !isLit ? "this rule negates an edge, and the program is not in LIT"
            : null;

        static bool NegatesEdge(Rule rule) => rule.Body.Any(literal => literal is Negation { Atom.Predicate: Edge });
    }

    private static FoolingPair? Search(DatalogProgram program, int longest, Budget budget)
    {
        long start = StepsPerSymbol * program.Rules.Sum(rule => (long)rule.Size);
        RelationSymbol[] predicates = [.. program.Derived()];
        var prepared = new PreparedProgram(program);
        Dictionary<int, Structure> onPaths = [];
        return Candidates(longest).FirstOrDefault(pair =>
        {
            var plain = onPaths.GetValueOrDefault(pair.PathLength) ?? (onPaths[pair.PathLength] = Run(pair.Path));
            var looped = Run(pair.PathWithLoop);
            return predicates.All(symbol => pair.Agree(plain.Relations[symbol.Name], looped.Relations[symbol.Name]));
        });

        Structure Run(Structure graph)
        {
            budget.Spend(start + graph.Size);
            return prepared.ModelOn(graph, budget, DatalogEngines.Auto);
        }
    }

    private static IEnumerable<FoolingPair> Candidates(int longest) =>
        from elements in Enumerable.Range(2, (2 * longest) - 1)
        from loop in Enumerable.Range(1, elements - 1)
        let path = elements - loop
        where path <= longest && loop <= longest
        from junction in Enumerable.Range(0, path + 1)
        select new FoolingPair(path, loop, junction);

    private static IEnumerable<int[]> Steps(IEnumerable<int> walk) =>
        walk.Zip(walk.Skip(1), (from, to) => new[] { from, to });

    private bool Agree(Relation plain, Relation looped) =>
        OnPath(plain).Count() == OnPath(looped).Count() && OnPath(plain).All(tuple => looped.Contains(tuple));

    private IEnumerable<int[]> OnPath(Relation relation) =>
        relation.Tuples.Where(tuple => tuple.All(element => element <= PathLength));

    private Structure Graph(int size, IEnumerable<int[]> edges) => new(
        new Domain(size, element => element <= PathLength ? $"s{element}" : $"c{element - PathLength}"),
        new Dictionary<string, Relation> { [Edge] = Relation.Of(2, edges) });
}
