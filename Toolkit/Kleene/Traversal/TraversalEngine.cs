using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Storage;
using Kleene.Traversal.Engines;

namespace Kleene.Traversal;

/// <summary>
/// Evaluates the strata that are linear recursions by their blocked decomposition, and leaves the others alone.
/// </summary>
/// <param name="name">
/// One of <see cref="Names"/>; or <c>auto</c>, to take only those on which it beats the joins. Under the
/// name of any other engine it takes none.
/// </param>
/// <param name="question">
/// If there is one, its predicate gets only the facts that it needs, and no other stratum may read that predicate.
/// </param>
internal sealed class TraversalEngine(string name, Atom? question)
{
    /// <summary>Follows Q-free cycles by counting the distance along a path.</summary>
    public const string Counting = "traversal";

    /// <summary>Needs no counter, since its blocking factor is a multiple of their periods.</summary>
    public const string Multiplying = "traversal-lcm";

    /// <summary>On fewer facts of Q, the analysis costs about as much as it saves.</summary>
    private const int FewestFactsForAuto = 200;

    // The analysis takes time cubic in the number of variables, at worst.
    private const int MostVariablesForAuto = 32;

    // Two constants can lead back to all pairs of elements, however small the relation itself is.
    // This is enough for a few patterns for each fact that the rules read.
    private const long StepsOfDemandPerFact = 200;

    public static IReadOnlyList<string> Names { get; } = [Counting, Multiplying];

    /// <summary>Reports each recursion that is no traversal, and tells whether there was none.</summary>
    public static bool Check(DependencyGraph graph, DiagnosticBag diagnostics)
    {
        var obstacles = graph.Strata.Select(LinearRecursion.ObstacleIn).OfType<Obstacle>().ToList();
        obstacles.ForEach(diagnostics.NotATraversal);
        return obstacles.Count == 0;
    }

    /// <summary>A <see cref="StratumEngine"/>.</summary>
    public bool TryEvaluate(Stratum stratum, Database database)
    {
        bool mayDecline = name == DatalogEngines.Auto;
        bool isWanted = mayDecline ? IsWorthAnalysing(stratum, database) : Names.Contains(name);
        if (!isWanted || LinearRecursion.Of(stratum) is not { } recursion)
        {
            return false;
        }

        var analysis = new Analysis(recursion.Rule, database.Budget);
        if (mayDecline && !Wins(analysis))
        {
            return false;
        }

        Demand? demand = null;
        long allowance = mayDecline ? StepsOfDemandPerFact * FactsRead(stratum, database) : long.MaxValue;
        if (!database.Budget.TryWithin(allowance, () => demand = DemandOf(recursion.Rule, database)))
        {
            return false;
        }

        var facts = demand is null
            ? Relation.Empty(recursion.Symbol.Arity)
            : Begin(recursion, analysis, demand, database).Run();
        database[recursion.Symbol] = new StoredRelation(facts);
        return true;
    }

    /// <summary>Null if the question has a constant that occurs nowhere, so that no fact can match it.</summary>
    public Demand? DemandOf(LinearRule rule, Database database)
    {
        var bound = BoundArguments(rule).ToList();
        int[] values = [.. bound.Select(entry => database.Universe.Find(entry.Value)).OfType<int>()];
        return values.Length < bound.Count
            ? null
            : new Demand(rule, [.. bound.Select(entry => entry.Position)], values, database);
    }

    public Evaluation Begin(LinearRecursion recursion, Analysis analysis, Demand demand, Database database)
    {
        bool multiplies = name == Multiplying && analysis.Contradiction is null;
        var blocking = multiplies ? analysis.BlockingByPeriod() : analysis.Blocking;
        return new Evaluation(recursion, analysis, blocking, demand, database);
    }

    private static long FactsRead(Stratum stratum, Database database) =>
        stratum.Rules.SelectMany(rule => rule.Occurrences()).Sum(use => (long)database[use.Atom.Symbol].Count);

    private bool IsWorthAnalysing(Stratum stratum, Database database) =>
        question?.Arguments.Any(term => term is Constant) == true
        && stratum.Rules[0].Head.Arguments.Count > 1
        && stratum.IsRecursive
        && stratum.Rules.Any(rule =>
            rule.Occurrences().Any(use => database[use.Atom.Symbol].Count >= FewestFactsForAuto))
        && stratum.Rules.All(rule => rule.Variables().Count() <= MostVariablesForAuto);

    /// <summary>
    /// With blocks of one row, the traversal wins where the question's constants narrow the search.
    /// For a whole relation, joins in batches are faster.
    /// </summary>
    private bool Wins(Analysis analysis)
    {
        int[] bound = [.. BoundArguments(analysis.Rule).Select(entry => entry.Position)];
        return analysis.Blocking == new Blocking(1, 1, 1) && Demand.Narrows(analysis.Rule, bound);
    }

    private IEnumerable<(int Position, Constant Value)> BoundArguments(LinearRule rule) =>
        from entry in (question?.Symbol == rule.Consequent.Symbol ? question.Arguments : []).Index()
        where entry.Item is Constant
        select (entry.Index, (Constant)entry.Item);
}
